package dev.punctual.search.alns;

import dev.punctual.search.IndexedProblem;
import dev.punctual.search.IndexedRequest;

/** Puts each request as late in a shift as it can go. */
final class LateInsertion extends PreferenceInsertion {
    @Override
    double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return tour.shift.end() - tour.get(gap, Tour.LATEST);
    }
}
