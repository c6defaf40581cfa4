package dev.punctual.scheduling.run;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.punctual.scheduling.NodeSettings;
import dev.punctual.scheduling.day.AlertWatcher;
import dev.punctual.scheduling.webhook.WebhookSender;
import dev.punctual.store.database.Retention;
import dev.punctual.store.history.Fits;
import dev.punctual.store.queue.TaskQueue;
import dev.punctual.store.run.Runs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Defines the background tasks other than runs: nightly runs, refits, alert checks, retention and webhook deliveries.
 * Each task runs on one worker of the cluster at a time.
 */
@ApplicationScoped
class BackgroundTasks {
    private static final Logger LOG = System.getLogger(BackgroundTasks.class.getName());

    /**
     * The least time between background refits of a service type. Completions trickle in all day, and one more hardly
     * changes a distribution.
     */
    private static final Duration LEAST_AGE_TO_REFIT = Duration.ofMinutes(10);

    @Inject
    Runs runs;

    @Inject
    Fits fits;

    @Inject
    Retention retention;

    @Inject
    WebhookSender sender;

    @Inject
    AlertWatcher alertWatcher;

    @Inject
    Clock clock;

    @Inject
    NodeSettings node;

    /**
     * The recurring tasks. The frequent ones only ask the database whether anything is due, so their delay of two
     * seconds trades idle queries against how late the work starts.
     */
    List<RecurringTask<Void>> recurring() {
        return List.of(
                Tasks.recurring("nightly", FixedDelay.ofSeconds(2))
                        .execute((task, context) -> runs.addNightly(clock.instant())
                                .forEach(run ->
                                        LOG.log(Level.INFO, "Run {0} is queued by its nightly schedule", run.id()))),
                Tasks.recurring("refit", FixedDelay.ofSeconds(2))
                        .execute((task, context) -> fits.refitOlderThan(
                                Instant.now().minus(LEAST_AGE_TO_REFIT),
                                () -> !context.getSchedulerState().isShuttingDown())),
                Tasks.recurring("watch", FixedDelay.ofSeconds(2)).execute((task, context) -> alertWatcher.look()),
                Tasks.recurring("retention", FixedDelay.ofHours(1)).execute((task, context) -> {
                    int gone = retention.purge(node.draftRetention(), node.historyRetention());
                    LOG.log(gone > 0 ? Level.INFO : Level.DEBUG, "Deleted {0} old runs with their plans", gone);
                }));
    }

    Task<Void> deliveries() {
        return Tasks.custom(TaskQueue.DELIVERIES.taskName(), Void.class)
                .onFailureReschedule(FixedDelay.ofSeconds(10))
                .onDeadExecutionRevive()
                .execute((task, context) -> {
                    Optional<Instant> retry = sender.attempt(UUID.fromString(task.getId()));
                    return retry.isEmpty()
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, queue) -> queue.reschedule(done, retry.get());
                });
    }
}
