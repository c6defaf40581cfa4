package dev.punctual.planning.report;

import dev.punctual.model.Cost;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.risk.Criterion;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.RouteFigures;
import dev.punctual.risk.lattice.AccurateEvaluator;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.LayoutJudge;
import dev.punctual.search.route.RouteLayout;
import dev.punctual.travel.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out the times, risks, cost and violations that a plan shows for one route. An instance is for one thread. */
final class RouteReporter {
    private final IndexedProblem problem;
    private final Timeline timeline;
    private final LayoutJudge judge;
    private final AccurateEvaluator accurate = new AccurateEvaluator();
    private final @Nullable RouteEvaluator chosen;
    private final Lateness lateness = new Lateness();

    RouteReporter(IndexedProblem problem, String evaluator) {
        this.problem = problem;
        timeline = problem.timeline();
        judge = new LayoutJudge(problem);
        chosen = evaluator.equals(Evaluators.ACCURATE)
                ? null
                : Evaluators.named(evaluator, problem.source().options());
    }

    /**
     * Reports the route's best layout. That is chosen with the sweep, so if the accurate figures find that it breaks a
     * limit, another layout may still keep them all.
     */
    RouteReport report(IndexedShift shift, int[] visits) {
        RouteReport best = report(shift, visits, judge.best(shift, visits));
        if (best.violations().isEmpty()) {
            return best;
        }
        return judge.firstThat(
                        shift,
                        visits,
                        other -> report(shift, visits, other).violations().isEmpty())
                .map(other -> report(shift, visits, other))
                .orElse(best);
    }

    private RouteReport report(IndexedShift shift, int[] visits, RouteLayout layout) {
        Itinerary itinerary = layout.itinerary();
        Criterion criterion = problem.criterion();
        RouteFigures figures = criterion instanceof ScenarioCriterion scenarios
                ? scenarios.figures(itinerary)
                : accurate.figures(itinerary);
        List<Violation> violations = new RouteViolations(problem, shift, layout).find(visits, figures);
        if (chosen != null) {
            chosen.tardiness(itinerary, lateness);
            figures = figures.withRisk(lateness, chosen.failureProbability(itinerary));
        }
        Criterion.Price price = criterion == null ? expectedPrice(layout, figures) : criterion.price(itinerary);
        Route route = route(shift, layout, figures, price.worstCaseLateMinutes());
        return new RouteReport(route, cost(shift, visits, layout, figures, price, route), violations);
    }

    private Route route(
            IndexedShift shift, RouteLayout layout, RouteFigures figures, @Nullable Double worstCaseLateMinutes) {
        List<Visit> visits = new ArrayList<>();
        List<PlannedBreak> breaks = new ArrayList<>();
        double tardiness = 0;
        double travel = 0;
        double freeFlow = 0;
        double sinceLastVisit = 0;
        double km = 0;
        double kmAtLastVisit = 0;
        for (int i = 0; i < figures.stops().size(); i++) {
            RouteFigures.Stop stop = figures.stops().get(i);
            tardiness += stop.lateMinutes();
            travel += stop.driveMinutes();
            freeFlow += layout.itinerary().freeFlow(i);
            sinceLastVisit += stop.driveMinutes();
            km += layout.itinerary().km(i);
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
                        distance(km - kmAtLastVisit),
                        spread(arrival(layout, figures, i)),
                        spread(stop.start()),
                        spread(stop.end()),
                        problem.qualifications()
                                .visitDuration(request.source(), shift.source().technicianId()),
                        Visit.State.PLANNED,
                        request.source().address(),
                        request.source().attributes()));
                sinceLastVisit = 0;
                kmAtLastVisit = km;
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
                shift.source().openEnd() ? null : shift.source().endLocation(),
                shift.source().start(),
                spread(end.arrival()),
                duration(shift, figures, end),
                tardiness,
                figures.failureProbability(),
                end.lateProbability(),
                end.lateMinutes(),
                travel,
                freeFlow,
                distance(km),
                worstCaseLateMinutes,
                visits,
                breaks,
                timeline.instant(Math.floor(60 * layout.leaveAt() + 1e-3) / 60));
    }

    /**
     * The arrival at a stop. The figures of a route whose length has no price assume that the technician sets out at
     * once and waits there, which changes no other time. The first arrival is moved to that of leaving just in time.
     */
    private static RouteFigures.Spread arrival(RouteLayout layout, RouteFigures figures, int stop) {
        RouteFigures.Spread arrival = figures.stops().get(stop).arrival();
        double free = stop == 0
                ? layout.itinerary().departure()
                : figures.stops().get(stop - 1).end().mean();
        if (stop != layout.firstStopAway() || layout.leaveAt() <= free) {
            return arrival;
        }
        double later = layout.leaveAt() + layout.itinerary().drive(stop, layout.leaveAt()) - arrival.mean();
        return new RouteFigures.Spread(
                arrival.mean() + later, arrival.p10() + later, arrival.p50() + later, arrival.p90() + later);
    }

    private @Nullable Double distance(double km) {
        return problem.travel().knowsDistances() ? km : null;
    }

    private static RouteDuration duration(IndexedShift shift, RouteFigures figures, RouteFigures.Stop end) {
        List<RouteDuration.Quantile> quantiles = IntStream.range(0, RouteFigures.END_PROBABILITIES.size())
                .mapToObj(i -> new RouteDuration.Quantile(
                        RouteFigures.END_PROBABILITIES.get(i),
                        figures.endQuantiles().get(i) - shift.start()))
                .toList();
        return new RouteDuration(end.arrival().mean() - shift.start(), figures.endSd(), quantiles);
    }

    private TimeSpread spread(RouteFigures.Spread minutes) {
        return new TimeSpread(
                timeline.instant(minutes.mean()),
                timeline.instant(minutes.p10()),
                timeline.instant(minutes.p50()),
                timeline.instant(minutes.p90()));
    }

    private static Criterion.Price expectedPrice(RouteLayout layout, RouteFigures figures) {
        int end = figures.stops().size() - 1;
        IntToDoubleFunction weighted = stop ->
                layout.itinerary().weight(stop) * figures.stops().get(stop).lateMinutes();
        return new Criterion.Price(
                IntStream.range(0, end).mapToDouble(weighted).sum(), weighted.applyAsDouble(end), 0, null);
    }

    private Cost cost(
            IndexedShift shift,
            int[] visits,
            RouteLayout layout,
            RouteFigures figures,
            Criterion.Price price,
            Route route) {
        Objective objective = problem.objective();
        // With scenarios, each day's driving is already priced in the route's duration, so the travel weight applies to
        // the driving of a usual day.
        double driving = problem.criterion() == null ? route.travelMinutes() : layout.travelMinutes();
        double duty = problem.criterion() == null
                ? figures.stops().get(figures.stops().size() - 1).arrival().mean() - layout.leaveAt()
                : layout.dutyMinutes();
        return new Cost(
                price.lateness(),
                price.overtime(),
                objective.travelWeight() * driving,
                shift.fixedCost(),
                Arrays.stream(visits)
                        .mapToDouble(request -> problem.request(request).dueDateCost(shift))
                        .sum(),
                Arrays.stream(visits)
                        .mapToDouble(request -> problem.request(request).preferenceCost(shift))
                        .sum(),
                objective.workloadCost(shift, layout.driveAndJobMinutes()),
                price.duration() + objective.dutyWeight() * duty);
    }
}
