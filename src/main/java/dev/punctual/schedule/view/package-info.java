/** Reads the schedule: its routes as published, and its days as a problem for the planner. */
@NullMarked
package dev.punctual.schedule.view;

import org.jspecify.annotations.NullMarked;
