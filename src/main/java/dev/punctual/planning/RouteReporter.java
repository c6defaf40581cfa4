package dev.punctual.planning;

import dev.punctual.model.Cost;
import dev.punctual.model.DurationLaw;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.risk.AccurateEvaluator;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.RouteFigures;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.IndexedRequest;
import dev.punctual.search.IndexedShift;
import dev.punctual.search.Objective;
import dev.punctual.search.RouteLayout;
import dev.punctual.travel.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out what the plan says of one route. An instance serves one thread. */
final class RouteReporter {
    private final IndexedProblem problem;
    private final Timeline timeline;
    private final RouteLayout layout;
    private final AccurateEvaluator accurate = new AccurateEvaluator();
    private final @Nullable RouteEvaluator chosen;
    private final Lateness lateness = new Lateness();

    RouteReporter(IndexedProblem problem, String evaluator) {
        this.problem = problem;
        timeline = problem.timeline();
        layout = new RouteLayout(problem);
        chosen = evaluator.equals(Evaluators.ACCURATE)
                ? null
                : Evaluators.named(evaluator, problem.source().options());
    }

    RouteReport report(IndexedShift shift, int[] visits) {
        layout.lay(shift, visits);
        Itinerary itinerary = layout.itinerary();
        RouteFigures figures = accurate.figures(itinerary);
        List<Violation> violations = new RouteViolations(problem, shift, layout).find(visits, figures);
        if (chosen != null) {
            chosen.tardiness(itinerary, lateness);
            figures = figures.withRisk(lateness, chosen.failureProbability(itinerary));
        }
        Route route = route(shift, figures);
        return new RouteReport(route, cost(shift, visits, figures, route), violations);
    }

    private Route route(IndexedShift shift, RouteFigures figures) {
        List<Visit> visits = new ArrayList<>();
        List<PlannedBreak> breaks = new ArrayList<>();
        double tardiness = 0;
        double travel = 0;
        double freeFlow = 0;
        double sinceLastVisit = 0;
        for (int i = 0; i < figures.stops().size(); i++) {
            RouteFigures.Stop stop = figures.stops().get(i);
            tardiness += stop.lateMinutes();
            travel += stop.driveMinutes();
            freeFlow += layout.itinerary().freeFlow(i);
            sinceLastVisit += stop.driveMinutes();
            if (layout.kind(i) == RouteLayout.Kind.VISIT) {
                IndexedRequest request = problem.request(layout.subject(i));
                visits.add(new Visit(
                        request.source().id(),
                        request.source().name(),
                        request.source().serviceType(),
                        request.source().location(),
                        request.windows().window(layout.window(i)),
                        stop.lateProbability(),
                        stop.lateMinutes(),
                        sinceLastVisit,
                        spread(stop.arrival()),
                        spread(stop.start()),
                        spread(stop.end()),
                        problem.qualifications()
                                .visitDuration(request.source(), shift.source().technicianId())));
                sinceLastVisit = 0;
            } else if (layout.kind(i) == RouteLayout.Kind.BREAK) {
                breaks.add(new PlannedBreak(
                        visits.size(),
                        layout.itinerary().service(i).mean(),
                        stop.lateProbability(),
                        stop.lateMinutes(),
                        spread(stop.start())));
            }
        }
        RouteFigures.Stop end = figures.stops().get(figures.stops().size() - 1);
        return new Route(
                shift.source().id(),
                shift.source().technicianId(),
                shift.source().from(),
                shift.source().openEnd()
                        ? null
                        : Objects.requireNonNullElse(
                                shift.source().to(), shift.source().from()),
                shift.source().start(),
                spread(end.arrival()),
                duration(shift, figures, end),
                tardiness,
                figures.failureProbability(),
                end.lateProbability(),
                end.lateMinutes(),
                travel,
                freeFlow,
                visits,
                breaks);
    }

    private static DurationLaw duration(IndexedShift shift, RouteFigures figures, RouteFigures.Stop end) {
        List<DurationLaw.Quantile> quantiles = IntStream.range(0, RouteFigures.END_PROBABILITIES.size())
                .mapToObj(i -> new DurationLaw.Quantile(
                        RouteFigures.END_PROBABILITIES.get(i),
                        figures.endQuantiles().get(i) - shift.start()))
                .toList();
        return new DurationLaw(end.arrival().mean() - shift.start(), figures.endSd(), quantiles);
    }

    private TimeSpread spread(RouteFigures.Spread minutes) {
        return new TimeSpread(
                timeline.instant(minutes.mean()),
                timeline.instant(minutes.p10()),
                timeline.instant(minutes.p50()),
                timeline.instant(minutes.p90()));
    }

    private Cost cost(IndexedShift shift, int[] visits, RouteFigures figures, Route route) {
        Objective objective = problem.objective();
        double late = 0;
        for (int stop = 0; stop < figures.stops().size() - 1; stop++) {
            late += layout.itinerary().weight(stop) * figures.stops().get(stop).lateMinutes();
        }
        return new Cost(
                late,
                objective.overtimeWeight() * route.expectedOvertimeMinutes(),
                objective.travelWeight() * route.travelMinutes(),
                shift.fixedCost(),
                Arrays.stream(visits)
                        .mapToDouble(request -> problem.request(request).dueDateCost(shift))
                        .sum(),
                Arrays.stream(visits)
                        .mapToDouble(request -> problem.request(request).preferenceCost(shift))
                        .sum(),
                objective.fairnessCost(shift, layout.workMinutes()));
    }
}
