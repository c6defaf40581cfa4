package dev.punctual.planning.report;

import dev.punctual.search.SearchThreads;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * A cache of the route reports of one run. Each route is evaluated once, whether that is to check its limits or to put
 * it in the plan.
 */
public final class RouteReports implements RouteCheck {
    private final IndexedProblem problem;
    private final String evaluator;
    private final SearchThreads threads;
    private final RouteReporter own;
    private final Map<List<Integer>, RouteReport> reports = new ConcurrentHashMap<>();

    public RouteReports(IndexedProblem problem, String evaluator, SearchThreads threads) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.threads = threads;
        own = new RouteReporter(problem, evaluator);
    }

    /** Works out each shift's route on all threads. */
    public void prepare(int[][] routes) {
        AtomicInteger next = new AtomicInteger();
        threads.run(member -> {
            RouteReporter reporter = member == 0 ? own : new RouteReporter(problem, evaluator);
            for (int shift = next.getAndIncrement(); shift < routes.length; shift = next.getAndIncrement()) {
                if (routes[shift].length > 0) {
                    get(reporter, problem.shift(shift), routes[shift]);
                }
            }
        });
    }

    public RouteReport get(IndexedShift shift, int[] visits) {
        return get(own, shift, visits);
    }

    private RouteReport get(RouteReporter reporter, IndexedShift shift, int[] visits) {
        List<Integer> key = IntStream.concat(IntStream.of(shift.index()), Arrays.stream(visits))
                .boxed()
                .toList();
        RouteReport report = reports.get(key);
        if (report == null) {
            report = reporter.report(shift, visits);
            reports.put(key, report);
        }
        return report;
    }

    @Override
    public boolean passes(IndexedShift shift, int[] visits) {
        return get(shift, visits).violations().isEmpty();
    }

    String evaluator() {
        return evaluator;
    }
}
