package dev.punctual.search.alns.screen;

import dev.punctual.risk.Lateness;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelTimes;
import java.util.Objects;

/**
 * The classic screen for constant durations and hard windows, which compares earliest departures with latest arrivals.
 */
final class WindowScreen implements Screen {
    private final IndexedProblem problem;
    private final TravelTimes travel;
    private final Objective objective;

    WindowScreen(IndexedProblem problem) {
        this.problem = problem;
        travel = problem.travel();
        objective = problem.objective();
    }

    @Override
    public Tour tour(IndexedShift shift, int[] visits, double cost) {
        Tour tour = new Tour(problem, shift, visits, cost, true);
        int[] places = tour.places;
        double time = shift.start();
        tour.set(0, Tour.DEPARTURE, time);
        for (int gap = 0; gap <= visits.length && visits.length > 0; gap++) {
            double drive =
                    travel.minutes(places[gap], places[gap + 1], travel.freeFlow(places[gap], places[gap + 1]), time);
            tour.set(gap, Tour.DRIVE, drive);
            tour.driveAndJobMinutes += drive;
            if (gap < visits.length) {
                IndexedRequest request = problem.request(visits[gap]);
                double opens = request.windows().spanFor(shift).opens();
                double minutes =
                        Objects.requireNonNull(request.distribution(shift)).mean();
                time = (time + drive > opens ? time + drive : opens) + minutes;
                tour.set(gap + 1, Tour.DEPARTURE, time);
                tour.driveAndJobMinutes += minutes;
            }
        }
        double latest = shift.end() + Lateness.TOLERANCE;
        tour.set(visits.length, Tour.LATEST, latest);
        for (int gap = visits.length - 1; gap >= 0; gap--) {
            IndexedRequest request = problem.request(visits[gap]);
            latest = travel.dependsOnTime()
                    ? Screen.latestDeparture(
                            travel,
                            places[gap + 1],
                            places[gap + 2],
                            travel.freeFlow(places[gap + 1], places[gap + 2]),
                            latest)
                    : latest - tour.get(gap + 1, Tour.DRIVE);
            latest -= Objects.requireNonNull(request.distribution(shift)).mean();
            double closes = request.windows().spanFor(shift).closes() + Lateness.TOLERANCE;
            latest = latest < closes ? latest : closes;
            tour.set(gap, Tour.LATEST, latest);
        }
        return tour;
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
        double latest = tour.get(toGap, Tour.LATEST);
        double departure = tour.get(fromGap, Tour.DEPARTURE);
        if (span.opens() + distribution.mean() > latest || departure > span.closes() + Lateness.TOLERANCE) {
            return RouteCosting.INFEASIBLE;
        }
        int before = tour.places[fromGap];
        int after = tour.places[toGap + 1];
        int place = request.place();
        double in = travel.minutes(before, place, travel.freeFlowInto(place, before), departure);
        double leaving = (departure + in > span.opens() ? departure + in : span.opens()) + distribution.mean();
        double out = travel.minutes(place, after, travel.freeFlow(place, after), leaving);
        if (departure + in > span.closes() + Lateness.TOLERANCE || leaving + out > latest) {
            return RouteCosting.INFEASIBLE;
        }
        double detour = in + out - tour.get(fromGap, Tour.DRIVE) - (toGap > fromGap ? tour.get(toGap, Tour.DRIVE) : 0);
        return objective.travelWeight() * detour
                + fairnessChange(problem, tour, fromGap, toGap, detour + distribution.mean());
    }

    static double fairnessChange(IndexedProblem problem, Tour tour, int fromGap, int toGap, double addedMinutes) {
        Objective objective = problem.objective();
        if (objective.fairnessWeight() == 0) {
            return 0;
        }
        double freed = toGap > fromGap
                ? Objects.requireNonNull(problem.request(tour.visits[fromGap]).distribution(tour.shift))
                        .mean()
                : 0;
        return objective.fairnessCost(tour.shift, tour.driveAndJobMinutes + addedMinutes - freed)
                - objective.fairnessCost(tour.shift, tour.driveAndJobMinutes);
    }

    @Override
    public boolean isExactFor(Tour tour) {
        return tour.shift.pauses().isEmpty() && !travel.dependsOnTime();
    }
}
