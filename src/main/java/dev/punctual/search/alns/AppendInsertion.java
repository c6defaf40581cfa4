package dev.punctual.search.alns;

import dev.punctual.search.IndexedProblem;
import dev.punctual.search.IndexedRequest;

/** Puts each request at the end of the tour that finishes soonest. */
final class AppendInsertion extends PreferenceInsertion {
    @Override
    double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return gap < tour.size() ? Double.POSITIVE_INFINITY : tour.get(gap, Tour.DEPARTURE) - tour.shift.start();
    }
}
