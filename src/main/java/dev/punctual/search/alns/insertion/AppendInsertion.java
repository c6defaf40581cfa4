package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;

/** Puts each request at the end of the tour that finishes soonest. */
public final class AppendInsertion extends PreferenceInsertion {
    @Override
    public double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return gap < tour.size() ? Double.POSITIVE_INFINITY : tour.get(gap, Tour.DEPARTURE) - tour.shift.start();
    }
}
