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
 * One search for a plan, as it stands at one moment. {@link RunRow} describes its life cycle.
 *
 * @param order what to plan; its options are the run's own, with the territory's as defaults from when it was queued
 * @param attempts how often a node has taken the run up; only the latest attempt may store anything
 * @param stage what is being done before the search, such as importing a map
 * @param progress null until the search first reports
 * @param planId set once the run has succeeded, or was cancelled while it was running
 * @param nextRunId the run that plans again, because records changed before this one could publish
 * @param displaced the requests that its plan leaves out in favour of urgent ones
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
    /** The state of a run. Succeeded, failed and cancelled are final. */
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

        /** An earlier run could not publish its plan. */
        RETRY
    }

    /**
     * What to plan, and whether to publish the result.
     *
     * @param replan whether to plan what remains of the schedule, and not whole days afresh
     * @param at the moment that a replan starts from; null for the moment when it runs
     * @param displace whether a replan may let urgent requests push out work of lower priority
     */
    public record Order(
            DayRange days,
            Options options,
            @Nullable UUID warmStartPlanId,
            boolean publish,
            boolean replan,
            @Nullable Instant at,
            boolean displace) {
        /** The longest time limit in the queue of short runs. A higher one admits more runs, but each waits longer. */
        private static final double SHORT_RUN_SECONDS = 10;
        /** The longest time limit in the queue of replans. A longer replan queues with the long runs. */
        private static final double SHORT_REPLAN_SECONDS = 30;

        public Order(DayRange days, Options options, @Nullable UUID warmStartPlanId, boolean publish) {
            this(days, options, warmStartPlanId, publish, false, null, false);
        }

        public Order with(Options otherOptions, @Nullable UUID otherStart) {
            return new Order(days, otherOptions, otherStart, publish, replan, at, displace);
        }

        /**
         * Chooses a queue by how long the search may take, so that short work does not wait behind long work. A search
         * that is limited only by iterations may take any time, and a search with no limit takes 10 seconds.
         */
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
