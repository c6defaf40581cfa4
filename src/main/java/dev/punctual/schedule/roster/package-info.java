/** Decides which stored shifts the rosters make, change and remove, without undoing what was done by hand. */
@NullMarked
package dev.punctual.schedule.roster;

import org.jspecify.annotations.NullMarked;
