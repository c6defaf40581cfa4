package dev.punctual.search.alns.screen;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.moments.TimeMoments;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.util.Objects;

/**
 * The screen for random durations. It carries three moments of the departure through the new visit to the later due
 * time that is most at risk, and counts lateness only at the new visit and at that due time.
 */
final class MomentScreen implements Screen {
    /** A due time's risk is judged by its slack minus this many standard deviations of the work before it. */
    private static final double DEVIATIONS = 2;

    private final IndexedProblem problem;
    private final TravelTimes travel;
    private final Objective objective;
    private final RouteCosting costing;
    private final TimeMoments time;
    private final boolean limited;

    MomentScreen(IndexedProblem problem, RouteCosting costing) {
        this.problem = problem;
        this.costing = costing;
        travel = problem.travel();
        objective = problem.objective();
        time = new TimeMoments(costing.moments());
        limited = problem.hasRiskLimits();
    }

    @Override
    public Tour tour(IndexedShift shift, int[] visits, double cost) {
        Tour tour = new Tour(problem, shift, visits, cost, false);
        lookBack(tour);
        lookAhead(tour);
        return tour;
    }

    private void lookBack(Tour tour) {
        IndexedShift shift = tour.shift;
        int[] places = tour.places;
        time.set(shift.start(), 0, 0);
        double risk = 0;
        double plainCost = shift.fixedCost();
        tour.set(0, Tour.DEPARTURE, shift.start());
        for (int gap = 0; gap <= tour.size() && tour.size() > 0; gap++) {
            double drive = travel.minutes(
                    places[gap], places[gap + 1], travel.freeFlow(places[gap], places[gap + 1]), time.mean());
            tour.set(gap, Tour.DRIVE, drive);
            tour.driveAndJobMinutes += drive;
            plainCost += objective.travelWeight() * drive;
            if (gap < tour.size()) {
                IndexedRequest request = problem.request(tour.visits[gap]);
                WindowSet.Span span = request.windows().spanFor(shift);
                ServiceDistribution distribution = Objects.requireNonNull(request.distribution(shift));
                time.add(drive, 0, 0);
                risk += request.weight() * time.lateMinutes(span.closes());
                time.waitUntil(span.opens());
                time.serve(distribution);
                tour.set(gap + 1, Tour.DEPARTURE, time.mean());
                tour.set(gap + 1, Tour.DEPARTURE_VARIANCE, time.variance());
                tour.set(gap + 1, Tour.DEPARTURE_THIRD, time.third());
                tour.set(gap + 1, Tour.RISK_BEFORE, risk);
                tour.driveAndJobMinutes += distribution.mean();
                plainCost += request.assignmentCost(shift);
            }
        }
        tour.risk = Math.max(0, tour.cost - plainCost - objective.fairnessCost(shift, tour.driveAndJobMinutes));
    }

    private void lookAhead(Tour tour) {
        IndexedShift shift = tour.shift;
        double latest = shift.end();
        double variance = 0;
        double third = 0;
        double weight = objective.overtimeWeight();
        double limit = objective.maxLateProbability();
        for (int gap = tour.size(); gap >= 0; gap--) {
            if (gap < tour.size()) {
                IndexedRequest request = problem.request(tour.visits[gap]);
                ServiceDistribution distribution = Objects.requireNonNull(request.distribution(shift));
                int next = tour.places[gap + 2];
                latest = Screen.latestDeparture(
                                travel, request.place(), next, travel.freeFlow(request.place(), next), latest)
                        - distribution.mean();
                variance += distribution.variance();
                third += distribution.third();
                double closes = request.windows().spanFor(shift).closes();
                // A new visit would add variance too. This visit's variance stands in for it.
                double earlier = tour.get(gap, Tour.DEPARTURE_VARIANCE) + distribution.variance();
                if (closes - DEVIATIONS * Math.sqrt(earlier) < latest - DEVIATIONS * Math.sqrt(earlier + variance)) {
                    latest = closes;
                    variance = 0;
                    third = 0;
                    weight = request.weight();
                    limit = request.limit();
                }
            }
            tour.set(gap, Tour.LATEST, latest);
            tour.set(gap, Tour.LATER_VARIANCE, variance);
            tour.set(gap, Tour.LATER_THIRD, third);
            tour.set(gap, Tour.LATER_WEIGHT, weight);
            tour.set(gap, Tour.LATER_LIMIT, costing.tolerated(limit));
        }
    }

