package dev.punctual.search.route;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Pause;
import dev.punctual.search.problem.WindowSet;
import java.util.Arrays;

/**
 * Turns a shift and an order of visits into an itinerary, and measures the day on which everything takes its mean time.
 * The order alone decides the result, so a plan evaluates to the figures that it was solved with. An instance serves
 * one thread, and holds the route that was laid last.
 */
public final class RouteLayout {
    /** What a stop of the itinerary stands for. */
    public enum Kind {
        VISIT,
        BREAK,
        ABSENCE,
        /** The end of an absence. */
        RETURN,
        END
    }

    private final IndexedProblem problem;
    private final Itinerary itinerary;
    private final LayoutChoices choices;

    private Kind[] kinds = new Kind[16];
    private int[] subjects = new int[16];
    private int[] windows = new int[16];
    private double[] limits = new double[16];

    private double travelMinutes;
    private double driveAndJobMinutes;
    private double dutyMinutes;

    public RouteLayout(IndexedProblem problem) {
        this.problem = problem;
        itinerary = problem.newItinerary();
        choices = new LayoutChoices(problem, this);
    }

    public void lay(IndexedShift shift, int[] visits) {
        itinerary.leave(shift.from(), shift.start());
        if (!layWithoutChoices(shift, visits)) {
            choices.layBest(shift, visits);
        }
        measureMeanDay();
    }

    /**
     * Lays out a route that leaves nothing to choose. Returns false if there is a pause to place or a window to pick.
     */
    private boolean layWithoutChoices(IndexedShift shift, int[] visits) {
        if (!shift.pauses().isEmpty()) {
            return false;
        }
        for (int i = 0; i < visits.length; i++) {
            IndexedRequest request = problem.request(visits[i]);
            WindowSet.Span span = request.windows().spanFor(shift);
            if (span.first() != span.last()) {
                return false;
            }
            addVisit(shift, request, span.first());
        }
        addEnd(shift, shift.end());
        return true;
    }

    void addVisit(IndexedShift shift, IndexedRequest request, int window) {
        label(Kind.VISIT, request.index(), request.limit());
        windows[itinerary.size()] = window;
        itinerary.add(
                request.place(),
                request.windows().opens(window),
                request.windows().closes(window),
                distributionOf(shift, request),
                request.weight());
        itinerary.nameJob(request.index());
    }

    private ServiceDistribution distributionOf(IndexedShift shift, IndexedRequest request) {
        ServiceDistribution distribution = request.distribution(shift);
        // A dispatcher's own plan may break the rules and must still get figures.
        return distribution != null
                ? distribution
                : problem.qualifications()
                        .distribution(request.source(), shift.source().technicianId());
    }

    void addPause(IndexedShift shift, int number, int place) {
        Pause pause = shift.pauses().get(number);
        label(
                pause.isAbsence() ? Kind.ABSENCE : Kind.BREAK,
                number,
                problem.objective().maxLateProbability());
        itinerary.add(place, pause.opens(), pause.closes(), pause.length(), 1);
        if (pause.isAbsence()) {
            label(Kind.RETURN, number, 1);
            itinerary.add(place, pause.resumes(), Double.POSITIVE_INFINITY, ServiceDistribution.ZERO, 0);
        }
    }

    void addEnd(IndexedShift shift, double due) {
        Objective objective = problem.objective();
        label(Kind.END, -1, objective.maxLateProbability());
        itinerary.add(shift.to(), Double.NEGATIVE_INFINITY, due, ServiceDistribution.ZERO, objective.overtimeWeight());
    }

    private void label(Kind kind, int subject, double limit) {
        int stop = itinerary.size();
        if (stop == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * stop);
            subjects = Arrays.copyOf(subjects, 2 * stop);
            windows = Arrays.copyOf(windows, 2 * stop);
            limits = Arrays.copyOf(limits, 2 * stop);
        }
        kinds[stop] = kind;
        subjects[stop] = subject;
        limits[stop] = limit;
    }

    private void measureMeanDay() {
        double time = itinerary.departure();
        double travel = 0;
        double service = 0;
        double dutyStart = Double.NaN;
        for (int stop = 0; stop < itinerary.size(); stop++) {
            double drive = itinerary.drive(stop, time);
            travel += drive;
            time = time + drive > itinerary.opens(stop) ? time + drive : itinerary.opens(stop);
            double minutes = itinerary.service(stop).mean();
            if (kinds[stop] == Kind.VISIT) {
                dutyStart = Double.isNaN(dutyStart) ? time - travel : dutyStart;
                service += minutes;
            }
            time += minutes;
        }
        travelMinutes = travel;
        driveAndJobMinutes = travel + service;
        dutyMinutes = time - dutyStart;
    }

    public Itinerary itinerary() {
        return itinerary;
    }

    public Kind kind(int stop) {
        return kinds[stop];
    }

    /** The index of a visit's request, or the number of a pause in its shift. */
    public int subject(int stop) {
        return subjects[stop];
    }

    /** Which of its request's windows a visit is promised. */
    public int window(int stop) {
        return windows[stop];
    }

    /** The most that the stop's late probability may be. */
    public double limit(int stop) {
        return limits[stop];
    }

    public double travelMinutes() {
        return travelMinutes;
    }

    /** The minutes of driving and jobs on the mean day. */
    public double driveAndJobMinutes() {
        return driveAndJobMinutes;
    }

    /** The minutes on the mean day from leaving, just in time for the first visit, to the route's end. */
    public double dutyMinutes() {
        return dutyMinutes;
    }
}
