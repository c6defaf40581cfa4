package dev.punctual.search.alns.screen;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.moments.TimeMoments;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Pause;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.LayoutChoice;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelTimes;
import java.util.Arrays;
import java.util.List;

/** Makes tours with the figures that the {@link MomentScreen} reads. An instance serves one thread. */
final class MomentFigures {
    /** A due time's risk is judged by its slack minus this many standard deviations of the work before it. */
    private static final double DEVIATIONS = 2;

    /** The tour figures for the variance and the third central moment of the departure. */
    static final int VARIANCE = Tour.OWN_FIGURES;

    static final int THIRD = VARIANCE + 1;

    /** The cost of lateness at the visits before the gap. */
    static final int RISK_BEFORE = THIRD + 1;

    /** The cost of lateness that a change up to this gap is compared with. */
    static final int BASELINE = RISK_BEFORE + 1;

    /** The length of the next break that has not been taken before the gap, and when it opens. */
    static final int BREAK_MINUTES = BASELINE + 1;

    static final int BREAK_OPENS = BREAK_MINUTES + 1;

    /**
     * A later due time takes five figures: the latest arrival after the gap that meets it with mean durations, the
     * variance and third moment of the work until then, the cost of a minute late, and the tolerated late probability.
     */
    static final int DUE_VARIANCE = 1;

    static final int DUE_THIRD = 2;
    static final int DUE_WEIGHT = 3;
    static final int DUE_LIMIT = 4;
    private static final int DUE_FIGURES = 5;

    static final int END_DUE = BREAK_OPENS + 1;
    static final int VISIT_DUE = END_DUE + DUE_FIGURES;
    private static final int FIGURES = VISIT_DUE + DUE_FIGURES;

    private final IndexedProblem problem;
    private final TravelTimes travel;
    private final Objective objective;
    private final RouteCosting costing;
    private final boolean drafting;
    private final TimeMoments time;

    /** For the tour that is being made: the minutes of the breaks in each gap, and of each drive on empty roads. */
    private double[] breakMinutes = {};

    private double[] legs = {};

    MomentFigures(IndexedProblem problem, RouteCosting costing) {
        this.problem = problem;
        this.costing = costing;
        drafting = costing.hasDrafts();
        travel = problem.travel();
        objective = problem.objective();
        time = new TimeMoments(costing.moments());
    }

    /** Makes a tour with all figures but {@link #BASELINE}. */
    Tour tour(IndexedShift shift, int[] visits, double cost) {
        Tour tour = new Tour(problem, shift, visits, cost, FIGURES);
        if (breakMinutes.length <= visits.length) {
            breakMinutes = new double[2 * visits.length + 1];
            legs = new double[breakMinutes.length];
        }
        Arrays.fill(breakMinutes, 0, visits.length + 1, 0);
        if (drafting && !shift.pauses().isEmpty()) {
            placeBreaks(tour);
        }
        lookBack(tour);
        lookAhead(tour);
        tour.duty = DutyProfile.of(problem, tour);
        return tour;
    }

    /** Notes the gap of each break. The first break that the route is too short for goes in the last gap. */
    private void placeBreaks(Tour tour) {
        List<Pause> pauses = tour.shift.pauses();
        int gap = 0;
        int filled = 0;
        long taken = 0;
        int[] choices = tour.size() == 0 ? new int[] {LayoutChoice.END} : costing.draftLayout(tour.shift, tour.visits);
        for (int step = 0; choices[step] != LayoutChoice.END; step++) {
            if (LayoutChoice.isVisit(choices[step])) {
                gap++;
            } else {
                taken |= 1L << LayoutChoice.pauseNumber(choices[step]);
                filled = noteBreak(tour, pauses.get(LayoutChoice.pauseNumber(choices[step])), filled, gap);
            }
        }
        int untaken = Long.numberOfTrailingZeros(~taken);
        if (untaken < pauses.size()) {
            noteBreak(tour, pauses.get(untaken), filled, tour.size());
        }
    }

    /** Notes a pause in its gap, and as the next break of the gaps up to there. Returns the first gap without one. */
    private int noteBreak(Tour tour, Pause pause, int fromGap, int gap) {
        if (pause.isAbsence()) {
            return fromGap;
        }
        breakMinutes[gap] += pause.length().mean;
        for (int earlier = fromGap; earlier <= gap; earlier++) {
            tour.set(earlier, BREAK_MINUTES, pause.length().mean);
            tour.set(earlier, BREAK_OPENS, pause.opens());
        }
        return gap + 1;
    }

