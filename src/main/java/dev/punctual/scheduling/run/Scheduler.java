package dev.punctual.scheduling.run;

import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import dev.punctual.model.Options;
import dev.punctual.schedule.view.Viewpoint;
import dev.punctual.scheduling.NodeSettings;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Database;
import dev.punctual.store.queue.MatrixJob;
import dev.punctual.store.queue.MatrixJobs;
import dev.punctual.store.queue.TaskQueue;
import dev.punctual.store.run.Run;
import dev.punctual.store.run.Runs;
import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Shutdown;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Queues runs, and on a worker takes runs and chores off the cluster's queues for as long as it is deployed. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class Scheduler {
    private static final Duration POLLING = Duration.ofSeconds(1);
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);
    private static final int MISSED_HEARTBEATS = 6;
    private static final int DELIVERY_THREADS = 4;

    /** A dispatcher is waiting for it. */
    private static final double REPLAN_SECONDS = 3;

    private final List<com.github.kagkarlsson.scheduler.Scheduler> queues = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    @Inject
    NodeSettings node;

    @Inject
    Database database;

    @Inject
    Runs runs;

    @Inject
    Ledgers ledgers;

    @Inject
    RunWorker worker;

    @Inject
    MatrixJobs matrices;

    @Inject
    MatrixWorker matrixWorker;

    @Inject
    BackgroundTasks backgroundTasks;

    @Resource
    ManagedThreadFactory threads;

    /** Last, so that a wrong setting elsewhere stops the deployment before any thread has started. */
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) Startup event) {
        DataSource source = database.dataSource();
        if (node.works()) {
            queues.add(start(
                    new SchedulerBuilder(source, List.of(worker.task(), matrixWorker.task())).enablePriority(),
                    TaskQueue.RUNS,
                    node.maxRuns()));
            for (TaskQueue queue : List.of(TaskQueue.SHORT_RUNS, TaskQueue.REPLANS)) {
                queues.add(start(
                        new SchedulerBuilder(source, List.of(worker.task())).enablePriority(),
                        queue,
                        node.maxShortRuns()));
            }
            queues.add(start(
                    new SchedulerBuilder(source, List.of(backgroundTasks.deliveries())),
                    TaskQueue.DELIVERIES,
                    DELIVERY_THREADS));
            List<RecurringTask<Void>> recurring = backgroundTasks.recurring();
            queues.add(start(
                    new SchedulerBuilder(source, new ArrayList<>()).startTasks(recurring),
                    TaskQueue.CHORES,
                    recurring.size()));
        }
    }

    private com.github.kagkarlsson.scheduler.Scheduler start(SchedulerBuilder builder, TaskQueue queue, int atOnce) {
        var scheduler = builder.tableName(queue.table())
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(atOnce)
                // Take only what can start now, and leave the rest to other nodes.
                .pollUsingLockAndFetch(0.5, 1)

                // In one statement, PostgreSQL may run the limited subquery again for each row, and so take all.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                .pollingInterval(POLLING)
                .heartbeatInterval(node.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(TIME_TO_STOP)
                .commitWhenAutocommitDisabled(true)

                // These threads only supervise. One that waited for the shared managed executor would send no
                // heartbeat.
                .executorService(Executors.newFixedThreadPool(atOnce, threads))
                .dueExecutor(Executors.newSingleThreadExecutor(threads))
                .housekeeperExecutor(Executors.newScheduledThreadPool(2, threads))
                .build();
        scheduler.start();
        return scheduler;
    }

    /** Searches stop, and hand their runs back with a checkpoint. */
    void stop(@Observes Shutdown event) {
        stopping = true;
        queues.forEach(com.github.kagkarlsson.scheduler.Scheduler::stop);
    }

    public boolean isStopping() {
        return stopping;
    }

    public Run submit(String territoryId, Run.Order order) {
        return queued(runs.add(territoryId, order, node.maxQueuedRuns()));
    }

    /** Its options are laid over those of the current plan's run. */
    public Run replan(String territoryId, Options options, boolean publish, boolean displace, @Nullable Instant at) {
        return ledgers.write(territoryId, ledger -> {
            Options all = options.or(Options.builder().seconds(REPLAN_SECONDS).build())
                    .or(ledger.plans().options());
            return submit(
                    territoryId,
                    new Run.Order(
                            Viewpoint.writing(ledger, at).scheduleDays(ledger),
                            all,
                            null,
                            publish,
                            true,
                            at,
                            displace));
        });
    }

    public MatrixJob submit(String territoryId, MatrixJob.Order order) {
        return queued(matrices.add(territoryId, order, node.maxQueuedRuns()));
    }

    private <T> T queued(T work) {
        database.afterCommit(
                () -> queues.forEach(com.github.kagkarlsson.scheduler.Scheduler::triggerCheckForDueExecutions));
        return work;
    }
}
