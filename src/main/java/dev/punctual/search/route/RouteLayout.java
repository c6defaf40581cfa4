package dev.punctual.search.route;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.moments.TimeMoments;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Pause;
import java.util.Arrays;

/**
 * One way to work a route: its visits in their windows, its pauses in their places, and the time of leaving. It holds
 * that as an {@link Itinerary}, and measures the day on which everything takes its mean time. An instance serves one
 * thread, and holds the route that was laid last.
 */
public final class RouteLayout {
    /** What a stop of the itinerary stands for. */
    public enum Kind {
        VISIT,
        BREAK,
        ABSENCE,
        /** The end of an absence. */
        RETURN,
        /** A wait at the start until it is time to leave. */
        DEPARTURE,
        END
    }

    private final IndexedProblem problem;
    private final Itinerary itinerary;
    private final Departure departure;
    private final TimeMoments time = new TimeMoments(3);

    private Kind[] kinds = new Kind[16];
    private int[] subjects = new int[16];
    private int[] windows = new int[16];
    private double[] limits = new double[16];

    private double travelMinutes;
    private double driveAndJobMinutes;
    private double meanEnd;
    private double leaveAt;
    private IndexedShift shift;

    @SuppressWarnings("NullAway.Init") // Laying a route sets the shift.
    RouteLayout(IndexedProblem problem) {
        this.problem = problem;
        itinerary = problem.newItinerary();
        departure = new Departure(itinerary);
    }

    /**
     * Lays out the visits by these {@link LayoutChoice}s. The technician leaves just in time for the first stop, or later
     * still if the day's length has a price or a cap.
     */
    void lay(IndexedShift on, int[] visits, int[] choices) {
        shift = on;
        addStops(visits, choices, -1);
        measureMeanDay();
        int first = firstStopAway();
        leaveAt = on.underWay() ? on.start() : departure.justInTime(first);
        if (on.underWay() || problem.criterion() != null || !problem.objective().countsDuty(on)) {
            return;
        }
        double later = Math.max(leaveAt, preferredDeparture(visits, first));
        if (isOverCap(later)) {
            // The margins give way to the cap, and the risk limits then decide whether the route may be worked.
            later = Math.max(later, Math.min(meanEnd - on.maxDuty(), departure.onMeans(first, meanEnd)));
        }
        if (later > leaveAt || problem.objective().dutyWeight() > 0) {
            leaveAt = later;
            addStops(visits, choices, first);
            measureMeanDay();
        }
    }

    /**
     * The time of leaving if no cap is in the way; it may be before the earliest that makes sense. A time that has been
     * announced stands for as long as it is safe, so that one change does not move the whole day.
     */
    private double preferredDeparture(int[] visits, int first) {
        if (shift.begun()
                && visits.length > 0
                && problem.request(visits[0]).priorPlace().shift() != shift.index()) {
            return leaveAt;
        }
        Double announced = shift.announcedDeparture();
        if (announced != null) {
            return Math.min(announced, departure.withMargins(first, shift.end()));
        }
        return problem.objective().dutyWeight() > 0 || isOverCap(leaveAt)
                ? departure.withMargins(first, meanEnd)
                : leaveAt;
    }

    private boolean isOverCap(double leaving) {
        return meanEnd - leaving > shift.maxDuty() + RouteCosting.TOLERANCE;
    }

    /** Fills the itinerary. The technician waits until {@link #leaveAt} before this stop, if there is such a stop. */
    private void addStops(int[] visits, int[] choices, int waitBefore) {
        itinerary.leave(shift.from(), shift.start());
        int next = 0;
        long taken = 0;
        int place = shift.from();
        for (int step = 0; choices[step] != LayoutChoice.END; step++) {
            if (itinerary.size() == waitBefore) {
                addWait(Kind.DEPARTURE, -1, place, leaveAt);
            }
            int choice = choices[step];
            if (LayoutChoice.isVisit(choice)) {
                IndexedRequest request = problem.request(visits[next++]);
                addVisit(request, choice);
                place = request.place();
            } else {
                place = LayoutChoice.isAfterDrive(choice)
                        ? problem.request(visits[next]).place()
                        : place;
                addPause(LayoutChoice.pauseNumber(choice), place);
                taken |= 1L << LayoutChoice.pauseNumber(choice);
            }
        }
        double due = endDue(shift, taken);
        label(Kind.END, -1, endLimit(problem.objective(), shift, due));
        itinerary.add(
                shift.to(),
                Double.NEGATIVE_INFINITY,
                due,
                ServiceDistribution.ZERO,
                problem.objective().overtimeWeight());
    }

