/** Serves the WAR from a local WildFly and PostgreSQL, for {@code mvn -Prun} and the integration tests. */
@NullMarked
package dev.punctual.launcher;

import org.jspecify.annotations.NullMarked;
