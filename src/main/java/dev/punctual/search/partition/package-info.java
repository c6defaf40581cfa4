/** Choosing among routes so that each request is served once, by OR-Tools. No other package loads its native code. */
@NullMarked
package dev.punctual.search.partition;

import org.jspecify.annotations.NullMarked;
