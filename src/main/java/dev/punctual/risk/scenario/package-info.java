/** Prices a route by playing it on each of several past days. */
@NullMarked
package dev.punctual.risk.scenario;

import org.jspecify.annotations.NullMarked;
