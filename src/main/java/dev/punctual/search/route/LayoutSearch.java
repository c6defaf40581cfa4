package dev.punctual.search.route;

import dev.punctual.risk.Lateness;
import dev.punctual.risk.moments.TimeMoments;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Pause;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks each visit's window and each pause's place on a route, and estimates what the route then costs.
 *
 * <p>A depth-first search carries the time along the route as {@link TimeMoments}. It looks first for layouts that keep
 * the risk limits and the caps on driving and duty, and among them for the cheapest. With nothing random its figures
 * are exact. The search's drafts are priced here, so it works on plain numbers, and fills a {@link RouteLayout} only to
 * measure duty. An instance serves one thread.
 */
final class LayoutSearch {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** After this many stops have been tried in vain, each choice takes only its most promising branch. */
    private static final int MOST_STOPS_TRIED = 2000;

    /** If a window's late probability is below this, later windows are tried only to shorten the day. */
    private static final double SAFE = 1e-6;

    /** A very small cost for ending later, which decides between layouts that otherwise cost the same. */
    private static final double COST_PER_MINUTE_OF_END = 1e-6;

    /** When branches are compared, times within this many minutes count as equal. */
    private static final double SAME_TIME = 0.5;

    /** Traffic hardly changes the spread of a time on a drive of fewer minutes than this. */
    private static final double SHORT_DRIVE = 10;

    private final IndexedProblem problem;
    private final TravelTimes travel;
    private final Objective objective;
    private final Leniency leniency;
    private final RouteLayout layout;
    private final LayoutRanking ranking = new LayoutRanking();
    private final RecentLayouts recent = new RecentLayouts();
    private final TimeMoments time = new TimeMoments(3);

    private IndexedShift shift;
    private int[] visits = {};

    /** The start, each visit's place, and the end. Leg i leads from place i to the next. */
    private int[] places = {};

    private double[] legs = {};

    /** The least cost of the legs from each one on. */
    private double[] drivingAhead = {};

    /** The {@link LayoutChoice}s so far. */
    private int[] path = {};

    /** For each visit, how another branch stood before it with all pauses taken. */
    private @Nullable Mark[] rivals = {};

    /** Whether only the best layout is wanted, and an earlier time never costs more. */
    private boolean dropsOvertaken;

    private boolean ranksSeveral;

    private double jobMinutes;
    private int stopsTried;

    /** Whether a layout is needed even if it breaks rules. */
    private boolean mustFind;

    /** The cost of the layout that was ranked last, without the cost for ending later. */
    private double plainCostOfBest;

    /** The cost of lateness so far, the minutes of driving so far, and how far limits have been exceeded. */
    private double risk;

    private double driving;
    private double excess;

    /** Where the search stands, to come back to after a branch. */
    private record Mark(double mean, double variance, double third, double risk, double driving, double excess) {}

    @SuppressWarnings("NullAway.Init") // Each search sets the shift.
    LayoutSearch(IndexedProblem problem, Leniency leniency) {
        this.problem = problem;
        this.leniency = leniency;
        travel = problem.travel();
        objective = problem.objective();
        layout = new RouteLayout(problem);
    }

    /**
     * The estimated cost of driving, lateness, workload and duty on the best layout. It is infinite if that is above
     * the cutoff, or if no layout keeps the rules.
     */
    double cost(IndexedShift on, int[] order, double cutoff) {
        if (!measureLegs(on, order) || drivingAhead[0] > cutoff) {
            return RouteCosting.INFEASIBLE;
        }
        search(1, 0, cutoff + COST_PER_MINUTE_OF_END * 2 * (on.end() - on.start()));
        if (ranking.size() == 0) {
            return RouteCosting.INFEASIBLE;
        }
        if (hasChoices(on)) {
            recent.put(CostCache.key(on, order), ranking.choices(0));
        }
        return plainCostOfBest;
    }

    /** The {@link LayoutChoice}s of the best layout, whether or not it keeps the rules. Valid until the next call. */
    int[] likeliest(IndexedShift on, int[] order) {
        if (!hasChoices(on)) {
            reserve(order.length);
            Arrays.fill(path, 0, order.length, 0);
            path[order.length] = LayoutChoice.END;
            return path;
        }
        long key = CostCache.key(on, order);
        int[] known = recent.get(key);
        return known != null ? known : recent.put(key, rank(on, order, 1).choices(0));
    }

