package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;

/** Puts each request right after the stop that it is nearest to. */
public final class NearestInsertion extends PreferenceInsertion {
    @Override
    public double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return problem.travel().freeFlowInto(request.place(), tour.places[gap]);
    }
}
