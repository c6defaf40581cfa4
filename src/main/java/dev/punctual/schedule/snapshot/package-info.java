/** Reads some days of the schedule into the form that the planner takes. */
@NullMarked
package dev.punctual.schedule.snapshot;

import org.jspecify.annotations.NullMarked;
