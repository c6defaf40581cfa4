package dev.punctual.search.alns.screen;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.alns.state.Tour;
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
     * An optimistic estimate of the change in cost when the request replaces the visits between two gaps, or goes into
     * a gap if the two are the same. The result may be infinite for any change above the cutoff. The cost of assigning
     * the request to the shift, and the rules that do not depend on the order of visits, are left to the caller.
     */
    double change(
            Tour tour,
            int fromGap,
            int toGap,
            IndexedRequest request,
            ServiceDistribution distribution,
            WindowSet.Span span,
            double cutoff);

    /** Whether a finite {@link #change} for this tour is normally the true one. */
    boolean isExactFor(Tour tour);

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
