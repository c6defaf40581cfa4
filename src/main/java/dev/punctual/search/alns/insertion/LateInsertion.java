package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;

/** Puts each request as late in a shift as it can go. */
public final class LateInsertion extends PreferenceInsertion {
    @Override
    public double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return tour.shift.end() - tour.get(gap, Tour.LATEST);
    }
}
