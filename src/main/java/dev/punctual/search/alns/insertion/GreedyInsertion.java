package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;

/**
 * Puts each request where it adds least cost. The requests are taken in random order, or the hardest first by one of a
 * few measures.
 */
public final class GreedyInsertion implements Insertion {
    @Override
    public boolean insert(Workspace space, Repair repair) {
        IndexedProblem problem = space.problem;
        IntList pending = repair.pending;
        int depot = space.solution.tour(0).shift.from();
        pending.shuffle(space.random);
        switch (space.random.nextInt(10)) {
            case 0, 1 ->
                pending.sortBy(request -> -problem.travel()
                        .freeFlow(depot, problem.request(request).place()));
            case 2 ->
                pending.sortBy(request -> problem.request(request).windows().firstLength());
            case 3 ->
                pending.sortBy(request -> problem.request(request).windows().opens(0));
            case 4 ->
                pending.sortBy(request -> -problem.request(request).windows().closes(0));
            case 5 ->
                pending.sortBy(
                        request -> -problem.request(request).value() - firstDemand(problem.request(request)) * 1e-9);
            default -> {}
        }
        repair.putPredecessorsFirst();
        for (int i = 0; i < pending.size(); i++) {
            if (!repair.settle(pending.get(i), space.finder.best(problem.request(pending.get(i)), repair.cutoff()))) {
                return false;
            }
        }
        return true;
    }

    private static double firstDemand(IndexedRequest request) {
        return request.demand().length == 0 ? 0 : request.demand()[0];
    }
}
