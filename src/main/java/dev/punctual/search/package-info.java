/**
 * What every planner shares: the problem as arrays, the layout and cost of one route, the budget and the threads. Times
 * are minutes and things are indices. Apart from the listener and its progress, this is not a stable API.
 */
@NullMarked
package dev.punctual.search;

import org.jspecify.annotations.NullMarked;
