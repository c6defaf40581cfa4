package dev.punctual.search.alns;

import dev.punctual.search.IndexedProblem;
import dev.punctual.search.IndexedRequest;

/** Puts each request as early in a shift as it can go. */
final class EarlyInsertion extends PreferenceInsertion {
    @Override
    double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return tour.get(gap, Tour.DEPARTURE) - tour.shift.start();
    }
}