    private boolean hasChoices(IndexedShift on) {
        return !on.pauses().isEmpty() || !problem.hasSingleWindows();
    }

    private void reserve(int stops) {
        if (path.length < stops + 2) {
            path = new int[2 * (stops + 2)];
            places = new int[path.length];
            legs = new double[path.length];
            drivingAhead = new double[path.length];
            rivals = new Mark[path.length];
        }
    }

    /** Ranks up to so many layouts, whether or not they keep the rules. There is always at least one. */
    LayoutRanking rank(IndexedShift on, int[] order, int count) {
        measureLegs(on, order);
        search(count, ANY, ANY);
        return ranking;
    }

    /** Returns whether every leg has a route. One without counts as taking no time. */
    private boolean measureLegs(IndexedShift on, int[] order) {
        shift = on;
        visits = order;
        int count = order.length;
        reserve(count + on.pauses().size());
        double perMinute = objective.travelWeight() * travel.leastFactor();
        boolean connected = true;
        jobMinutes = 0;
        places[count + 1] = on.to();
        drivingAhead[count + 1] = 0;
        for (int leg = count; leg >= 0; leg--) {
            places[leg] = leg == 0 ? on.from() : problem.request(order[leg - 1]).place();
            double minutes = places[leg] == places[leg + 1] ? 0 : travel.freeFlow(places[leg], places[leg + 1]);
            connected &= minutes != TravelMatrix.UNREACHABLE;
            legs[leg] = minutes == TravelMatrix.UNREACHABLE ? 0 : minutes;
            drivingAhead[leg] = drivingAhead[leg + 1] + perMinute * legs[leg];
            jobMinutes += leg == 0 ? 0 : problem.duration(on, problem.request(order[leg - 1])).mean;
        }
        return connected;
    }

    private void search(int count, double mostExcess, double mostCost) {
        ranking.start(count, mostExcess, mostCost);
        stopsTried = 0;
        ranksSeveral = count > 1;
        dropsOvertaken = count == 1
                && !shift.pauses().isEmpty()
                && problem.isRandom()
                && !objective.countsDuty(shift)
                && shift.maxTravel() == ANY;
        if (dropsOvertaken) {
            Arrays.fill(rivals, 0, visits.length + 1, null);
        }
        mustFind = mostExcess == ANY;
        time.set(shift.start(), 0, 0);
        risk = 0;
        driving = 0;
        excess = 0;
        explore(0, 0, false);
    }

    /**
     * Tries the ways to go on from before this visit.
     *
     * @param taken a bit for each pause that has been taken
     * @param driven whether the drive to the visit has been made
     */
    private void explore(int from, long taken, boolean driven) {
        int next = from;
        int pausesTaken = Long.bitCount(taken);
        boolean noPauseLeft = pausesTaken == shift.pauses().size();
        if (dropsOvertaken && noPauseLeft && !driven && isOvertaken(next)) {
            return;
        }
        for (; noPauseLeft && next < visits.length; next++) {
            IndexedRequest request = problem.request(visits[next]);
            WindowSet.Span span = request.windows().spanFor(shift);
            if (span.first() != span.last()) {
                break;
            }
            drive(next, driven && next == from);
            serve(request, span.opens(), span.closes());
            path[next + pausesTaken] = span.first();
            if (!isPromising(next + 1) || (dropsOvertaken && isOvertaken(next + 1))) {
                return;
            }
        }
        branch(next, taken, driven && next == from);
    }

