package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Visit;
import java.time.Duration;

/** A draft is published only if it is still true, and a refusal names the cause. */
final class DraftRule extends Rule {

    private static final Duration GRACE = Duration.ofMinutes(15);

    DraftRule(Truth truth) {
        super("invariant 6", truth);
    }

    @Override
    void check(Step step) {
        Step.Draft draft = step.offered;
        if (draft != null && step.refusal != null) {
            require(step.refusal.namesConflict(), "a refusal names no cause");
            boolean undisturbed = step.now.isBefore(draft.madeAt().plus(GRACE))
                    && draft.seen().isSameAs(step.before);
            // The records themselves are not in a snapshot.
            require(
                    !undisturbed || step.refusal.getMessage().contains("has changed"),
                    "a draft was refused although nothing had happened");
        } else if (draft != null && step.hasPublished()) {
            truth.jobs.values().forEach(job -> checkStillTrue(job, draft, step));
        }
        if (step.made != null && step.kind.endsWith("draft")) {
            require(step.before.isSameAs(step.after), "a draft changed the schedule");
        }
    }

    private void checkStillTrue(Job job, Step.Draft draft, Step step) {
        Stop drafted = draft.listing().stops().get(job.id);
        Stop had = step.before.stop(job.id);
        boolean onItsDays = had != null && draft.covers(truth.staff.dayOf(had));
        if (onItsDays
                && !had.isPlanned()
                && had.state() != Visit.State.UNREPORTED
                && !had.equals(draft.seen().stop(job.id))) {
            job.lastHeard()
                    .filter(report -> !draft.seen().events().contains(report))
                    .ifPresent(report -> require(
                            drafted != null
                                    ? !drafted.isPlanned()
                                            || drafted.technicianId().equals(report.technicianId())
                                    : !had.technicianId().equals(report.technicianId()),
                            "it was published over work that has begun or set out",
                            report,
                            drafted));
        }
        if (!job.isOpen()) {
            return;
        }
        if (job.promise != null && job.promise.at().isAfter(draft.madeAt()) && onItsDays) {
            require(step.after.stop(job.id) != null, "it was published over a promise", had);
        }
        Stop known = draft.seen().stop(job.id);
        if (isToCome(had, step.now) && (known == null || !known.shiftId().equals(had.shiftId()))) {
            require(
                    onItsDays == (drafted != null),
                    "it was published over a request that a newer plan placed",
                    had,
                    drafted);
        }
        if (drafted != null && drafted.isPlanned()) {
            truth.outagesHeard.stream()
                    .skip(draft.outagesHeard())
                    .forEach(out -> require(
                            !Truth.covers(out, truth.staff.of(drafted), drafted.start(), drafted.end()),
                            "it was published over a sick call",
                            drafted,
                            out));
            boolean isNew = had == null || !had.shiftId().equals(drafted.shiftId());
            require(
                    !isNew
                            || job.lastHeard().isPresent()
                            || !drafted.start().plus(GRACE).isBefore(step.now),
                    "it was published long after a new visit's start",
                    drafted);
        }
    }
}
