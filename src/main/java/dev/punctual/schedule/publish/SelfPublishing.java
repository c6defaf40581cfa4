package dev.punctual.schedule.publish;

import dev.punctual.model.Options;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PublishedDay;
import java.util.Optional;
import java.util.UUID;

/** Decides whether a run that was asked to publish its plan may do so, or must plan again. */
public final class SelfPublishing {
    /** How often a run plans again. More retries publish more often on a busy day, but keep a worker longer. */
    private static final int MOST_RETRIES = 3;
    /** A retry's time limit is not shortened below this. */
    private static final double LEAST_RETRY_SECONDS = 5;
    /** Each retry divides the time limit by this. */
    private static final int RETRY_SPEED_UP = 4;

    /** The options and the starting plan for the run that is to try again. */
    public record Retry(Options options, UUID warmStartPlanId) {}

    private SelfPublishing() {}

    /**
     * Publishes the plan if it has no conflicts and no other run has planned its days since this run was queued.
     * Otherwise returns how to try again. After the last retry the plan stays a draft, for a person to decide on.
     *
     * @param queuedIn the schedule's revision when the run was queued
     * @param retries how many runs in a row before this one failed to publish
     */
    public static Optional<Retry> publishOrRetry(
            Ledger ledger, PlanHeader plan, Options options, long queuedIn, int retries) {
        // Only a run can have a rival. A replan is checked by DraftConflicts, for whether its base is still current.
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

    /**
     * Shortens the time limit for a retry. A retry starts from a good plan, and the sooner it ends, the less can change
     * meanwhile.
     */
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
