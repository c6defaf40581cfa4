package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Nobody is in two places at once, no visit lies outside its shift's day, and a request that is postponed leaves the
 * route.
 */
final class RouteRule extends Rule {

    RouteRule(Truth truth) {
        super("invariant 8", truth);
    }

    @Override
    void check(Step step) {
        checkRoutes(step.after.schedule(), step);
        Listing fresh = step.fresh();
        if (fresh != null) {
            checkRoutes(fresh, step);
            // A job on a shift that is over may still wait for the report of its end.
            fresh.stops().values().stream()
                    .filter(stop -> stop.end().isAfter(step.now))
                    .filter(stop -> stop.state() == Visit.State.STARTED || stop.state() == Visit.State.ON_THE_WAY)
                    .collect(Collectors.groupingBy(Stop::technicianId))
                    .values()
                    .forEach(inHand -> require(inHand.size() == 1, "a technician has two jobs in hand", inHand));
        }
    }

    private void checkRoutes(Listing listing, Step step) {
        Set<String> shiftIds = new HashSet<>();
        for (Route route : listing.plan().routes()) {
            require(shiftIds.add(route.shiftId()), "a shift has two routes", route.shiftId());
            Stop previous = null;
            for (Stop stop : Stop.all(route)) {
                if (stop.isPlanned() && isToCome(stop, step.now)) {
                    require(
                            previous == null
                                    || !stop.start().isBefore(previous.end().minusSeconds(60)),
                            "two visits overlap",
                            previous,
                            stop);
                    checkVisit(stop);
                }
                previous = stop;
            }
        }
    }

    private void checkVisit(Stop stop) {
        Shift shift = truth.staff.of(stop);
        require(
                shift.technicianId().equals(stop.technicianId())
                        && !stop.start().isBefore(shift.start())
                        && !Staff.day(stop.start()).isAfter(Staff.day(shift.end())),
                "a visit lies outside its shift's day",
                stop);
        truth.outagesHeard.forEach(out -> require(
                !Truth.covers(
                        out, shift, stop.start().plusSeconds(1), stop.start().plusSeconds(2)),
                "a visit is with a technician who is out",
                stop,
                out));
        Job job = truth.job(stop.id());
        if (job.isOpen() && !job.isReturnVisit()) {
            boolean fits = Truth.allows(job.record, new Window.Dated(stop.start(), stop.start()))
                    || (stop.window() != null && Truth.allows(job.record, stop.window()));
            require(fits, "a request that was postponed is still on its route", stop, job.record.windows());
        }
    }
}
