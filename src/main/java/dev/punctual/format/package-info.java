/** Problems and plans to and from JSON, tables and benchmark files. */
@NullMarked
package dev.punctual.format;

import org.jspecify.annotations.NullMarked;