    /** Tries going on without a pause, and then each pause that may come first. */
    private void branch(int next, long taken, boolean driven) {
        if (next == 0 && shift.committed() >= 0) {
            // No pause may come before a visit that the technician is already at or heading for.
            visit(next, taken, false, ANY);
            return;
        }
        List<Pause> pauses = shift.pauses();
        int urgent = Long.numberOfTrailingZeros(~taken);
        double deadline = urgent < pauses.size() ? pauses.get(urgent).closes() : ANY;
        Mark here = mark();
        // The latest plausible time at which the technician is free again after going on without a pause. A pause that
        // opens later than this can wait.
        double freeAgain = ANY;
        if (here.mean <= deadline + Lateness.TOLERANCE) {
            freeAgain = next == visits.length ? finish(taken) : visit(next, taken, driven, deadline);
        }
        for (int number = urgent; number < pauses.size(); number++) {
            Pause pause = pauses.get(number);
            if ((taken >>> number & 1) != 0
                    || pause.opens() > deadline
                    || (pause.opens() >= freeAgain && !mayLeaveFor(next))) {
                continue;
            }
            boolean mayDriveFirst =
                    !driven && next < visits.length && legs[next] > 0 && mayDriveFirst(next, pause, here);
            for (int afterDrive = mayDriveFirst ? 1 : 0; afterDrive >= 0 && mayBranch(); afterDrive--) {
                restore(here);
                drive(next, afterDrive == 0);
                rest(pause);
                path[next + Long.bitCount(taken)] = LayoutChoice.pause(number, afterDrive == 1);
                if (isPromising(driven || afterDrive == 1 ? next + 1 : next)) {
                    explore(next, taken | 1L << number, driven || afterDrive == 1);
                }
            }
        }
    }

    /**
     * Whether to try driving before the pause. That helps if the pause would otherwise have to wait, but nobody sets
     * out for it who can take it at the start and still be there when the first window opens.
     */
    private boolean mayDriveFirst(int next, Pause pause, Mark here) {
        if (here.mean >= pause.opens() || next > 0) {
            return here.mean < pause.opens();
        }
        double free = Math.max(pause.opens() + pause.length().mean, pause.resumes());
        return free + travel.minutes(places[0], places[1], legs[0], free)
                > problem.request(visits[0]).windows().spanFor(shift).opens();
    }

    /**
     * Whether leaving late may make a pause before this visit worth trying, although it opens long after the technician
     * could be there. A draft with random durations tries that only at the start.
     */
    private boolean mayLeaveFor(int next) {
        return next < visits.length
                && objective.countsDuty(shift)
                && (next == 0 || ranksSeveral || !problem.isRandom());
    }

    private boolean mayBranch() {
        return stopsTried < MOST_STOPS_TRIED + visits.length || (mustFind && ranking.size() == 0);
    }

    /** Tries the next visit in each promising window, and returns the latest plausible time at which the visit ends. */
    private double visit(int next, long taken, boolean driven, double deadline) {
        IndexedRequest request = problem.request(visits[next]);
        WindowSet windows = request.windows();
        WindowSet.Span span = windows.spanFor(shift);
        drive(next, driven);
        Mark arrived = mark();
        double freeAgain = Double.NEGATIVE_INFINITY;
        for (int window = span.first(); window <= span.last(); window++) {
            restore(arrived);
            double late = window < span.last() ? time.lateProbability(windows.closes(window)) : 0;
            if (late > 1 - SAFE && request.limit() < 1) {
                continue;
            }
            serve(request, windows.opens(window), windows.closes(window));
            freeAgain = time.mean() + 3 * time.sd();
            // A visit that runs past a pause's latest start comes after that pause.
            if (time.mean() <= deadline + Lateness.TOLERANCE && isPromising(next + 1)) {
                path[next + Long.bitCount(taken)] = window;
                explore(next + 1, taken, false);
            }
            if ((late < SAFE && !laterMayBeBetter()) || !mayBranch()) {
                break;
            }
        }
        return freeAgain;
    }

    /** Whether a later window can beat a safe one, by shortening the day or by avoiding traffic under a cap. */
    private boolean laterMayBeBetter() {
        return objective.countsDuty(shift) || (shift.maxTravel() < ANY && travel.dependsOnTime());
    }

