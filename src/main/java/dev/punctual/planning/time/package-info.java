/** Arithmetic on instants, and how they relate to a request's windows. */
@NullMarked
package dev.punctual.planning.time;

import org.jspecify.annotations.NullMarked;
