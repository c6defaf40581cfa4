/** What the reports from the field add up to: the attempts at each request, and when technicians are out. It is not public API. */
@NullMarked
package dev.punctual.planning.field;

import org.jspecify.annotations.NullMarked;