    /**
     * Ends the route without the remaining pauses. That is allowed only if the route's mean end comes before all of
     * them fall due. Returns the time before which a pause must open to be still worth trying.
     */
    private double finish(long taken) {
        drive(visits.length, false);
        if (skipsPause(taken, time.mean())) {
            return ANY;
        }
        double due = RouteLayout.endDue(shift, taken);
        arrive(due, objective.overtimeWeight(), RouteLayout.endLimit(objective, shift, due));
        int length = visits.length + Long.bitCount(taken) + 1;
        path[length - 1] = LayoutChoice.END;
        double cost = costSoFar() + objective.workloadCost(shift, driving + jobMinutes);
        double forEnding = COST_PER_MINUTE_OF_END * (time.mean() - shift.start());
        if (ranking.admits(excess, cost + forEnding) && (objective.countsDuty(shift) || shift.maxTravel() < ANY)) {
            layout.lay(shift, visits, path);
            // Only an announced time of leaving can make the day end later than the search has assumed.
            if (shift.announcedDeparture() != null && skipsPause(taken, layout.meanEnd())) {
                return ANY;
            }
            excess += layout.minutesOverCaps();
            // Leaving later meets other traffic.
            cost += layout.waitsToLeave() && travel.dependsOnTime()
                    ? objective.travelWeight() * (layout.travelMinutes() - driving)
                    : 0;
            cost += objective.dutyWeight() == 0 ? 0 : objective.dutyWeight() * layout.expectedDutyMinutes();
        }
        if (ranking.admits(excess, cost + forEnding)) {
            ranking.add(path, length, excess, cost + forEnding);
            plainCostOfBest = cost;
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether a pause that has not been taken falls due before this end of the route. */
    private boolean skipsPause(long taken, double end) {
        List<Pause> pauses = shift.pauses();
        for (int number = 0; number < pauses.size(); number++) {
            if ((taken >>> number & 1) == 0 && end > pauses.get(number).closes() + Lateness.TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether another branch has come to this visit with all pauses taken, and no later and no dearer. If not, this
     * branch becomes the one to beat.
     */
    private boolean isOvertaken(int next) {
        Mark rival = rivals[next];
        if (rival != null
                && rival.excess <= excess
                && rival.risk <= risk
                && rival.mean <= time.mean() + SAME_TIME
                && rival.mean + 2 * Math.sqrt(rival.variance) <= time.mean() + 2 * time.sd() + SAME_TIME) {
            return true;
        }
        rivals[next] = mark();
        return false;
    }

    private boolean isPromising(int nextLeg) {
        return ranking.admits(excess, costSoFar() + drivingAhead[nextLeg]);
    }

    private double costSoFar() {
        return leniency.trust() * risk + objective.travelWeight() * driving;
    }

    private void drive(int leg, boolean alreadyDriven) {
        double freeFlow = legs[leg];
        if (alreadyDriven || freeFlow == 0) {
            return;
        }
        double minutes = travel.minutes(places[leg], places[leg + 1], freeFlow, time.mean());
        double slope = 0;
        if (freeFlow > SHORT_DRIVE && time.variance() > 1 && travel.dependsOnTime()) {
            double reach = 3 * time.sd();
            slope = (travel.minutes(places[leg], places[leg + 1], freeFlow, time.mean() + reach) - minutes) / reach;
        }
        time.drive(minutes, slope, problem.spread(places[leg], places[leg + 1]));
        driving += minutes;
    }

    private void serve(IndexedRequest request, double opens, double closes) {
        arrive(closes, request.weight(), request.limit());
        time.waitUntil(opens);
        time.serve(problem.duration(shift, request));
    }

    private void rest(Pause pause) {
        arrive(pause.closes(), 1, objective.maxLateProbability());
        time.waitUntil(pause.opens());
        time.serve(pause.length());
        time.waitUntil(pause.resumes());
    }

    /** Counts the lateness at a stop that is due at this time. */
    private void arrive(double due, double weight, double limit) {
        stopsTried++;
        double minutes = time.lateMinutes(due);
        if (minutes > 0) {
            risk += weight * minutes;
            double failureLimit = objective.maxFailureProbability();
            double tolerated = leniency.tolerated(limit < failureLimit ? limit : failureLimit);
            if (time.mayBeLateMoreOftenThan(tolerated, due)) {
                excess += Math.max(0, time.lateProbability(due) - tolerated);
            }
        }
    }

    private Mark mark() {
        return new Mark(time.mean(), time.variance(), time.third(), risk, driving, excess);
    }

    private void restore(Mark mark) {
        time.set(mark.mean, mark.variance, mark.third);
        risk = mark.risk;
        driving = mark.driving;
        excess = mark.excess;
    }
}
