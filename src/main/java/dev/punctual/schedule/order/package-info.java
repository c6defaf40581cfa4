/** A request with all that its three owners have said of it, and the status that follows. */
@NullMarked
package dev.punctual.schedule.order;

import org.jspecify.annotations.NullMarked;