    /**
     * When the route is due to end: at the shift's end, or at the start of the first absence that it does not resume
     * after.
     */
    static double endDue(IndexedShift shift, long taken) {
        for (int number = 0; number < shift.pauses().size(); number++) {
            if ((taken >>> number & 1) == 0 && shift.pauses().get(number).isAbsence()) {
                return shift.pauses().get(number).closes();
            }
        }
        return shift.end();
    }

    /** The limit on the late probability of an end that is due at this time. Running into an absence is no overtime. */
    static double endLimit(Objective objective, IndexedShift shift, double due) {
        return due < shift.end() ? objective.maxLateProbability() : objective.maxOvertimeProbability();
    }

    private void addVisit(IndexedRequest request, int window) {
        label(Kind.VISIT, request.index(), request.limit());
        windows[itinerary.size()] = window;
        itinerary.add(
                request.place(),
                request.windows().opens(window),
                request.windows().closes(window),
                problem.duration(shift, request),
                request.weight());
        itinerary.nameJob(request.index());
    }

    private void addPause(int number, int place) {
        Pause pause = shift.pauses().get(number);
        label(
                pause.isAbsence() ? Kind.ABSENCE : Kind.BREAK,
                number,
                problem.objective().maxLateProbability());
        itinerary.add(place, pause.opens(), pause.closes(), pause.length(), 1);
        if (pause.isAbsence()) {
            addWait(Kind.RETURN, number, place, pause.resumes());
        }
    }

    private void addWait(Kind kind, int subject, int place, double until) {
        label(kind, subject, 1);
        itinerary.add(place, until, Double.POSITIVE_INFINITY, ServiceDistribution.ZERO, 0);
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
        double now = itinerary.departure();
        double travel = 0;
        double service = 0;
        for (int stop = 0; stop < itinerary.size(); stop++) {
            double drive = itinerary.drive(stop, now);
            travel += drive;
            now = now + drive > itinerary.opens(stop) ? now + drive : itinerary.opens(stop);
            double minutes = itinerary.service(stop).mean();
            service += kinds[stop] == Kind.VISIT ? minutes : 0;
            now += minutes;
        }
        travelMinutes = travel;
        driveAndJobMinutes = travel + service;
        meanEnd = now;
    }

    /** Whether the itinerary holds a wait until it is time to leave. */
    boolean waitsToLeave() {
        int first = firstStopAway();
        return first > 0 && kinds[first - 1] == Kind.DEPARTURE;
    }

    /** The stop for which the technician sets out. Those before it are taken at the start. */
    public int firstStopAway() {
        int stop = 0;
        while (kinds[stop] != Kind.VISIT && kinds[stop] != Kind.END && itinerary.place[stop] == shift.from()) {
            stop++;
        }
        return stop;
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

    /** The cost of the mean day's driving and workload. */
    double plainCost() {
        Objective objective = problem.objective();
        return objective.travelWeight() * travelMinutes + objective.workloadCost(shift, driveAndJobMinutes);
    }

    /** When the technician sets out. For one who already has, this is the start of what is left of the shift. */
    public double leaveAt() {
        return leaveAt;
    }

    double meanEnd() {
        return meanEnd;
    }

    /** The minutes on the mean day from leaving to the route's end. This is what a cap on duty limits. */
    public double dutyMinutes() {
        return meanEnd - leaveAt;
    }

    /** An estimate of the expected minutes from leaving to the route's end. Waiting makes it exceed the mean day's. */
    double expectedDutyMinutes() {
        if (problem.criterion() != null || !problem.isRandom()) {
            return dutyMinutes();
        }
        time.set(itinerary.departure(), 0, 0);
        for (int stop = 0; stop < itinerary.size(); stop++) {
            time.drive(itinerary, stop);
            time.waitUntil(itinerary.opens(stop));
            time.serve(itinerary.service(stop));
        }
        return time.mean() - leaveAt;
    }

    /** The minutes by which the mean day exceeds the shift's caps on driving and duty. */
    double minutesOverCaps() {
        return Math.max(0, travelMinutes - shift.maxTravel() - RouteCosting.TOLERANCE)
                + Math.max(0, dutyMinutes() - shift.maxDuty() - RouteCosting.TOLERANCE);
    }
}
