package dev.punctual.planning.placing;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Cost;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Violation;
import dev.punctual.planning.remainder.Remainder;
import dev.punctual.planning.report.PlanReport;
import dev.punctual.planning.report.RouteReport;
import dev.punctual.planning.report.RouteReports;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The remaining routes of a plan, ready for trying out where one more visit could go.
 *
 * <p>{@code Dispatch} makes one from a {@link Remainder} for each offer, booking or move, and {@link Displacements} for
 * each urgent request. Its {@link #finder} proposes openings using the search's fast evaluator, and {@link #safest}
 * picks the best that also passes with the accurate figures that users see.
 *
 * <p>{@link #sample} and {@link #plan} then show a few routes, or the whole plan, with that opening filled. The routes
 * held here never change, so many openings can be tried on one instance.
 */
public final class Openings {
    public final OpeningFinder finder;

    private final Remainder remainder;
    private final IndexedProblem problem;
    private final int[][] routes;
    private final RouteReports reports;
    private final Map<String, IndexedRequest> requests = new HashMap<>();
    private final Map<String, IndexedShift> shifts = new HashMap<>();

    public Openings(Remainder remainder, SearchThreads threads) {
        this(remainder, remainder.routes(), new RouteReports(remainder.problem, Evaluators.ACCURATE, threads));
    }

    Openings(Remainder remainder, int[][] routes, RouteReports reports) {
        this.remainder = remainder;
        this.routes = routes;
        this.reports = reports;
        problem = remainder.problem;
        finder = new OpeningFinder(problem, routes);
        IntStream.range(0, problem.requestCount())
                .mapToObj(problem::request)
                .forEach(request -> requests.put(request.source().id(), request));
        IntStream.range(0, problem.shiftCount())
                .mapToObj(problem::shift)
                .forEach(shift -> shifts.put(shift.source().id(), shift));
    }

    /** Returns the request with this id, and refuses one that is under way or over and so cannot be placed. */
    public IndexedRequest request(String id) {
        IndexedRequest request = requests.get(id);
        if (request == null || remainder.prior.committed().contains(id)) {
            throw new InvalidInputException(
                    "requestId",
                    request == null
                            ? "request '" + id + "' is started, done or cancelled"
                            : "the technician is already at request '" + id + "' or on the way");
        }
        return request;
    }

    /** Returns the remaining part of a shift, or nothing if the shift is over or its technician is out. */
    public Optional<IndexedShift> shift(String id) {
        return Optional.ofNullable(shifts.get(id));
    }

    public RouteReport report(Opening opening) {
        return reports.get(opening.shift(), opening.visits());
    }

    /** Returns the report of the shift's route as it stands, or nothing if it has no visits left. */
    private Optional<RouteReport> report(IndexedShift shift) {
        int[] route = routes[shift.index()];
        return route.length == 0 ? Optional.empty() : Optional.of(reports.get(shift, route));
    }

    /** Whether filling the opening breaks no new rule, by the accurate figures. */
    boolean isSafe(Opening opening) {
        List<Violation> after = report(opening).violations();
        return after.isEmpty()
                || RouteSample.added(
                                after,
                                report(opening.shift())
                                        .map(RouteReport::violations)
                                        .orElse(List.of()))
                        .isEmpty();
    }

    /** Returns the least harmful of the candidates that break no new rule. */
    public Optional<Opening> safest(Stream<Opening> candidates) {
        return candidates.sorted(Opening.LEAST_HARM).filter(this::isSafe).findFirst();
    }

    /** These shifts' routes over the whole day, with the opening filled if one is given. */
    public RouteSample sample(Collection<String> shiftIds, @Nullable Opening filled) {
        List<Route> whole = new ArrayList<>();
        List<Violation> violations = new ArrayList<>();
        Cost cost = Cost.ZERO;
        for (String id : shiftIds) {
            RouteReport report = filled != null && filled.shift().source().id().equals(id)
                    ? report(filled)
                    : shift(id).flatMap(this::report).orElse(null);
            remainder.whole(id, report == null ? null : report.route()).ifPresent(whole::add);
            if (report != null) {
                cost = cost.plus(report.cost());
                violations.addAll(report.violations());
            }
        }
        violations.addAll(
                new PlanReport(problem, reports).misordered(filled == null ? routes : finder.routesWith(filled)));
        return new RouteSample(whole, cost, violations);
    }

    /** The plan of the whole horizon, with the opening filled if one is given. */
    public Plan plan(@Nullable Opening filled) {
        int[][] all = filled == null ? routes : finder.routesWith(filled);
        reports.prepare(all);
        return remainder.whole(new PlanReport(problem, reports).of(all, request -> false), false);
    }
}
