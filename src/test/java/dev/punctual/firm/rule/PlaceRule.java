package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** An open request is in exactly one place, and a plan changes its own days and no others. */
final class PlaceRule extends Rule {

    PlaceRule(Truth truth) {
        super("invariant 2", truth);
    }

    @Override
    void check(Step step) {
        if (step.published() != null) {
            checkOtherDays(step, step.published());
        }
        checkSchedule(step);
        Stream.ofNullable(step.live).forEach(this::checkOnce);
        if (step.made != null) {
            checkOnce(step.made.listing());
            step.made.listing().unassigned().values().forEach(left -> checkReason(left, step));
            truth.jobs(Job::isOpen).forEach(job -> checkTaken(job, step));
        }
    }

    private void checkOnce(Listing listing) {
        List<String> ids = Stream.concat(
                        Stop.all(listing.plan()).stream().map(Stop::id),
                        listing.plan().unassigned().stream().map(Unassigned::requestId))
                .toList();
        require(new HashSet<>(ids).size() == ids.size(), "a request is listed twice", ids);
    }

    private void checkSchedule(Step step) {
        Listing schedule = step.after.schedule();
        checkOnce(schedule);
        for (Job job : truth.jobs.values()) {
            Unassigned left = schedule.unassigned().get(job.id);
            if (job.isOpen() || job.isInterrupted()) {
                require(schedule.has(job.id), "an open request is nowhere", job.id);
            } else {
                require(left == null, "a request that needs no visit is unassigned", left);
            }
            if (left != null) {
                checkMissed(left, step);
            }
        }
        step.before.schedule().stops().values().forEach(stop -> {
            boolean dropped = step.hasPublished()
                    && step.published() == null
                    && isToCome(stop, step.now)
                    && stop.start().isAfter(step.now)
                    && step.after.stop(stop.id()) == null;
            require(
                    !dropped || step.displaced.contains(stop.id()) || truth.isOut(truth.staff.of(stop)),
                    "a booking or a move dropped a visit without naming it",
                    stop);
        });
    }

    private void checkMissed(Unassigned left, Step step) {
        Job job = truth.job(left.requestId());
        if (left.reason() == Unassigned.Reason.MISSED) {
            require(job.haveWindowsClosed(step.now), "a request with time left is listed as missed", left);
        } else {
            require(!job.isMissed(step.now), "a request whose last window has passed is not listed as missed", left);
        }
    }

    private void checkReason(Unassigned left, Step step) {
        checkMissed(left, step);
        Job job = truth.job(left.requestId());
        require(job.isOpen() || job.isInterrupted(), "a request that needs no visit is unassigned", left);
        boolean possible = switch (left.reason()) {
            case SKILL ->
                step.made.listing().stops().values().stream()
                        .noneMatch(stop -> stop.isPlanned()
                                && stop.start()
                                        .isAfter(step.at != null && step.at.isAfter(step.now) ? step.at : step.now)
                                && truth.staff.isSkilled(stop.technicianId(), job.record));
            case PREDECESSOR ->
                job.record.after().stream()
                        .map(truth::job)
                        .anyMatch(first -> first.isOpen() || first.status() == Request.Status.IN_PROGRESS);
            case TECHNICIAN_OUT -> !truth.outagesHeard.isEmpty();
            case UNREACHABLE -> false;
            default ->
                left.displacedBy() == null
                        || truth.job(left.displacedBy()).record.priority() > job.record.priority();
        };
        require(possible, "the reason is not true", left);
    }

    private void checkTaken(Job job, Step step) {
        Step.Draft plan = step.made;
        Stop had = step.before.stop(job.id);
        if (isToCome(had, step.now) && !plan.covers(truth.staff.dayOf(had))) {
            Stop taken = plan.listing().stops().get(job.id);
            require(
                    taken == null ? !plan.listing().has(job.id) : !taken.isPlanned(),
                    "a run took a request whose visit is on another day",
                    had,
                    taken);
        } else if (had == null || plan.covers(truth.staff.dayOf(had))) {
            // A replan leaves alone the days that have only bookings, so only what had a visit must be in it.
            boolean due = had != null
                    ? isToCome(had, step.now)
                    : !plan.replan()
                            && job.hold == null
                            && !job.isReturnVisit()
                            && job.lastHeard().isEmpty()
                            && (job.windows().isEmpty()
                                    || job.isMissed(step.now)
                                    || job.windows().stream()
                                            .anyMatch(window -> Truth.meets(
                                                    window,
                                                    plan.made().from(),
                                                    plan.made().to())));
            require(!due || plan.listing().has(job.id), "a plan passes over an open request of its days", job.id, had);
        }
    }

    private void checkOtherDays(Step step, Step.Draft plan) {
        step.before
                .days()
                .forEach((day, planId) -> require(
                        plan.covers(day) || planId.equals(step.after.days().get(day)),
                        "publishing changed another day",
                        day));
        for (Stop stop : step.before.schedule().stops().values()) {
            if (!plan.covers(truth.staff.dayOf(stop))
                    && (isToCome(stop, step.now) || !plan.listing().has(stop.id()))
                    && !plan.listing().stops().containsKey(stop.id())) {
                require(stop.isSameSlot(step.after.stop(stop.id())), "publishing changed a visit of another day", stop);
            }
        }
    }
}
