package dev.punctual.search.sampling;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.pool.RoutePool;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a tour through all requests into routes, by a shortest path, and adds every feasible stretch of the tour to a
 * pool. An instance serves one thread.
 */
final class Splitter {
    /** A route is not lengthened further after this many lengths in a row have broken a rule. */
    private static final int MOST_MISSES = 3;

    private final IndexedProblem problem;
    private final Fleet fleet;

    /** The costing is kept from tour to tour, because tours share many stretches and its cache remembers them. */
    private final RouteCosting costing;

    private final RoutePool pool = new RoutePool();

    Splitter(IndexedProblem problem, Fleet fleet, RouteCosting costing) {
        this.problem = problem;
        this.fleet = fleet;
        this.costing = costing;
    }

    RoutePool pool() {
        return pool;
    }

    /** Returns the best routes that keep the tour's order, as if there were enough shifts of every kind. */
    ColumnSelection split(int[] tour, SearchBudget budget) {
        Label[] labels = new Label[tour.length + 1];
        labels[0] = new Label(0, 0, null, null);
        for (int first = 0; first < tour.length; first++) {
            Label start = labels[first];
            offer(
                    labels,
                    first + 1,
                    new Label(start.lost + problem.request(tour[first]).value(), start.cost, start, null));
            for (int kind = 0; kind < fleet.kinds() && !budget.expired(); kind++) {
                extend(tour, first, fleet.anyOf(kind), labels);
            }
        }
        List<Column> columns = new ArrayList<>();
        for (Label label = labels[tour.length]; label != null; label = label.before) {
            if (label.route != null) {
                columns.add(label.route);
            }
        }
        return ColumnSelection.of(problem, columns);
    }

    /**
     * Tries ever longer routes from one position of the tour. It stops when several in a row break a rule, or when the
     * jobs alone fill the shift. One failure is not enough, because another visit can mend a route if the way home is
     * quicker from there.
     */
    private void extend(int[] tour, int first, IndexedShift shift, Label[] labels) {
        double work = 0;
        for (int end = first + 1, misses = 0;
                end <= tour.length && misses < MOST_MISSES && work <= shift.end() - shift.start();
                end++) {
            ServiceDistribution distribution = problem.request(tour[end - 1]).distribution(shift);
            if (distribution == null) {
                return;
            }
            work += distribution.mean();
            int[] visits = Arrays.copyOfRange(tour, first, end);
            double cost = costing.cost(shift, visits, RouteCosting.INFEASIBLE);
            misses = cost == RouteCosting.INFEASIBLE ? misses + 1 : 0;
            if (misses == 0) {
                Column route = new Column(shift.kind(), visits, cost);
                pool.add(route);
                offer(labels, end, new Label(labels[first].lost, labels[first].cost + cost, labels[first], route));
            }
        }
    }

    private static void offer(Label[] labels, int end, Label label) {
        Label known = labels[end];
        if (known == null || label.lost < known.lost || (label.lost == known.lost && label.cost < known.cost)) {
            labels[end] = label;
        }
    }

    /** The best way to deal with a tour's first requests, which ends with a route or with a request left out. */
    private record Label(
            long lost,
            double cost,
            @Nullable Label before,
            @Nullable Column route) {}
}
