package dev.punctual.planning.placing;

import dev.punctual.model.Plan;
import dev.punctual.model.Unassigned;
import dev.punctual.planning.remainder.Remainder;
import dev.punctual.planning.report.PlanReport;
import dev.punctual.planning.report.RouteReports;
import dev.punctual.planning.solve.Assignments;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * After a replan, lets urgent requests that found no room push out lower-priority work. Each visit that is pushed out
 * is then placed wherever there is room.
 */
public final class Displacements {
    /**
     * The most requests that try to displace others. Each try looks at every route, and a backlog may hold thousands of
     * requests, so a higher number makes replans slower.
     */
    private static final int MOST_TRIED = 50;

    private final Remainder remainder;
    private final IndexedProblem problem;
    private final RouteReports reports;
    private final Map<String, String> displacedBy = new HashMap<>();
    private int[][] routes;

    private Displacements(Remainder remainder, Plan found, SearchThreads threads) {
        this.remainder = remainder;
        problem = remainder.problem;
        reports = new RouteReports(problem, Evaluators.ACCURATE, threads);
        routes = Assignments.strict(problem, found.assignments());
    }

    /** Applies the displacements to {@code found}. Both it and the result are plans for the remainder's problem. */
    public static Plan after(Remainder remainder, Plan found, SearchThreads threads, SearchListener listener) {
        return new Displacements(remainder, found, threads).improve(found, listener);
    }

    private Plan improve(Plan found, SearchListener listener) {
        Set<String> crowdedOut = found.unassigned().stream()
                .filter(left -> left.reason() == Unassigned.Reason.DISPLACED)
                .map(Unassigned::requestId)
                .collect(Collectors.toSet());
        List<IndexedRequest> urgent = IntStream.range(0, problem.requestCount())
                .mapToObj(problem::request)
                .filter(request -> crowdedOut.contains(request.source().id()))
                .sorted(Comparator.comparingLong(request -> -request.value()))
                .limit(MOST_TRIED)
                .toList();
        urgent.stream().takeWhile(request -> !listener.cancelled()).forEach(request -> place(request, true));
        if (displacedBy.isEmpty()) {
            return found;
        }
        reports.prepare(routes);
        return explain(new PlanReport(problem, reports).of(routes, request -> true), displacedBy);
    }

    private void place(IndexedRequest request, boolean displace) {
        Openings openings = new Openings(remainder, routes, reports);
        openings.safest(openings.finder.best(request, displace)).ifPresent(opening -> {
            routes = openings.finder.routesWith(opening);
            for (IndexedRequest loser : opening.displaced()) {
                displacedBy.put(loser.source().id(), request.source().id());
                place(loser, false);
            }
        });
    }

    /**
     * Rewrites the reasons of the displaced requests to name what displaced them.
     *
     * @param displacedBy for each displaced request's id, the id of the request that took its place
     */
    static Plan explain(Plan plan, Map<String, String> displacedBy) {
        return plan.withUnassigned(plan.unassigned().stream()
                .map(left -> displacedBy.containsKey(left.requestId())
                        ? Unassigned.displaced(left.requestId(), displacedBy.get(left.requestId()))
                        : left)
                .toList());
    }
}
