/**
 * Route evaluators behind one interface: how late will this itinerary run, and how likely is it to fail? They know
 * times, windows and laws, and nothing of the rules that made the itinerary.
 */
@NullMarked
package dev.punctual.risk;

import org.jspecify.annotations.NullMarked;
