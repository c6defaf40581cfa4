/** Keeps imported maps and finished matrices on disk, where several processes can share them. */
@NullMarked
package dev.punctual.travel.road.cache;

import org.jspecify.annotations.NullMarked;
