package dev.punctual.search.route;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.moments.TimeMoments;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Pause;
import dev.punctual.search.problem.WindowSet;
import java.util.List;

/**
 * Picks each visit's window and each pause's place on a route. A depth-first search minimises the lateness, as
 * {@link TimeMoments} estimates it, and then the time of the route's end. With nothing random it finds an on-time
 * layout whenever one exists.
 */
final class LayoutChoices {
    /** After this many stops have been tried, each choice takes only its most promising branch. */
    private static final int MOST_STOPS_TRIED = 2000;

    /** The cost per unit of late probability above a stop's limit, large enough to outweigh ordinary lateness. */
    private static final double RULE_BROKEN = 1e6;

    /** A small cost for ending later, which decides between layouts that are about equally late. */
    private static final double COST_PER_MINUTE_OF_END = 0.01;

    /** If a window's late probability is below this, later windows are not tried. */
    private static final double SAFE = 1e-3;

    private final IndexedProblem problem;
    private final RouteLayout layout;
    private final TimeMoments time = new TimeMoments(3);

    private int[] visits = {};

    /**
     * The choices so far. Each is a window's number for a visit, or -1 - (2 x number + d) for a pause, where d is 1 if
     * the pause is taken after the drive.
     */
    private int[] path = {};

    private int[] bestPath = {};
    private int bestDepth;
    private double bestCost;
    private int stopsTried;

    LayoutChoices(IndexedProblem problem, RouteLayout layout) {
        this.problem = problem;
        this.layout = layout;
    }

    void layBest(IndexedShift shift, int[] order) {
        visits = order;
        if (path.length < order.length + shift.pauses().size()) {
            path = new int[2 * (order.length + shift.pauses().size())];
            bestPath = new int[path.length];
        }
        bestCost = Double.POSITIVE_INFINITY;
        stopsTried = 0;
        layout.itinerary().truncate(0);
        time.set(shift.start(), 0, 0);
        explore(shift, 0, 0, shift.from(), 0);
        replay(shift);
    }

    private void explore(IndexedShift shift, int next, long taken, int place, double cost) {
        int depth = next + Long.bitCount(taken);
        int stops = layout.itinerary().size();
        double mean = time.mean();
        double variance = time.variance();
        double third = time.third();
        if (cost + COST_PER_MINUTE_OF_END * (mean - shift.start()) >= bestCost) {
            return;
        }
        if (next == 0 && shift.committed() >= 0) {
            // No pause may come before a visit that the technician is already at or heading for.
            visit(shift, next, taken, cost, Double.POSITIVE_INFINITY);
            return;
        }
        List<Pause> pauses = shift.pauses();
        int urgent = Long.numberOfTrailingZeros(~taken);
        double deadline = urgent < pauses.size() ? pauses.get(urgent).closes() : Double.POSITIVE_INFINITY;

        // The latest plausible time at which the technician is free again after going on without a pause. A pause that
        // opens later than this can wait.
        double freeAgain = Double.POSITIVE_INFINITY;
        if (mean <= deadline + Lateness.TOLERANCE) {
            freeAgain = next == visits.length
                    ? finish(shift, taken, depth, cost)
                    : visit(shift, next, taken, cost, deadline);
        }
        for (int number = urgent; number < pauses.size(); number++) {
            Pause pause = pauses.get(number);
            if ((taken >>> number & 1) != 0 || pause.opens() > deadline || pause.opens() >= freeAgain) {
                continue;
            }
            // Driving first only helps if the pause would otherwise have to wait.
            int nextPlace = next < visits.length ? problem.request(visits[next]).place() : place;
            for (int afterDrive = nextPlace != place && mean < pause.opens() ? 1 : 0;
                    afterDrive >= 0 && mayBranch();
                    afterDrive--) {
                layout.itinerary().truncate(stops);
                time.set(mean, variance, third);
                int where = afterDrive == 1 ? nextPlace : place;
                layout.addPause(shift, number, where);
                path[depth] = -1 - (2 * number + afterDrive);
                explore(shift, next, taken | 1L << number, where, cost + pass(stops));
            }
        }
    }

    private boolean mayBranch() {
        return stopsTried < MOST_STOPS_TRIED || bestCost == Double.POSITIVE_INFINITY;
    }

