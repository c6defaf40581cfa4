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

/** Makes a stored plan the schedule of its own days, and of no others. */
public final class Publisher {
    private final Ledger ledger;

    public Publisher(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Publishes a draft that a person has chosen. The current plan is left as it is.
     *
     * @throws ConflictException if it is no longer true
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
                    "The plan is no longer true: " + conflicts.get(0) + ". "
                            + (replan ? "Replan again." : "Start a run with this plan as its warmStartPlanId."),
                    conflicts);
        }
        return replaceDays(header);
    }

    /** The plan must have been found to be true. */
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

    /** Gives the plan these days, makes it the current one, and tells of it. The placements must have been saved. */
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