    @Override
    public double change(
            Tour tour,
            int fromGap,
            int toGap,
            IndexedRequest request,
            ServiceDistribution distribution,
            WindowSet.Span span,
            double cutoff) {
        double departure = tour.get(fromGap, Tour.DEPARTURE);
        double latest = tour.get(toGap, Tour.LATEST);
        double laterWeight = tour.get(toGap, Tour.LATER_WEIGHT);
        double dropped = tour.get(fromGap, Tour.DRIVE) + (toGap > fromGap ? tour.get(toGap, Tour.DRIVE) : 0);
        // Lateness is convex, so lateness on the means is a lower bound, and the drives only add to it.
        double leastLeaving = (departure > span.opens() ? departure : span.opens()) + distribution.mean();
        double room = cutoff + tour.risk + objective.travelWeight() * dropped;
        if (request.weight() * (departure - span.closes()) > room || laterWeight * (leastLeaving - latest) > room) {
            return RouteCosting.INFEASIBLE;
        }

        // Whichever costs more on this tour, lateness or driving, is tested first.
        boolean riskFirst = objective.travelWeight() * dropped <= tour.risk;
        if (riskFirst
                && leastRisk(tour, fromGap, toGap, distribution, span, toGap == fromGap ? dropped : 0, 0) > room) {
            return RouteCosting.INFEASIBLE;
        }

        int before = tour.places[fromGap];
        int after = tour.places[toGap + 1];
        int place = request.place();
        double in = travel.minutes(before, place, travel.freeFlowInto(place, before), departure);
        double leaving = (departure + in > span.opens() ? departure + in : span.opens()) + distribution.mean();
        double out = travel.minutes(place, after, travel.freeFlow(place, after), leaving);
        if (in + out == TravelMatrix.UNREACHABLE) {
            return RouteCosting.INFEASIBLE;
        }
        double detour = in + out - dropped;
        double plain = objective.travelWeight() * detour
                + WindowScreen.fairnessChange(problem, tour, fromGap, toGap, detour + distribution.mean());
        if (plain - (toGap > fromGap ? tour.risk : 0) > cutoff
                || (!riskFirst
                        && plain + leastRisk(tour, fromGap, toGap, distribution, span, in, out) - tour.risk > cutoff)) {
            return RouteCosting.INFEASIBLE;
        }

        time.set(departure + in, tour.get(fromGap, Tour.DEPARTURE_VARIANCE), tour.get(fromGap, Tour.DEPARTURE_THIRD));
        double risk = tour.get(fromGap, Tour.RISK_BEFORE) + request.weight() * time.lateMinutes(span.closes());
        if (plain + risk - tour.risk > cutoff
                || (limited && time.lateProbability(span.closes()) > costing.tolerated(request.limit()))) {
            return RouteCosting.INFEASIBLE;
        }
        time.waitUntil(span.opens());
        risk += laterRisk(tour, toGap, distribution, out);
        double added = risk - tour.risk;
        double change = plain + (added < 0 && toGap == fromGap && detour >= 0 ? 0 : added);
        return change > cutoff || (limited && time.lateProbability(latest) > tour.get(toGap, Tour.LATER_LIMIT))
                ? RouteCosting.INFEASIBLE
                : change;
    }

    /**
     * An optimistic cost of lateness from a single table look-up, which is enough to reject most gaps. If the
     * technician has to wait for the window, earlier delays are ignored.
     */
    private double leastRisk(
            Tour tour,
            int fromGap,
            int toGap,
            ServiceDistribution distribution,
            WindowSet.Span span,
            double in,
            double out) {
        double arrival = tour.get(fromGap, Tour.DEPARTURE) + in;
        if (arrival < span.opens()) {
            time.set(span.opens(), 0, 0);
        } else {
            time.set(arrival, tour.get(fromGap, Tour.DEPARTURE_VARIANCE), tour.get(fromGap, Tour.DEPARTURE_THIRD));
        }
        return tour.get(fromGap, Tour.RISK_BEFORE) + laterRisk(tour, toGap, distribution, out);
    }

    /**
     * Carries the time on through the job and the next drive, and returns the cost of lateness at the critical due
     * time.
     */
    private double laterRisk(Tour tour, int gap, ServiceDistribution distribution, double out) {
        time.add(
                distribution.mean() + out,
                distribution.variance() + tour.get(gap, Tour.LATER_VARIANCE),
                distribution.third() + tour.get(gap, Tour.LATER_THIRD));
        return tour.get(gap, Tour.LATER_WEIGHT) * time.lateMinutes(tour.get(gap, Tour.LATEST));
    }

    @Override
    public boolean isExactFor(Tour tour) {
        return false;
    }
}
