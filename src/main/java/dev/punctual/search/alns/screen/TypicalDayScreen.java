package dev.punctual.search.alns.screen;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import java.util.Objects;

/** The screen under a {@link Criterion}. It estimates how far a new visit delays the rest of the typical day. */
final class TypicalDayScreen implements Screen {
    /** Only this share of the typical day's added lateness is counted, because other days have different slack. */
    private static final double TRUST = 0.5;

    /** The tour figure for how late the stop with least slack after the gap already is. */
    private static final int LATE_ALREADY = Tour.OWN_FIGURES;

    /** The cost of a minute of lateness at that stop. */
    private static final int LATER_WEIGHT = LATE_ALREADY + 1;

    /** The total waiting after the gap. */
    private static final int WAITING = LATER_WEIGHT + 1;

    private static final int FIGURES = WAITING + 1;

    private final IndexedProblem problem;
    private final Criterion criterion;
    private final Objective objective;

    TypicalDayScreen(IndexedProblem problem, Criterion criterion) {
        this.problem = problem;
        this.criterion = criterion;
        objective = problem.objective();
    }

    @Override
    public Tour tour(IndexedShift shift, int[] visits, double cost) {
        Tour tour = new Tour(problem, shift, visits, cost, FIGURES);
        double time = shift.start();
        double plainCost = shift.fixedCost();
        tour.set(0, Tour.DEPARTURE, time);
        for (int gap = 0; gap <= visits.length && visits.length > 0; gap++) {
            double drive = drive(tour, tour.places[gap], tour.places[gap + 1], time);
            tour.set(gap, Tour.DRIVE, drive);
            tour.driveAndJobMinutes += drive;
            plainCost += objective.travelWeight() * drive;
            if (gap < visits.length) {
                IndexedRequest request = problem.request(visits[gap]);
                double minutes =
                        criterion.typicalMinutes(request.index(), Objects.requireNonNull(request.distribution(shift)));
                time = Math.max(time + drive, request.windows().spanFor(shift).opens()) + minutes;
                tour.set(gap + 1, Tour.DEPARTURE, time);
                tour.driveAndJobMinutes += minutes;
                plainCost += request.assignmentCost(shift);
            }
        }
        tour.risk = Math.max(0, cost - plainCost);
        lookAhead(tour);
        return tour;
    }

    private void lookAhead(Tour tour) {
        double slack = Double.POSITIVE_INFINITY;
        double late = 0;
        double weight = 0;
        double waiting = 0;
        for (int gap = tour.size(); gap >= 0; gap--) {
            IndexedRequest request = gap < tour.size() ? problem.request(tour.visits[gap]) : null;
            double arrival = tour.get(gap, Tour.DEPARTURE) + tour.get(gap, Tour.DRIVE);
            double wait = request == null
                    ? 0
                    : Math.max(0, request.windows().spanFor(tour.shift).opens() - arrival);
            double spare = (request == null
                            ? tour.shift.end()
                            : request.windows().spanFor(tour.shift).closes())
                    - arrival
                    - wait;
            if (spare < slack - late) {
                slack = Math.max(0, spare);
                late = slack - spare;
                weight = request == null ? objective.overtimeWeight() : request.weight();
            }
            slack += wait;
            waiting += wait;
            tour.set(gap, Tour.LATEST, arrival + slack);
            tour.set(gap, LATE_ALREADY, late);
            tour.set(gap, LATER_WEIGHT, weight);
            tour.set(gap, WAITING, waiting);
        }
    }

    private double drive(Tour tour, int from, int to, double leaving) {
        return criterion.typicalDrive(from, to, problem.travel().freeFlow(from, to), leaving, tour.shift.start());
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
        // A visit that leaves may take all of the tour's lateness with it.
        double relief = toGap > fromGap ? Math.max(0, tour.risk - criterion.durationWeight() * dayLength(tour)) : 0;
        double in = drive(tour, tour.places[fromGap], request.place(), departure);
        double start = Math.max(departure + in, span.opens());
        if (in == TravelMatrix.UNREACHABLE) {
            return RouteCosting.INFEASIBLE;
        }
        double leaving = start + criterion.typicalMinutes(request.index(), distribution);
        double out = drive(tour, request.place(), tour.places[toGap + 1], leaving);
        if (out == TravelMatrix.UNREACHABLE) {
            return RouteCosting.INFEASIBLE;
        }
        double late = tour.get(toGap, LATE_ALREADY);
        double lateness = request.weight() * criterion.lateCost(start - span.closes())
                + tour.get(toGap, LATER_WEIGHT)
                        * (criterion.lateCost(late + Math.max(0, leaving + out - tour.get(toGap, Tour.LATEST)))
                                - criterion.lateCost(late));
        double push = leaving + out - tour.get(toGap, Tour.DEPARTURE) - tour.get(toGap, Tour.DRIVE);
        double longer = push < 0 ? push : (1 + TRUST) / 2 * Math.max(0, push - tour.get(toGap, WAITING));
        double detour = in + out - tour.get(fromGap, Tour.DRIVE) - (toGap > fromGap ? tour.get(toGap, Tour.DRIVE) : 0);
        return objective.travelWeight() * detour
                + Screen.workloadChange(problem, tour, fromGap, toGap, detour + distribution.mean())
                + criterion.durationWeight() * longer
                + TRUST * lateness
                - relief;
    }

    /** Says only that the tour cannot cost less than nothing. Criteria use no operator that would need more. */
    @Override
    public double replace(Tour tour, int fromGap, int toGap, Tour source, int first, int end, double cutoff) {
        return -tour.cost;
    }

    /** The typical day's length. */
    private static double dayLength(Tour tour) {
        return tour.get(tour.size(), Tour.DEPARTURE) + tour.get(tour.size(), Tour.DRIVE) - tour.shift.start();
    }

    @Override
    public boolean isExactFor(Tour tour) {
        return false;
    }
}
