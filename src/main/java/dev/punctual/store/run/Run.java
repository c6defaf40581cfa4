package dev.punctual.store.run;

import dev.punctual.model.Options;
import dev.punctual.schedule.DayRange;
import dev.punctual.search.Progress;
import dev.punctual.store.queue.TaskQueue;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One search for a plan.
 *
 * @param order its options are the run's own, laid over the territory's when the run was accepted
 * @param attempts how often a node has taken it up; only the latest attempt may store anything
 * @param stage what is being done before the search, such as importing a map
 * @param progress absent until the search first reports
 * @param planId present once it has succeeded, or was cancelled while it was running
 * @param nextRunId the run that plans again, as records changed before this one could publish
 * @param displaced the requests that its plan leaves out for urgent ones
 */
public record Run(
        UUID id,
        String territoryId,
        Order order,
        Trigger trigger,
        Status status,
        int attempts,
        @Nullable String stage,
        @Nullable Progress progress,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable UUID planId,
        boolean published,
        @Nullable UUID nextRunId,
        @Nullable String failure,
        List<String> displaced) {
    /** The last three are final. */
    public enum Status {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED
    }

    /** What asked for the run. */
    public enum Trigger {
        API,
        NIGHTLY,

        /** A run before it could not publish. */
        RETRY
    }

    /**
     * What to plan, and whether to publish the result.
     *
     * @param replan it plans what remains of the schedule
     * @param at the moment that a replan starts from; absent, when it runs
     * @param displace whether a replan may let urgent requests push out lower work
     */
    public record Order(
            DayRange days,
            Options options,
            @Nullable UUID warmStartPlanId,
            boolean publish,
            boolean replan,
            @Nullable Instant at,
            boolean displace) {
        private static final double SHORT_RUN_SECONDS = 10;
        private static final double SHORT_REPLAN_SECONDS = 30;

        public Order(DayRange days, Options options, @Nullable UUID warmStartPlanId, boolean publish) {
            this(days, options, warmStartPlanId, publish, false, null, false);
        }

        public Order with(Options otherOptions, @Nullable UUID otherStart) {
            return new Order(days, otherOptions, otherStart, publish, replan, at, displace);
        }

        /** By how long it may take. A limit on iterations alone may take any time, and no limit at all means 10 seconds. */
        TaskQueue queue() {
            Double seconds = options.seconds();
            if (replan) {
                return seconds == null || seconds <= SHORT_REPLAN_SECONDS ? TaskQueue.REPLANS : TaskQueue.RUNS;
            }
            return (seconds == null ? options.iterations() == null : seconds <= SHORT_RUN_SECONDS)
                    ? TaskQueue.SHORT_RUNS
                    : TaskQueue.RUNS;
        }
    }
}
