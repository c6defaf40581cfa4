package dev.punctual.store;

import dev.punctual.model.Options;
import dev.punctual.search.Progress;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One search for a plan.
 *
 * @param options the run's own, laid over the territory's when the run was accepted
 * @param progress absent until the search first reports
 * @param planId present once it has succeeded, or was cancelled while it was running
 */
public record Run(
        UUID id,
        String territoryId,
        Horizon horizon,
        Options options,
        @Nullable UUID warmStartPlanId,
        Status status,
        @Nullable Progress progress,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable UUID planId,
        @Nullable String failure) {
    /** The last three are final. */
    public enum Status {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED
    }
}
