package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import java.util.stream.IntStream;

/**
 * Inserts a few requests together, one straight after the other, and the rest greedily. Some requests fit only in such
 * a run: one that no route leads to or from except by way of others, or a successor for which its predecessor's
 * cheapest gap leaves no room.
 */
public final class RunInsertion implements Insertion {
    /** The random gaps that are tried for a run. More succeed more often, but make the operator slower. */
    private static final int GAPS_TRIED = 6;

    /** The longest run where legs are missing. Elsewhere a run is a pair. */
    private static final int LONGEST_RUN = 5;

    private final Insertion rest = new GreedyInsertion();
    private final IntList run = new IntList();

    @Override
    public boolean insert(Workspace space, Repair repair) {
        IntList pending = repair.pending;
        boolean sparse = space.problem.travel().hasMissingLegs();
        for (int runs = sparse ? 1 + space.random.nextInt(2) : repair.isTrading() ? 1 : 0;
                runs > 0 && pending.size() >= 2;
                runs--) {
            int length = sparse && space.random.nextBoolean()
                    ? space.random.nextInt(2, Math.min(LONGEST_RUN, pending.size()) + 1)
                    : 2;
            for (int tries = 0; tries < GAPS_TRIED; tries++) {
                if (place(space, pending, length)) {
                    IntStream.of(run.toArray()).forEach(request -> pending.removeAt(pending.indexOf(request)));
                    break;
                }
            }
        }
        return rest.insert(space, repair);
    }

    /** Walks from a random gap through pending requests, along legs that exist, and places the run if it fits. */
    private boolean place(Workspace space, IntList pending, int length) {
        int slot = space.random.nextInt(space.solution.slotCount());
        Tour tour = space.solution.tour(slot);
        int gap = space.random.nextInt(tour.size() + 1);
        pending.shuffle(space.random);
        run.clear();
        for (int place = tour.places[gap]; run.size() < length; ) {
            int next = next(space, tour.shift, pending, place);
            if (next < 0) {
                return false;
            }
            run.add(next);
            place = space.problem.request(next).place();
        }
        int[] visits = tour.splice(gap, gap, run.toArray());
        double cost = space.cost(tour, visits, Double.POSITIVE_INFINITY);
        if (cost != RouteCosting.INFEASIBLE) {
            space.set(slot, visits, cost);
        }
        return cost != RouteCosting.INFEASIBLE;
    }

    /** A pending request that can be reached from the place, by choice one that must follow the last; or -1. */
    private int next(Workspace space, IndexedShift shift, IntList pending, int place) {
        int found = -1;
        for (int i = 0; i < pending.size(); i++) {
            IndexedRequest request = space.problem.request(pending.get(i));
            if (run.contains(request.index())
                    || !space.problem.mayServe(shift, request)
                    || space.problem.travel().freeFlow(place, request.place()) == TravelMatrix.UNREACHABLE) {
                continue;
            }
            if (!run.isEmpty()
                    && IntStream.of(request.predecessors()).anyMatch(run::contains)
                    && space.random.nextBoolean()) {
                return request.index();
            }
            found = found < 0 ? request.index() : found;
        }
        return found;
    }
}
