/**
 * What every evaluator works with: a route as an itinerary, the durations of its stops, and the figures that come out.
 * The evaluators themselves are in the packages below.
 */
@NullMarked
package dev.punctual.risk;

import org.jspecify.annotations.NullMarked;
