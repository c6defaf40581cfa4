package dev.punctual.search.alns.move;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Serves an unassigned request that no leg joins to a tour, together with as few other unassigned ones as lead there and
 * back. None of them could be placed alone.
 */
public final class BridgeMove implements Move {
    /** The most unassigned requests that one move considers, which bounds its time. */
    private static final int MOST_CONSIDERED = 100;

    /** The requests that the way may still pass through. */
    private final IntList free = new IntList();

    @Override
    public boolean suits(Workspace space) {
        return space.solution.unassigned().size() > 1;
    }

    @Override
    public boolean apply(Workspace space, double allowance) {
        int slot = space.random.nextInt(space.solution.slotCount());
        Tour tour = space.solution.tour(slot);
        gatherFree(space, tour.shift);
        if (free.isEmpty()) {
            return false;
        }
        int gap = space.random.nextInt(tour.shift.firstGap(), tour.size() + 1);
        int request = free.get(0);
        free.removeAt(0);
        List<Integer> there = way(space, request, tour.places[gap], false);
        List<Integer> back = way(space, request, tour.places[gap + 1], true);
        if (there == null || back == null) {
            return false;
        }
        Collections.reverse(there);
        there.add(request);
        there.addAll(back);
        return space.reorder(
                slot,
                tour.splice(gap, gap, there.stream().mapToInt(Integer::intValue).toArray()),
                Double.MAX_VALUE);
    }

    private void gatherFree(Workspace space, IndexedShift shift) {
        free.clear();
        for (int request : space.solution.unassigned().toArray()) {
            if (space.problem.mayServe(shift, space.problem.request(request))) {
                free.add(request);
            }
        }
        free.shuffle(space.random);
        while (free.size() > MOST_CONSIDERED) {
            free.removeAt(free.size() - 1);
        }
        space.costing.addWork(space.solution.unassigned().size());
    }

    /**
     * The fewest free requests that join a request to a place, nearest to the request first; null if none do. They are
     * then no longer free.
     *
     * @param outward whether the legs lead from the request to the place, and not the other way
     */
    private @Nullable List<Integer> way(Workspace space, int origin, int place, boolean outward) {
        Map<Integer, Integer> reachedFrom = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(origin));
        while (!open.isEmpty()) {
            int last = open.remove();
            int here = space.problem.request(last).place();
            if (isLeg(space, here, place, outward)) {
                List<Integer> way = new ArrayList<>();
                for (int step = last; step != origin; step = Objects.requireNonNull(reachedFrom.get(step))) {
                    way.add(0, step);
                    free.removeAt(free.indexOf(step));
                }
                return way;
            }
            for (int next : free.toArray()) {
                if (!reachedFrom.containsKey(next)
                        && isLeg(space, here, space.problem.request(next).place(), outward)) {
                    reachedFrom.put(next, last);
                    open.add(next);
                }
            }
            space.costing.addWork(free.size());
        }
        return null;
    }

    private static boolean isLeg(Workspace space, int one, int other, boolean outward) {
        TravelTimes travel = space.problem.travel();
        return (outward ? travel.freeFlow(one, other) : travel.freeFlow(other, one)) < TravelMatrix.UNREACHABLE;
    }
}
