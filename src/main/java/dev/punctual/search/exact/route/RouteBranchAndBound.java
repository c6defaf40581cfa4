package dev.punctual.search.exact.route;

import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound of Avraham and Raviv for one route over scenarios. It goes level by level and not best first, so
 * that every partial route is tested for dominance against all its rivals before it is extended.
 */
public final class RouteBranchAndBound {
    /**
     * The most requests that can be handled. A set of requests is kept as bits of a long, with room for one request's
     * number.
     */
    public static final int MOST_REQUESTS = 56;

    /**
     * The most numbers that one level may hold, which is about 130 MB. Beyond that the search ends with the bound that
     * it has.
     */
    private static final long MOST_NUMBERS = 16_000_000;

    /** About the memory that a node takes beside its times, counted in numbers. */
    private static final int NUMBERS_BESIDE_TIMES = 20;

    /** One iteration of the budget allows this many nodes. */
    private static final int NODES_PER_ITERATION = 1000;

    private final IndexedProblem problem;
    private final ScenarioRoute route;
    private final RouteBounds bounds;
    private final LocalPrecedence precedence;
    private final RouteCosting costing;
    private final double[][] ends;
    private final double[] penalties;

    /** The costs that do not depend on the order of visits, minus the time of departure. */
    private final double constant;

    private ColumnSelection best;
    private int levelSize;

    /** Prepares a proof. The problem must have one shift, which may serve every request. */
    public RouteBranchAndBound(IndexedProblem problem, ScenarioCriterion scenarios, int[][] start) {
        this.problem = problem;
        route = new ScenarioRoute(problem, scenarios);
        bounds = new RouteBounds(route);
        precedence = new LocalPrecedence(route);
        costing = new RouteCosting(problem, scenarios.newEvaluator(), false);
        ends = new double[route.start][route.days];
        penalties = new double[route.start];
        IndexedShift shift = problem.shift(0);
        constant = shift.fixedCost()
                - route.departure
                + IntStream.range(0, route.start)
                        .mapToDouble(request -> problem.request(request).assignmentCost(shift))
                        .sum();
        best = ColumnSelection.of(problem, start, costing);
    }

    /**
     * Searches the orders of all requests. Plans that leave a request out are not considered, so the proof holds only
     * if the best plan serves every request.
     */
    public Proof prove(SearchBudget budget) {
        double[] departure = new double[route.days];
        Arrays.fill(departure, route.departure);
        List<Node> level = List.of(new Node(null, (1L << route.start) - 1, departure, 0, 0));
        long nodesLeft = Math.min(budget.iterations(), Long.MAX_VALUE / NODES_PER_ITERATION) * NODES_PER_ITERATION;
        Fleet fleet = new Fleet(problem);
        while (!level.isEmpty()) {
            Map<Long, List<Node>> cache = new LinkedHashMap<>();
            levelSize = 0;
            for (Node node : level) {
                if (nodesLeft-- == 0
                        || budget.expired()
                        || (long) levelSize * (route.days + NUMBERS_BESIDE_TIMES) > MOST_NUMBERS) {
                    return new Proof(best, Math.min(best.cost(), level.get(0).bound), best.lost() == 0);
                }
                extend(node, cache);
                budget.report(fleet, best);
            }
            level = cache.values().stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingDouble(Node::bound))
                    .toList();
        }
        return new Proof(best, best.cost(), best.lost() == 0);
    }

    private double cutoff() {
        return best.lost() > 0 ? Double.MAX_VALUE : Proof.cutoff(best.cost());
    }

    private void extend(Node node, Map<Long, List<Node>> cache) {
        int last = node.path == null ? route.start : node.path.last;
        long candidates = 0;
        for (long rest = node.left; rest != 0; rest &= rest - 1) {
            int next = Long.numberOfTrailingZeros(rest);
            penalties[next] = node.penalty + route.visit(last, next, node.leaving, ends[next]);
            candidates |= penalties[next] < cutoff() ? 1L << next : 0;
        }
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            int next = Long.numberOfTrailingZeros(rest);
            if (node.left == 1L << next) {
                finish(new Trail(node.path, next));
            } else if (!precedence.rulesOut(next, candidates, ends)) {
                offer(node, next, cache);
            }
        }
    }

    private void finish(Trail path) {
        int[] visits = new int[route.start];
        Trail rest = path;
        for (int position = visits.length - 1; rest != null; position--, rest = rest.before) {
            visits[position] = rest.last;
        }
        best = best.orBetter(ColumnSelection.of(problem, new int[][] {visits}, costing));
    }

    /**
     * Adds a partial route to the next level, unless its bound is too high or a rival dominates it. Rivals are partial
     * routes with the same requests left and the same last request.
     */
    private void offer(Node parent, int next, Map<Long, List<Node>> cache) {
        long left = parent.left & ~(1L << next);
        long key = (left << 6 | next) * 0x9E3779B97F4A7C15L;
        for (Node rival : cache.getOrDefault(key, List.of())) {
            if (dominates(rival.penalty, rival.leaving, penalties[next], ends[next])) {
                return;
            }
        }
        double soFar = constant + penalties[next];
        double bound = soFar + bounds.rest(next, ends[next], left, cutoff() - soFar);
        if (bound < cutoff()) {
            Node node = new Node(
                    new Trail(parent.path, next),
                    left,
                    ends[next].clone(),
                    penalties[next],
                    Math.max(bound, parent.bound));
            List<Node> rivals = cache.computeIfAbsent(key, unused -> new ArrayList<>(2));
            levelSize -= rivals.size();
            rivals.removeIf(rival -> dominates(node.penalty, node.leaving, rival.penalty, rival.leaving));
            rivals.add(node);
            levelSize += rivals.size();
        }
    }

    /** Whether the first partial route costs no more so far than the other, and leaves no later on any day. */
    private static boolean dominates(double penalty, double[] leaving, double otherPenalty, double[] otherLeaving) {
        if (penalty > otherPenalty) {
            return false;
        }
        for (int day = 0; day < leaving.length; day++) {
            if (leaving[day] > otherLeaving[day]) {
                return false;
            }
        }
        return true;
    }

    /**
     * A partial route's visits as a linked list. It is separate from the node, so that the times of earlier levels can
     * be freed.
     */
    private record Trail(@Nullable Trail before, int last) {}

    /** A partial route: the requests left as bits, its leaving time on each day, its penalty and its bound. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Node(@Nullable Trail path, long left, double[] leaving, double penalty, double bound) {}
}
