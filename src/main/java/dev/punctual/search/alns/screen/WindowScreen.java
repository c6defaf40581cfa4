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
    private final DutyProfile.Clock clock = new DutyProfile.Clock();

    WindowScreen(IndexedProblem problem) {
        this.problem = problem;
        travel = problem.travel();
        objective = problem.objective();
    }

    @Override
    public Tour tour(IndexedShift shift, int[] visits, double cost) {
        Tour tour = new Tour(problem, shift, visits, cost, Tour.OWN_FIGURES);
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
        tour.duty = DutyProfile.of(problem, tour);
        tour.risk = tour.duty == null ? 0 : tour.duty.cost();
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
        double change = objective.travelWeight() * detour
                + Screen.workloadChange(problem, tour, fromGap, toGap, detour + distribution.mean());
        DutyProfile duty = tour.duty;
        // Duty need not be looked at if the change would be too dear even without any.
        if (duty == null || change - tour.risk > cutoff) {
            return duty == null ? change : RouteCosting.INFEASIBLE;
        }
        clock.start(duty, fromGap);
        clock.visit(in, span, distribution.mean());
        return change + clock.rejoin(duty, out, toGap);
    }

    @Override
    public double replace(Tour tour, int fromGap, int toGap, Tour source, int first, int end, double cutoff) {
        double time = tour.get(fromGap, Tour.DEPARTURE);
        double latest = tour.get(toGap, Tour.LATEST);
        int place = tour.places[fromGap];
        double detour = -tour.drives(fromGap, toGap);
        double jobs = 0;
        DutyProfile duty = tour.duty;
        if (duty != null) {
            clock.start(duty, fromGap);
        }
        for (int i = first; i < end; i++) {
            IndexedRequest request = problem.request(source.visits[i]);
            WindowSet.Span span = request.windows().spanFor(tour.shift);
            double job = problem.duration(tour.shift, request).mean;
            double freeFlow = i > first && !travel.dependsOnTime()
                    ? source.get(i, Tour.DRIVE)
                    : travel.freeFlow(place, request.place());
            double drive = travel.minutes(place, request.place(), freeFlow, time);
            if (time + drive > span.closes() + Lateness.TOLERANCE || time > latest) {
                return RouteCosting.INFEASIBLE;
            }
            time = (time + drive > span.opens() ? time + drive : span.opens()) + job;
            detour += drive;
            jobs += job;
            place = request.place();
            if (duty != null) {
                clock.visit(drive, span, job);
            }
        }
        int after = tour.places[toGap + 1];
        double out = travel.minutes(place, after, travel.freeFlow(place, after), time);
        if (time + out > latest) {
            return RouteCosting.INFEASIBLE;
        }
        return objective.travelWeight() * (detour + out)
                + Screen.workloadChange(problem, tour, fromGap, toGap, detour + out + jobs)
                + (duty == null ? 0 : clock.rejoin(duty, out, toGap));
    }

    /** Latest arrivals rise along a tour, so the first one that leaves room for the job is found by bisection. */
    @Override
    public int firstGap(Tour tour, int first, int last, double earliestEnd) {
        int low = first;
        for (int high = last + 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (tour.get(middle, Tour.LATEST) < earliestEnd) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public int workPerCheck() {
        return 1;
    }

    @Override
    public boolean isTooLate(Tour tour, int gap, WindowSet.Span span) {
        return tour.get(gap, Tour.DEPARTURE) > span.closes() + Lateness.TOLERANCE;
    }

    @Override
    public boolean isExactFor(Tour tour) {
        return tour.shift.pauses().isEmpty()
                && !travel.dependsOnTime()
                && objective.dutyWeight() == 0
                && problem.prior().routes().isEmpty();
    }
}
