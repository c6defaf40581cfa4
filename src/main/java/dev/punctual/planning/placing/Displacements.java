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

/** After a replan, lets the urgent requests that it left out push out lower work, which then goes wherever there is room. */
public final class Displacements {
    /** Each try looks at every route, and a firm with a backlog has thousands of requests that might push. */
    private static final int MOST_TRIED = 50;

    private final Remainder remainder;
    private final IndexedProblem problem;
    private final RouteReports reports;
    private final Map<String, String> winners = new HashMap<>();
    private int[][] routes;

    private Displacements(Remainder remainder, Plan found, SearchThreads threads) {
        this.remainder = remainder;
        problem = remainder.problem;
        reports = new RouteReports(problem, Evaluators.ACCURATE, threads);
        routes = Assignments.strict(problem, found.assignments());
    }

    /** Takes and gives a plan of the remainder's problem. */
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
        if (winners.isEmpty()) {
            return found;
        }
        reports.prepare(routes);
        return explain(new PlanReport(problem, reports).of(routes, request -> true), winners);
    }

    private void place(IndexedRequest request, boolean displace) {
        Openings openings = new Openings(remainder, routes, reports);
        openings.safest(openings.finder.best(request, displace)).ifPresent(opening -> {
            routes = openings.finder.routesWith(opening);
            for (IndexedRequest loser : opening.displaced()) {
                winners.put(loser.source().id(), request.source().id());
                place(loser, false);
            }
        });
    }

    /** @param winners by request, the one that displaced it */
    static Plan explain(Plan plan, Map<String, String> winners) {
        return plan.withUnassigned(plan.unassigned().stream()
                .map(left -> winners.containsKey(left.requestId())
                        ? Unassigned.displaced(left.requestId(), winners.get(left.requestId()))
                        : left)
                .toList());
    }
}
