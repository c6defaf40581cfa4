package dev.punctual.schedule.publish;

import dev.punctual.model.Options;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PublishedDay;
import java.util.Optional;
import java.util.UUID;

/** What becomes of the plan of a run that was asked to publish it. */
public final class SelfPublishing {
    private static final int MOST_RETRIES = 3;
    private static final double LEAST_RETRY_SECONDS = 5;
    private static final int RETRY_SPEED_UP = 4;

    /** How to plan again. */
    public record Retry(Options options, UUID warmStartPlanId) {}

    private SelfPublishing() {}

    /**
     * Publishes the plan if it is still true, and no other run has planned its days since this one was queued. Otherwise it
     * says how to try again, until after the last try the plan is left for a person.
     *
     * @param queuedIn the schedule's revision when the run was queued
     * @param retries how many runs in a row before this one failed to publish
     */
    public static Optional<Retry> publishOrRetry(
            Ledger ledger, PlanHeader plan, Options options, long queuedIn, int retries) {
        // A replan reads the schedule when it starts, and its base tells whether that still stands.
        Optional<UUID> rival = ledger.plans().days(plan.days()).values().stream()
                .filter(day -> plan.basePlanId() == null && day.plannedIn() != null && day.plannedIn() > queuedIn)
                .map(PublishedDay::planId)
                .findFirst();
        if (rival.isEmpty() && new DraftConflicts(ledger, plan, true).find().isEmpty()) {
            new Publisher(ledger).replaceDays(plan);
            return Optional.empty();
        }
        return retries >= MOST_RETRIES
                ? Optional.empty()
                : Optional.of(new Retry(shorter(options), rival.orElse(plan.id())));
    }

    /** A retry starts from a good plan, and the shorter it is, the less can change under it. */
    private static Options shorter(Options options) {
        Double seconds = options.seconds();
        return seconds == null
                ? options
                : Options.builder()
                        .seconds(Math.max(Math.min(seconds, LEAST_RETRY_SECONDS), seconds / RETRY_SPEED_UP))
                        .build()
                        .or(options);
    }
}