    private void lookBack(Tour tour) {
        IndexedShift shift = tour.shift;
        int[] places = tour.places;
        time.set(shift.start(), 0, 0);
        double risk = 0;
        double plainCost = shift.fixedCost();
        tour.set(0, Tour.DEPARTURE, shift.start());
        for (int gap = 0; gap <= tour.size() && tour.size() > 0; gap++) {
            legs[gap] = travel.freeFlow(places[gap], places[gap + 1]);
            double drive = travel.minutes(places[gap], places[gap + 1], legs[gap], time.mean());
            tour.set(gap, Tour.DRIVE, drive);
            tour.driveAndJobMinutes += drive;
            plainCost += objective.travelWeight() * drive;
            if (gap < tour.size()) {
                IndexedRequest request = problem.request(tour.visits[gap]);
                WindowSet.Span span = request.windows().spanFor(shift);
                ServiceDistribution distribution = problem.duration(shift, request);
                time.add(drive, 0, 0);
                if (breakMinutes[gap] > 0) {
                    time.waitUntil(tour.get(gap, BREAK_OPENS));
                    time.add(breakMinutes[gap], 0, 0);
                }
                risk += request.weight() * time.lateMinutes(span.closes());
                time.waitUntil(span.opens());
                time.serve(distribution);
                tour.set(gap + 1, Tour.DEPARTURE, time.mean());
                tour.set(gap + 1, VARIANCE, time.variance());
                tour.set(gap + 1, THIRD, time.third());
                tour.set(gap + 1, RISK_BEFORE, risk);
                tour.driveAndJobMinutes += distribution.mean();
                plainCost += request.assignmentCost(shift);
            }
        }
        tour.risk = Math.max(0, tour.cost - plainCost - objective.workloadCost(shift, tour.driveAndJobMinutes));
    }

    private void lookAhead(Tour tour) {
        IndexedShift shift = tour.shift;
        int last = tour.size();
        setDue(tour, last, END_DUE, shift.end(), objective.overtimeWeight(), objective.maxOvertimeProbability());
        setDue(tour, last, VISIT_DUE, Double.POSITIVE_INFINITY, 0, 1);
        for (int gap = last; gap >= 0; gap--) {
            if (gap < last) {
                IndexedRequest request = problem.request(tour.visits[gap]);
                ServiceDistribution distribution = problem.duration(shift, request);
                carryBack(tour, gap, END_DUE, distribution);
                carryBack(tour, gap, VISIT_DUE, distribution);
                double closes = request.windows().spanFor(shift).closes();
                // A new visit would add variance too. This visit's variance stands in for it.
                double earlier = tour.get(gap, VARIANCE) + distribution.variance();
                if (closes - DEVIATIONS * Math.sqrt(earlier)
                        < tour.get(gap, VISIT_DUE)
                                - DEVIATIONS * Math.sqrt(earlier + tour.get(gap, VISIT_DUE + DUE_VARIANCE))) {
                    setDue(tour, gap, VISIT_DUE, closes, request.weight(), request.limit());
                }
            }
            tour.set(gap, END_DUE, tour.get(gap, END_DUE) - breakMinutes[gap]);
            tour.set(gap, VISIT_DUE, tour.get(gap, VISIT_DUE) - breakMinutes[gap]);
            tour.set(gap, Tour.LATEST, Math.min(tour.get(gap, END_DUE), tour.get(gap, VISIT_DUE)));
        }
    }

    private void setDue(Tour tour, int gap, int due, double closes, double weight, double limit) {
        tour.set(gap, due, closes);
        tour.set(gap, due + DUE_VARIANCE, 0);
        tour.set(gap, due + DUE_THIRD, 0);
        tour.set(gap, due + DUE_WEIGHT, weight);
        tour.set(gap, due + DUE_LIMIT, tolerated(limit));
    }

    double tolerated(double limit) {
        return drafting ? costing.toleratedInDrafts(limit) : costing.tolerated(limit);
    }

    /** Moves a due time from the gap after a visit to the gap before it. */
    private void carryBack(Tour tour, int gap, int due, ServiceDistribution job) {
        double latest = tour.get(gap + 1, due);
        int from = tour.places[gap + 1];
        int to = tour.places[gap + 2];
        double drive = tour.get(gap + 1, Tour.DRIVE);
        if (latest < Double.POSITIVE_INFINITY && travel.dependsOnTime()) {
            drive = travel.minutes(from, to, legs[gap + 1], latest - drive);
        }
        latest -= drive;
        tour.set(gap, due, latest - job.mean());
        tour.set(gap, due + DUE_VARIANCE, tour.get(gap + 1, due + DUE_VARIANCE) + job.variance());
        tour.set(gap, due + DUE_THIRD, tour.get(gap + 1, due + DUE_THIRD) + job.third());
        tour.set(gap, due + DUE_WEIGHT, tour.get(gap + 1, due + DUE_WEIGHT));
        tour.set(gap, due + DUE_LIMIT, tour.get(gap + 1, due + DUE_LIMIT));
    }
}
