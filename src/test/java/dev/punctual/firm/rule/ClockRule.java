package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Visit;

/** Nothing is planned before now, and every run takes account of what is under way. */
final class ClockRule extends Rule {

    ClockRule(Truth truth) {
        super("invariant 1", truth);
    }

    @Override
    void check(Step step) {
        Listing fresh = step.fresh();
        if (fresh != null) {
            for (Stop stop : fresh.stops().values()) {
                Job job = truth.job(stop.id());
                if (stop.isPlanned() || stop.state() == Visit.State.ON_THE_WAY) {
                    checkAhead(stop, step);
                    require(
                            job.isOpen() || job.isInterrupted(),
                            "work that has begun or is over is planned again",
                            stop);
                } else if (stop.state() == Visit.State.UNREPORTED) {
                    require(
                            step.before.stop(stop.id()) != null,
                            "a visit is presumed that was not in the schedule",
                            stop);
                }
            }
            truth.jobs(Job::isRunning).forEach(job -> checkUnderWay(job, fresh, step));
        } else if (step.hasPublished() && step.offered == null) {
            checkAhead(step.after.stop(step.subject), step);
        }
    }

    private void checkAhead(Stop stop, Step step) {
        require(
                stop != null && !stop.start().isBefore(step.now.minusSeconds(1)),
                "a visit is not planned for after now",
                stop);
    }

    private void checkUnderWay(Job job, Listing plan, Step step) {
        FieldEvent start = job.lastWorkHeard().orElseThrow();
        Stop stop = plan.stops().get(job.id);
        require(!plan.unassigned().containsKey(job.id), "a running job is unassigned", start);
        require(
                stop == null || stop.technicianId().equals(start.technicianId()),
                "a running job is with another technician",
                start,
                stop);
        boolean onItsDays = step.made != null
                && truth.staff
                        .of(start.technicianId(), Staff.day(start.time()))
                        .filter(shift -> step.made.covers(Staff.day(shift.start()))
                                && !start.time().isBefore(shift.start())
                                && shift.end().isAfter(step.now))
                        .isPresent();
        require(stop != null || !onItsDays, "a running job is on no route", start);
    }
}
