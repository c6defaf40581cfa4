/** Reads the schedule as it was published: its routes, which visits still stand, and what changed between plans. */
@NullMarked
package dev.punctual.schedule.view;

import org.jspecify.annotations.NullMarked;
