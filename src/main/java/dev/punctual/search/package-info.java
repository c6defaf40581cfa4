/**
 * What every search method shares: its budget, its threads, and the listener for its progress. The methods, and the
 * indexed problem that they work on, are in the packages below. Apart from the listener and its progress, none of this
 * is a stable API.
 */
@NullMarked
package dev.punctual.search;

import org.jspecify.annotations.NullMarked;
