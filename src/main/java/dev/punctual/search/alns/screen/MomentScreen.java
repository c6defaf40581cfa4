package dev.punctual.search.alns.screen;

import static dev.punctual.search.alns.screen.MomentFigures.BASELINE;
import static dev.punctual.search.alns.screen.MomentFigures.BREAK_MINUTES;
import static dev.punctual.search.alns.screen.MomentFigures.BREAK_OPENS;
import static dev.punctual.search.alns.screen.MomentFigures.DUE_LIMIT;
import static dev.punctual.search.alns.screen.MomentFigures.DUE_THIRD;
import static dev.punctual.search.alns.screen.MomentFigures.DUE_VARIANCE;
import static dev.punctual.search.alns.screen.MomentFigures.DUE_WEIGHT;
import static dev.punctual.search.alns.screen.MomentFigures.END_DUE;
import static dev.punctual.search.alns.screen.MomentFigures.RISK_BEFORE;
import static dev.punctual.search.alns.screen.MomentFigures.THIRD;
import static dev.punctual.search.alns.screen.MomentFigures.VARIANCE;
import static dev.punctual.search.alns.screen.MomentFigures.VISIT_DUE;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.moments.TimeMoments;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;

/**
 * The screen for random durations. It carries three moments of the departure through the new visits, and counts
 * lateness at those, at the later visit that is most at risk, and at the route's end.
 *
 * <p>For drafts, that lateness is compared with the lateness at the same later stops now, so that what the screen
 * leaves out cancels, and breaks take their time. Otherwise it is compared with all of the tour's lateness and breaks
 * are left out, which makes the screen optimistic.
 */
final class MomentScreen implements Screen {
    private final IndexedProblem problem;
    private final TravelTimes travel;
    private final double travelWeight;
    private final boolean drafting;
    private final MomentFigures figures;
    private final TimeMoments time;
    private final DutyProfile.Clock clock = new DutyProfile.Clock();

    MomentScreen(IndexedProblem problem, RouteCosting costing) {
        this.problem = problem;
        drafting = costing.hasDrafts();
        travel = problem.travel();
        travelWeight = problem.objective().travelWeight();
        figures = new MomentFigures(problem, costing);
        time = new TimeMoments(costing.moments());
    }

    @Override
    public Tour tour(IndexedShift shift, int[] visits, double cost) {
        Tour tour = figures.tour(shift, visits, cost);
        for (int gap = 0; gap <= tour.size(); gap++) {
            tour.set(gap, BASELINE, drafting ? riskThrough(tour, gap) : tour.risk);
        }
        return tour;
    }

    /** The tour's cost of lateness as the screen sees it from this gap. */
    private double riskThrough(Tour tour, int gap) {
        depart(tour, gap, tour.get(gap, Tour.DRIVE));
        return tour.get(gap, RISK_BEFORE) + riskAt(tour, gap, END_DUE, 1) + riskAt(tour, gap, VISIT_DUE, 1);
    }

    private void depart(Tour tour, int gap, double drive) {
        time.set(tour.get(gap, Tour.DEPARTURE) + drive, tour.get(gap, VARIANCE), tour.get(gap, THIRD));
    }

    @Override
    public double change(
            Tour tour,
            int fromGap,
            int toGap,
            IndexedRequest request,
            ServiceDistribution job,
            WindowSet.Span span,
            double cutoff) {
        double departure = tour.get(fromGap, Tour.DEPARTURE);
        double dropped = tour.drives(fromGap, toGap);
        double relief = tour.get(toGap, BASELINE) - tour.get(fromGap, RISK_BEFORE);
        if (lateCostOnMeans(tour, fromGap, toGap, request, job, span) > cutoff + relief + travelWeight * dropped) {
            return RouteCosting.INFEASIBLE;
        }

        int before = tour.places[fromGap];
        int after = tour.places[toGap + 1];
        int place = request.place();
        double in = travel.minutes(before, place, travel.freeFlowInto(place, before), departure);
        double arrival = departure + in;
        double leaving = (arrival > span.opens() ? arrival : span.opens()) + job.mean;
        double out = travel.minutes(place, after, travel.freeFlow(place, after), leaving);
        double detour = in + out - dropped;
        double plain = travelWeight * detour + Screen.workloadChange(problem, tour, fromGap, toGap, detour + job.mean);
        if (tour.duty != null) {
            clock.start(tour.duty, fromGap);
            clock.visit(in, span, job.mean);
            plain += dutyChange(tour.duty, out, toGap);
        }
        // A visit that is only added, on a way that is no shorter, takes no lateness away.
        double leastRisk = toGap == fromGap && detour >= 0 ? relief : 0;
        double room = cutoff - plain + relief;
        if (detour == TravelMatrix.UNREACHABLE || plain == RouteCosting.INFEASIBLE || room < leastRisk) {
            return RouteCosting.INFEASIBLE;
        }

        depart(tour, fromGap, in);
        double risk = ownRisk(request, span);
        if (risk > room) {
            return RouteCosting.INFEASIBLE;
        }
        time.waitUntil(span.opens());
        time.serve(job);
        time.add(out + breakLeftOut(tour, fromGap, toGap) - breakInWait(tour, fromGap, arrival, span), 0, 0);
        risk += laterRisk(tour, toGap, room - risk);
        return risk > room ? RouteCosting.INFEASIBLE : plain + (risk > leastRisk ? risk : leastRisk) - relief;
    }

