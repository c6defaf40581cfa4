package dev.punctual.search.alns;

import dev.punctual.search.IndexedProblem;
import dev.punctual.search.IndexedRequest;

/** Puts each request right after the stop that it is nearest to. */
final class NearestInsertion extends PreferenceInsertion {
    @Override
    double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request) {
        return problem.travel().freeFlowInto(request.place(), tour.places[gap]);
    }
}
