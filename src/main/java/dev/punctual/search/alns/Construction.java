package dev.punctual.search.alns;

import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCheck;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.search.route.RouteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Builds a plan that keeps every rule. {@link #salvage} keeps what it can of any given routes, and {@link #complete}
 * then inserts the other requests greedily.
 */
final class Construction {
    /** The range of tours that is scanned for one request. A wider range finds cheaper gaps, but takes longer. */
    private static final int MOST_TOURS = 700;

    /** This many tours are tried first. Their best placement gives a cutoff for the scan of the others. */
    private static final int PROBED_TOURS = 20;

    private final Workspace space;
    private final IndexedProblem problem;
    private final Solution solution;
    private final RouteCheck check;
    private final IntList none = new IntList();
    private final IntList gained = new IntList();

    Construction(Workspace space, RouteCheck check) {
        this.space = space;
        this.check = check;
        problem = space.problem;
        solution = space.solution;
    }

    /** Keeps as much of the routes as the rules allow. */
    PlanSnapshot salvage(int[][] routes) {
        int[][] kept = new int[routes.length][];
        Arrays.setAll(kept, shift -> routes[shift].length > 0 ? routes[shift] : least(problem.shift(shift)));
        Tour[] tours = new Tour[kept.length];
        boolean changed = true;
        while (changed) {
            for (int shift = 0; shift < kept.length; shift++) {
                if (tours[shift] == null || tours[shift].visits != kept[shift]) {
                    tours[shift] = salvage(problem.shift(shift), kept[shift]);
                    kept[shift] = tours[shift].visits;
                }
            }
            Set<Integer> misordered = new HashSet<>(RouteOrder.misordered(problem, kept));
            changed = !misordered.isEmpty();
            for (int shift = 0; changed && shift < kept.length; shift++) {
                if (Arrays.stream(kept[shift]).anyMatch(misordered::contains)) {
                    kept[shift] = Arrays.stream(kept[shift])
                            .filter(request -> !misordered.contains(request))
                            .toArray();
                }
            }
        }
        BitSet served = new BitSet();
        Arrays.stream(kept).flatMapToInt(Arrays::stream).forEach(served::set);
        List<Integer> unassigned = IntStream.range(0, problem.requestCount())
                .filter(request -> !served.get(request))
                .boxed()
                .toList();
        return PlanSnapshot.of(problem, Arrays.asList(tours), unassigned);
    }

    /**
     * Makes a tour of the visits. If they break a rule, they are added back one by one, the most valuable first, in
     * their original order on the route.
     */
    private Tour salvage(IndexedShift shift, int[] visits) {
        double cost = cost(shift, visits);
        if (cost != RouteCosting.INFEASIBLE) {
            return space.screen.tour(shift, visits, cost);
        }
        Set<Integer> kept = new HashSet<>(Set.of(shift.committed()));
        int[] best = least(shift);
        double bestCost = cost(shift, best);
        for (int request : Arrays.stream(visits)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -problem.request(i).value()))
                .toList()) {
            int[] longer = Arrays.stream(visits)
                    .filter(visit -> visit == request || kept.contains(visit))
                    .toArray();
            cost = cost(shift, longer);
            if (cost != RouteCosting.INFEASIBLE) {
                kept.add(request);
                best = longer;
                bestCost = cost;
            }
        }
        return space.screen.tour(shift, best, bestCost);
    }

    private static int[] least(IndexedShift shift) {
        return shift.committed() < 0 ? new int[0] : new int[] {shift.committed()};
    }

    private double cost(IndexedShift shift, int[] visits) {
        double cost = space.costing.cost(shift, visits, RouteCosting.INFEASIBLE);
        return cost == RouteCosting.INFEASIBLE || problem.keepsPriorOrder(shift, visits) || check.passes(shift, visits)
                ? cost
                : RouteCosting.INFEASIBLE;
    }

    /**
     * Inserts each unassigned request where it adds least cost. The most valuable go first, and among equals those with
     * the shortest window.
     */
    PlanSnapshot complete(PlanSnapshot snapshot, BitSet tried) {
        solution.load(snapshot);
        IntList order = new IntList();
        snapshot.unassigned().forEach(order::add);
        order.shuffle(space.random);
        order.sortBy(request -> problem.request(request).windows().firstLength());
        order.sortBy(request -> -problem.request(request).value());
        for (int i = 0; i < order.size() && !space.mustStop(); i++) {
            placeWithPredecessors(problem.request(order.get(i)), tried);
        }
        return PlanSnapshot.of(
                problem, solution.snapshot().tours(), solution.snapshot().unassigned());
    }

    private void placeWithPredecessors(IndexedRequest request, BitSet tried) {
        IntList chain = new IntList();
        chain.add(request.index());
        for (int i = 0; i < chain.size(); i++) {
            for (int predecessor : problem.request(chain.get(i)).predecessors()) {
                if (!solution.isPlaced(predecessor) && !chain.contains(predecessor)) {
                    chain.add(predecessor);
                }
            }
        }
        chain.sortBy(index -> problem.request(index).depth());
        for (int i = 0; i < chain.size(); i++) {
            if (!solution.isPlaced(chain.get(i))) {
                place(problem.request(chain.get(i)));
            }
            if (!space.mustStop()) {
                tried.set(chain.get(i));
            }
        }
    }

    /**
     * Places one request. It looks at a limited range of tours, so that construction time grows only with the number of
     * requests, and at all tours only if that fails.
     */
    private void place(IndexedRequest request) {
        double any = Double.POSITIVE_INFINITY;
        int count = Math.min(MOST_TOURS, solution.slotCount());
        // The range is drawn past both ends and then clamped, so that the first and last tours are often included too.
        int first = Math.max(
                0,
                Math.min(
                        solution.slotCount() - count,
                        space.random.nextInt(-count / 2, solution.slotCount() - count / 2 + 1)));
        int probe = first + space.random.nextInt(Math.max(1, count - PROBED_TOURS + 1));
        space.finder.list(request, probe, Math.min(probe + PROBED_TOURS, first + count), any);
        Placement known = space.finder.next(request, any, -1);
        if (!placeWithin(request, first, first + count, known == null ? any : 2 * Math.abs(known.change()) + 1e-9)
                && (known != null || count < solution.slotCount())) {
            placeWithin(request, 0, solution.slotCount(), any);
        }
    }

    private boolean placeWithin(IndexedRequest request, int fromSlot, int toSlot, double cutoff) {
        space.finder.list(request, fromSlot, toSlot, cutoff);
        for (Placement placement = space.finder.next(request, cutoff, -1);
                placement != null;
                placement = space.finder.next(request, cutoff, -1)) {
            Tour tour = solution.tour(placement.slot());
            if (check.passes(tour.shift, tour.splice(placement.gap(), placement.gap(), request.index()))) {
                space.place(request.index(), placement);
                if (space.confirm()) {
                    gained.clear();
                    gained.add(request.index());
                    solution.keep(none, gained);
                    return true;
                }
                solution.undo();
            }
        }
        return false;
    }
}