    /** Tries the next visit in each promising window, and returns the latest plausible time at which the visit ends. */
    private double visit(IndexedShift shift, int next, long taken, double cost, double deadline) {
        IndexedRequest request = problem.request(visits[next]);
        WindowSet.Span span = request.windows().spanFor(shift);
        int stops = layout.itinerary().size();
        double mean = time.mean();
        double variance = time.variance();
        double third = time.third();
        double freeAgain = Double.NEGATIVE_INFINITY;
        for (int window = span.first(); window <= span.last(); window++) {
            layout.itinerary().truncate(stops);
            time.set(mean, variance, third);
            layout.addVisit(shift, request, window);
            time.drive(layout.itinerary(), stops);
            double late = time.lateProbability(request.windows().closes(window));
            if (late > Math.min(request.limit(), 1 - SAFE) && window < span.last()) {
                continue;
            }
            double costSoFar = cost + serve(stops);
            freeAgain = time.mean() + 3 * Math.sqrt(time.variance());
            // A visit that runs past a pause's latest start comes after that pause.
            if (time.mean() <= deadline + Lateness.TOLERANCE) {
                path[next + Long.bitCount(taken)] = window;
                explore(shift, next + 1, taken, request.place(), costSoFar);
            }
            if (late < SAFE || !mayBranch()) {
                break;
            }
        }
        return freeAgain;
    }

    /**
     * Ends the route without the remaining pauses. That is allowed only if the route's mean end comes before all of
     * them fall due.
     */
    private double finish(IndexedShift shift, long taken, int depth, double cost) {
        int stops = layout.itinerary().size();
        layout.addEnd(shift, endDue(shift, taken));
        double total = cost + pass(stops);
        total += COST_PER_MINUTE_OF_END * (time.mean() - shift.start());
        for (int number = 0; number < shift.pauses().size(); number++) {
            if ((taken >>> number & 1) == 0
                    && time.mean() > shift.pauses().get(number).closes() + Lateness.TOLERANCE) {
                return Double.POSITIVE_INFINITY;
            }
        }
        if (total < bestCost) {
            bestCost = total;
            System.arraycopy(path, 0, bestPath, 0, depth);
            bestDepth = depth;
        }
        return Double.NEGATIVE_INFINITY;
    }

    /**
     * When the route is due to end: at the shift's end, or at the start of the first absence that it does not resume
     * after.
     */
    private static double endDue(IndexedShift shift, long taken) {
        for (int number = 0; number < shift.pauses().size(); number++) {
            if ((taken >>> number & 1) == 0 && shift.pauses().get(number).isAbsence()) {
                return shift.pauses().get(number).closes();
            }
        }
        return shift.end();
    }

    /** Carries the time through the stops from this one on, and returns the cost of their lateness. */
    private double pass(int fromStop) {
        double cost = 0;
        for (int stop = fromStop; stop < layout.itinerary().size(); stop++) {
            time.drive(layout.itinerary(), stop);
            cost += serve(stop);
        }
        return cost;
    }

    private double serve(int stop) {
        Itinerary itinerary = layout.itinerary();
        stopsTried++;
        double closes = itinerary.closes(stop);
        double cost = itinerary.weight(stop) * time.lateMinutes(closes);
        if (layout.limit(stop) < 1) {
            cost += RULE_BROKEN * Math.max(0, time.lateProbability(closes) - layout.limit(stop));
        }
        time.waitUntil(itinerary.opens(stop));
        time.serve(itinerary.service(stop));
        return cost;
    }

    private void replay(IndexedShift shift) {
        layout.itinerary().truncate(0);
        int next = 0;
        long taken = 0;
        int place = shift.from();
        for (int depth = 0; depth < bestDepth; depth++) {
            int choice = bestPath[depth];
            if (choice >= 0) {
                IndexedRequest request = problem.request(visits[next++]);
                layout.addVisit(shift, request, choice);
                place = request.place();
            } else {
                int number = (-1 - choice) / 2;
                place = (-1 - choice) % 2 == 1 ? problem.request(visits[next]).place() : place;
                layout.addPause(shift, number, place);
                taken |= 1L << number;
            }
        }
        layout.addEnd(shift, endDue(shift, taken));
    }
}
