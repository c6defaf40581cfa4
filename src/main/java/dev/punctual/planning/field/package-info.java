/** Interprets the reports from the field: the attempts at each request, and the times when technicians are out. */
@NullMarked
package dev.punctual.planning.field;

import org.jspecify.annotations.NullMarked;
