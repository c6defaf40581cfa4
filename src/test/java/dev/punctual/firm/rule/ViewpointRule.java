package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;

/** A write with {@code at} never undoes what has really happened, and never drops what is really still ahead. */
final class ViewpointRule extends Rule {

    ViewpointRule(Truth truth) {
        super("invariant 7", truth);
    }

    @Override
    void check(Step step) {
        if (step.question) {
            require(step.before.isSameAs(step.after), "a question changed something");
        }
        if (step.at == null || !step.hasPublished()) {
            return;
        }
        for (Stop had : step.before.schedule().stops().values()) {
            Job job = truth.job(had.id());
            Stop stop = step.after.stop(had.id());
            if (had.state() == Visit.State.FINISHED || had.state() == Visit.State.STARTED) {
                boolean reportedHere = job.lastWorkHeard()
                        .filter(report -> truth.isOn(truth.staff.of(had), report))
                        .isPresent();
                require(
                        !reportedHere
                                || (stop != null
                                        && stop.state() == had.state()
                                        && stop.technicianId().equals(had.technicianId())),
                        "work that was reported has left its route",
                        had,
                        stop);
            } else if (isToCome(had, step.now) && had.start().isAfter(step.now) && stop == null) {
                Unassigned left = step.after.schedule().unassigned().get(had.id());
                require(
                        left.displacedBy() != null
                                || isAgainstRecord(had)
                                || ((left.reason() == Unassigned.Reason.DISPLACED
                                                || left.reason() == Unassigned.Reason.MISSED)
                                        && hasPlacedAClaim(step))
                                || truth.isOut(truth.staff.of(had))
                                || left.reason() == Unassigned.Reason.PREDECESSOR,
                        "a visit that is still ahead was dropped",
                        had,
                        left);
            }
        }
    }

    /**
     * Whether work that is promised, pinned, begun or waited for has got a new place, for which other work must give
     * way.
     */
    private boolean hasPlacedAClaim(Step step) {
        return step.after.schedule().stops().values().stream().anyMatch(stop -> {
            Job job = truth.job(stop.id());
            Stop had = step.before.stop(stop.id());
            return (had == null || !had.shiftId().equals(stop.shiftId()))
                    && (job.promise != null
                            || job.hold != null
                            || job.record.pin() != null
                            || job.isInterrupted()
                            || truth.jobs.values().stream()
                                    .anyMatch(other -> other.record.after().contains(job.id)));
        });
    }
}
