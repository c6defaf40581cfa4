package dev.punctual.search.alns.screen;

import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import org.jspecify.annotations.Nullable;

/**
 * Tells in constant time how long a tour's day would be with another visit, if the technician leaves as late as the
 * windows allow. It assumes mean durations and no pauses, so the true day is no shorter unless traffic changes.
 */
public final class DutyProfile {
    /** By gap: the earliest departure into it, and the minutes of driving and jobs before that. */
    private static final int FREE = 0;

    private static final int BUSY_BEFORE = 1;

    /** The latest time of setting out that keeps the windows before the gap. */
    private static final int LEAVE_BY = 2;

    /** From the arrival after the gap: the minutes of driving and jobs, and the latest arrival that keeps windows. */
    private static final int BUSY_AFTER = 3;

    private static final int ARRIVE_BY = 4;

    /** The earliest end that the windows after the gap allow. */
    private static final int EARLIEST_END = 5;

    private static final int FIGURES = 6;

    private final IndexedShift shift;
    private final double weight;

    /** The day's length above which a change surely breaks the cap. */
    private final double longest;

    private final double[] figures;
    private final double present;

    private DutyProfile(IndexedProblem problem, Tour tour) {
        shift = tour.shift;
        weight = problem.objective().dutyWeight();
        longest =
                problem.travel().dependsOnTime() ? Double.POSITIVE_INFINITY : shift.maxDuty() + RouteCosting.TOLERANCE;
        int size = tour.size();
        figures = new double[FIGURES * (size + 1)];
        figures[FREE] = shift.start();
        figures[LEAVE_BY] = shift.underWay() ? shift.start() : Double.POSITIVE_INFINITY;
        figures[FIGURES * size + ARRIVE_BY] = shift.end();
        figures[FIGURES * size + EARLIEST_END] = Double.NEGATIVE_INFINITY;
        for (int visit = 0; visit < size; visit++) {
            lookBack(problem, tour, visit);
            lookAhead(problem, tour, size - 1 - visit);
        }
        present = size == 0
                ? 0
                : minutes(shift.start() + tour.get(0, Tour.DRIVE), tour.get(0, Tour.DRIVE), figures[LEAVE_BY], 0);
    }

    /** Returns the profile of a tour whose drives are known, or null if its length has neither price nor cap. */
    static @Nullable DutyProfile of(IndexedProblem problem, Tour tour) {
        return problem.objective().countsDuty(tour.shift) ? new DutyProfile(problem, tour) : null;
    }

    private void lookBack(IndexedProblem problem, Tour tour, int visit) {
        IndexedRequest request = problem.request(tour.visits[visit]);
        WindowSet.Span span = request.windows().spanFor(shift);
        double job = problem.duration(shift, request).mean;
        double drive = tour.get(visit, Tour.DRIVE);
        int before = FIGURES * visit;
        int after = before + FIGURES;
        figures[after + FREE] = later(figures[before + FREE] + drive, span.opens()) + job;
        figures[after + BUSY_BEFORE] = figures[before + BUSY_BEFORE] + drive + job;
        figures[after + LEAVE_BY] =
                earlier(figures[before + LEAVE_BY], span.closes() - figures[before + BUSY_BEFORE] - drive);
    }

    private void lookAhead(IndexedProblem problem, Tour tour, int visit) {
        IndexedRequest request = problem.request(tour.visits[visit]);
        WindowSet.Span span = request.windows().spanFor(shift);
        double busy = problem.duration(shift, request).mean + tour.get(visit + 1, Tour.DRIVE);
        int before = FIGURES * visit;
        int after = before + FIGURES;
        figures[before + BUSY_AFTER] = figures[after + BUSY_AFTER] + busy;
        figures[before + ARRIVE_BY] = earlier(span.closes(), figures[after + ARRIVE_BY] - busy);
        figures[before + EARLIEST_END] =
                later(figures[after + EARLIEST_END], span.opens() + figures[before + BUSY_AFTER]);
    }

    /** The cost of the tour's duty as it is. */
    double cost() {
        return weight * present;
    }

    /** Follows the mean day from a gap of a tour through new visits. An instance serves one thread. */
    static final class Clock {
        private double free;
        private double busy;
        private double leaveBy;

        void start(DutyProfile profile, int gap) {
            free = profile.figures[FIGURES * gap + FREE];
            busy = profile.figures[FIGURES * gap + BUSY_BEFORE];
            leaveBy = profile.figures[FIGURES * gap + LEAVE_BY];
        }

        void visit(double drive, WindowSet.Span span, double job) {
            leaveBy = earlier(leaveBy, span.closes() - busy - drive);
            busy += drive + job;
            free = later(free + drive, span.opens()) + job;
        }

        /** The change in the cost of duty if this drive rejoins the tour after a gap; infinite above the cap. */
        double rejoin(DutyProfile profile, double drive, int gap) {
            double minutes = profile.minutes(free + drive, busy + drive, leaveBy, gap);
            return minutes > profile.longest ? RouteCosting.INFEASIBLE : profile.weight * (minutes - profile.present);
        }
    }

    /**
     * The day's length, given the earliest arrival after a gap, and the busy minutes and latest leaving up to there.
     */
    private double minutes(double arrival, double busy, double leaveBy, int gap) {
        int after = FIGURES * gap;
        double end = later(arrival + figures[after + BUSY_AFTER], figures[after + EARLIEST_END]);
        double leaving = later(shift.start(), earlier(leaveBy, figures[after + ARRIVE_BY] - busy));
        return later(busy + figures[after + BUSY_AFTER], end - leaving);
    }

    // Math.max and Math.min also order NaN and the two zeros, which makes them several times slower.
    private static double later(double one, double other) {
        return one > other ? one : other;
    }

    private static double earlier(double one, double other) {
        return one < other ? one : other;
    }
}
