package dev.punctual.schedule.publish;

import dev.punctual.input.InputError;
import dev.punctual.model.Plan;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.view.PublishedRoutes;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.UUID;

/**
 * Publishes plans: makes a stored plan the schedule for its own days, and leaves all other days alone.
 *
 * <p>A publisher is made for one write transaction. {@link #publish} first asks {@link DraftConflicts} whether the
 * draft is still valid. It then gives the work orders their new {@link Placements}, points each day at the plan, makes
 * the plan current, makes any automatic promises, and queues the webhook message. Runs that publish their own plans
 * come in through {@link SelfPublishing}, and bookings and moves through {@link #takeOver}.
 */
public final class Publisher {
    private final Ledger ledger;

    public Publisher(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Publishes a draft that a person has chosen. Publishing the current plan again does nothing.
     *
     * @throws ConflictException if the draft conflicts with what has happened since it was made
     */
    public PlanHeader publish(UUID planId) {
        PlanHeader header = ledger.plans().header(planId);
        if (ledger.plans()
                .current()
                .filter(current -> current.id().equals(planId))
                .isPresent()) {
            return header;
        }
        boolean replan = header.basePlanId() != null;
        List<InputError> conflicts = new DraftConflicts(ledger, header, replan).find();
        if (!conflicts.isEmpty()) {
            throw new ConflictException(
                    "The plan is out of date: " + conflicts.get(0) + ". "
                            + (replan ? "Replan again." : "Start a run with this plan as its warmStartPlanId."),
                    conflicts);
        }
        return replaceDays(header);
    }

    /** Publishes a plan without checking it. The caller must have found that it has no conflicts. */
    PlanHeader replaceDays(PlanHeader header) {
        Plan plan = ledger.plans().plan(header.id());
        DayRange days = header.days();
        Placements placements =
                new Placements(ledger, PublishedRoutes.orders(ledger, days).values(), plan.routes(), plan.unassigned());
        placements.replace(placement -> days.contain(placement.day(ledger.zone())));
        placements.announceBrokenPromises(days);
        placements.save();

        NavigableMap<LocalDate, PublishedDay> before = ledger.plans().days();
        long revision = ledger.plans().revision() + 1;
        Map<LocalDate, PublishedDay> after = new HashMap<>();
        days.stream().forEach(day -> {
            PublishedDay old = before.get(day);
            // A replan covers the days that were published, and leaves one that had only bookings as such.
            if (header.basePlanId() == null || old != null) {
                boolean planned = header.basePlanId() == null || (old != null && old.plannedIn() != null);
                after.put(day, new PublishedDay(header.id(), planned ? revision : null, false));
            }
        });
        return takeOver(header, after);
    }

    /**
     * Points these days at the plan, makes it the current plan, and announces it. The caller must already have saved
     * the placements.
     */
    public PlanHeader takeOver(PlanHeader header, Map<LocalDate, PublishedDay> days) {
        UUID formerCurrent = ledger.plans().current().map(PlanHeader::id).orElse(null);
        UUID previous = header.basePlanId() != null
                ? header.basePlanId()
                : ledger.plans().days(header.days()).values().stream()
                        .map(PublishedDay::planId)
                        .filter(id -> !id.equals(header.id()))
                        .distinct()
                        .map(ledger.plans()::header)
                        .max(Comparator.comparing(plan -> Objects.requireNonNullElse(plan.publishedAt(), Instant.MIN)))
                        .map(PlanHeader::id)
                        .orElse(formerCurrent);
        ledger.plans().save(days);
        PlanHeader published = ledger.plans().publish(header.id(), previous);
        new AutoPromises(ledger).makeDue();
        ledger.outbox().planPublished(published, formerCurrent);
        return published;
    }
}