    @Override
    public double replace(Tour tour, int fromGap, int toGap, Tour source, int first, int end, double cutoff) {
        double dropped = tour.drives(fromGap, toGap);
        double relief = tour.get(toGap, BASELINE) - tour.get(fromGap, RISK_BEFORE);
        double room = cutoff + relief + travelWeight * dropped + (tour.duty == null ? 0 : tour.duty.cost());
        depart(tour, fromGap, 0);
        if (tour.duty != null) {
            clock.start(tour.duty, fromGap);
        }
        int place = tour.places[fromGap];
        double driving = 0;
        double jobs = 0;
        double risk = 0;
        double savedBreak = 0;
        for (int i = first; i < end && travelWeight * driving + risk <= room; i++) {
            IndexedRequest request = problem.request(source.visits[i]);
            ServiceDistribution job = problem.duration(tour.shift, request);
            WindowSet.Span span = request.windows().spanFor(tour.shift);
            double in = travel.minutes(place, request.place(), travel.freeFlow(place, request.place()), time.mean());
            if (in == TravelMatrix.UNREACHABLE) {
                return RouteCosting.INFEASIBLE;
            }
            time.add(in, 0, 0);
            risk += ownRisk(request, span);
            savedBreak = Math.max(savedBreak, breakInWait(tour, fromGap, time.mean(), span));
            time.waitUntil(span.opens());
            time.serve(job);
            clock.visit(in, span, job.mean);
            driving += in;
            jobs += job.mean;
            place = request.place();
        }
        int after = tour.places[toGap + 1];
        double out = travel.minutes(place, after, travel.freeFlow(place, after), time.mean());
        if (out == TravelMatrix.UNREACHABLE || travelWeight * (driving + out) + risk > room) {
            return RouteCosting.INFEASIBLE;
        }
        double detour = driving + out - dropped;
        double change = travelWeight * detour
                + Screen.workloadChange(problem, tour, fromGap, toGap, detour + jobs)
                + (tour.duty == null ? 0 : dutyChange(tour.duty, out, toGap))
                + risk
                - relief;
        time.add(out + breakLeftOut(tour, fromGap, toGap) - savedBreak, 0, 0);
        return change > cutoff ? RouteCosting.INFEASIBLE : change + laterRisk(tour, toGap, cutoff - change);
    }

    /** An optimistic screen has counted duty with the tour's lateness already, and looks only at the cap. */
    private double dutyChange(DutyProfile duty, double out, int gap) {
        double change = clock.rejoin(duty, out, gap);
        return drafting || change == RouteCosting.INFEASIBLE ? change : 0;
    }

    /**
     * The cost of the worst lateness with mean durations and no driving. Lateness is convex, so it is a lower bound.
     */
    private static double lateCostOnMeans(
            Tour tour, int fromGap, int toGap, IndexedRequest request, ServiceDistribution job, WindowSet.Span span) {
        double departure = tour.get(fromGap, Tour.DEPARTURE);
        double leaving =
                (departure > span.opens() ? departure : span.opens()) + job.mean - tour.get(toGap, BREAK_MINUTES);
        double own = departure > span.closes() ? request.weight() * (departure - span.closes()) : 0;
        double atEnd = leaving - tour.get(toGap, END_DUE);
        double atVisit = leaving - tour.get(toGap, VISIT_DUE);
        return own
                + (atEnd > 0 ? tour.get(toGap, END_DUE + DUE_WEIGHT) * atEnd : 0)
                + (atVisit > 0 ? tour.get(toGap, VISIT_DUE + DUE_WEIGHT) * atVisit : 0);
    }

    /** The minutes of a break that lay among the visits between two gaps, and must be taken without them too. */
    private static double breakLeftOut(Tour tour, int fromGap, int toGap) {
        return tour.get(fromGap, BREAK_OPENS) == tour.get(toGap, BREAK_OPENS) ? 0 : tour.get(fromGap, BREAK_MINUTES);
    }

    /** The minutes of the next break that fit in the wait for a new visit's window, and so are saved later. */
    private static double breakInWait(Tour tour, int gap, double arrival, WindowSet.Span span) {
        double opens = tour.get(gap, BREAK_OPENS);
        double wait = span.opens() - (arrival > opens ? arrival : opens);
        double minutes = tour.get(gap, BREAK_MINUTES);
        return wait <= 0 ? 0 : wait < minutes ? wait : minutes;
    }

    /** The cost of lateness at a new visit, if {@link #time} is the arrival there. */
    private double ownRisk(IndexedRequest request, WindowSet.Span span) {
        return span.closes() == Double.POSITIVE_INFINITY
                ? 0
                : time.lateCost(0, 0, span.closes(), request.weight(), figures.tolerated(request.limit()));
    }

    /** The cost of lateness after a gap, if {@link #time} is the arrival there. It may be too low above the cutoff. */
    private double laterRisk(Tour tour, int gap, double cutoff) {
        double risk = riskAt(tour, gap, END_DUE, tour.get(gap, END_DUE + DUE_LIMIT));
        return risk > cutoff ? risk : risk + riskAt(tour, gap, VISIT_DUE, tour.get(gap, VISIT_DUE + DUE_LIMIT));
    }

    private double riskAt(Tour tour, int gap, int due, double tolerated) {
        double latest = tour.get(gap, due);
        return latest == Double.POSITIVE_INFINITY
                ? 0
                : time.lateCost(
                        tour.get(gap, due + DUE_VARIANCE),
                        tour.get(gap, due + DUE_THIRD),
                        latest,
                        tour.get(gap, due + DUE_WEIGHT),
                        tolerated);
    }

    @Override
    public boolean isExactFor(Tour tour) {
        return false;
    }
}
