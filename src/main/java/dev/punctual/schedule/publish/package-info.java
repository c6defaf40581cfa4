/** Turns days into drafts, and drafts that are still true into the schedule. */
@NullMarked
package dev.punctual.schedule.publish;

import org.jspecify.annotations.NullMarked;
