/** Working hours that repeat, and the days off that interrupt them. Shifts are made from these. */
@NullMarked
package dev.punctual.model.roster;

import org.jspecify.annotations.NullMarked;
