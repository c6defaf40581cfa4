package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Snapshot;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Pin;
import dev.punctual.model.Shift;
import java.util.List;

/** A hold keeps technician and day until that technician is out. The ERP's own pin does not give way. */
final class HoldRule extends Rule {

    HoldRule(Truth truth) {
        super("invariant 4", truth);
    }

    @Override
    void check(Step step) {
        for (Job job : truth.jobs(each -> each.isOpen() || each.isInterrupted())) {
            if (step.made != null) {
                checkPlan(job, step);
            }
            Snapshot.Shown shown = step.after.requests().get(job.id);
            if (job.hold != null && shown.heldFor() == null && step.hasPublished() && mayGiveWay(job, step)) {
                job.hold = null;
            }
            Shift held = job.hold == null ? null : job.hold.shift();
            require(
                    held == null
                            ? shown.heldFor() == null
                            : held.technicianId().equals(shown.heldFor())
                                    && Staff.day(held.start()).equals(shown.heldOn()),
                    "the hold is not what the dispatcher set",
                    job.id,
                    shown,
                    job.hold);
            Stop stop = step.after.stop(job.id);
            require(
                    held == null || !isToCome(stop, step.now) || stop.shiftId().equals(held.id()),
                    "a held visit is on another shift",
                    stop,
                    job.hold);
        }
    }

    /** A hold also ends with its shift. */
    private boolean mayGiveWay(Job job, Step step) {
        return truth.isOut(job.hold.shift()) || !job.hold.shift().end().isAfter(step.now);
    }

    private void checkPlan(Job job, Step step) {
        Stop stop = step.made.listing().stops().get(job.id);
        if (stop == null || !stop.isPlanned()) {
            return;
        }
        if (job.hold != null && !stop.shiftId().equals(job.hold.shift().id())) {
            require(mayGiveWay(job, step), "a plan moved a held visit", stop, job.hold);
            List<String> warnings = step.made.listing().plan().warnings();
            require(
                    warnings.stream().anyMatch(warning -> warning.contains("[id=" + job.id + "].hold")),
                    "a hold gave way, and the plan does not say so",
                    stop,
                    warnings);
        }
        Stop had = step.before.stop(job.id);
        Pin pin = job.record.pin();
        // The dispatcher may have put it elsewhere by hand.
        boolean byHand =
                (job.hold != null && stop.shiftId().equals(job.hold.shift().id()))
                        || (had != null && had.shiftId().equals(stop.shiftId()));
        require(
                pin == null || byHand || pin.technicianId().equals(stop.technicianId()),
                "the ERP's pin gave way",
                stop,
                pin);
    }
}
