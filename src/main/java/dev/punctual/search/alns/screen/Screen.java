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
import dev.punctual.travel.TravelTimes;

/** Judges in constant time what putting a request into a tour would cost, so that few changes need a full costing. */
public sealed interface Screen permits WindowScreen, MomentScreen, TypicalDayScreen {
    static Screen of(IndexedProblem problem, RouteCosting costing) {
        Criterion criterion = problem.criterion();
        if (criterion != null) {
            return new TypicalDayScreen(problem, criterion);
        }
        return problem.hasCertainHardWindows() ? new WindowScreen(problem) : new MomentScreen(problem, costing);
    }

    /** Makes a tour, with the figures that this screen reads. */
    Tour tour(IndexedShift shift, int[] visits, double cost);

    /**
     * An estimate of the change in cost when the request replaces the visits between two gaps, or goes into
     * a gap if the two are the same. The result may be infinite for any change above the cutoff. The cost of assigning
     * the request to the shift, and the rules that do not depend on the order of visits, are left to the caller.
     * The estimate is optimistic unless the search works with drafts.
     */
    double change(
            Tour tour,
            int fromGap,
            int toGap,
            IndexedRequest request,
            ServiceDistribution distribution,
            WindowSet.Span span,
            double cutoff);

    /** The first gap of a range after which there may be time to go on from a job that ends no sooner than this. */
    default int firstGap(Tour tour, int first, int last, double earliestEnd) {
        return first;
    }

    /** What one estimate counts as, in units of {@link RouteCosting#work}. */
    default int workPerCheck() {
        return 3;
    }

    /** Whether this gap, and so each later one, surely comes too late for these windows. */
    default boolean isTooLate(Tour tour, int gap, WindowSet.Span span) {
        return false;
    }

    /**
     * Like {@link #change}, but for the visits between two gaps of another tour, of which there may be none. The shift
     * must be able to serve them all.
     */
    double replace(Tour tour, int fromGap, int toGap, Tour source, int first, int end, double cutoff);

    /** Whether a finite {@link #change} for this tour is normally the true one. */
    boolean isExactFor(Tour tour);

    /** The change in the cost of a tour's workload when it gains these minutes, and loses the jobs between two gaps. */
    static double workloadChange(IndexedProblem problem, Tour tour, int fromGap, int toGap, double addedMinutes) {
        Objective objective = problem.objective();
        if (objective.fairnessWeight() == 0 && objective.workWeight() == 0) {
            return 0;
        }
        double minutes = tour.driveAndJobMinutes + addedMinutes;
        for (int gap = fromGap; gap < toGap; gap++) {
            minutes -= problem.duration(tour.shift, problem.request(tour.visits[gap])).mean;
        }
        return objective.workloadCost(tour.shift, minutes)
                - objective.workloadCost(tour.shift, tour.driveAndJobMinutes);
    }

    /**
     * The latest time at which a drive can start and still arrive by the given time. Under traffic the result is
     * approximate, and errs on the late side.
     */
    static double latestDeparture(TravelTimes travel, int from, int to, double freeFlow, double arrival) {
        double departure = arrival - freeFlow;
        if (!travel.dependsOnTime() || !Double.isFinite(departure)) {
            return departure;
        }
        double first = arrival - travel.minutes(from, to, freeFlow, departure);
        double second = arrival - travel.minutes(from, to, freeFlow, first);
        return second + Math.abs(second - first);
    }
}
