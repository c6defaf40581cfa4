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

/**
 * Queues runs and matrices and, on a worker node, takes work off the cluster's queues.
 *
 * <p>The queues are tables in PostgreSQL, listed in {@link TaskQueue}. At deployment a worker node starts one
 * db-scheduler instance for each table, with its own threads, so that a replan does not wait behind long runs. These
 * hand their tasks to {@link RunWorker}, {@link MatrixWorker} and {@link BackgroundTasks}. A node that only serves the
 * API starts none, but can still submit work.
 *
 * <p>At shutdown, searches stop and return their runs to the queue with a checkpoint. If a node dies, another node
 * takes over its tasks once its heartbeats have been missed.
 */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class Scheduler {
    /** How often each queue is polled. Less starts work from other nodes sooner, but costs more idle queries. */
    private static final Duration POLLING = Duration.ofSeconds(1);
    /** How long a shutdown waits for a queue's running tasks to end. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);
    /**
     * After this many missed heartbeats a task's node is presumed dead. Fewer would recover runs sooner, but take more
     * of them from nodes that are only slow.
     */
    private static final int MISSED_HEARTBEATS = 6;
    /** How many webhook deliveries a node sends at once. A slow receiver holds one thread until it times out. */
    private static final int DELIVERY_THREADS = 4;

    /** The default time limit of a replan. It is short because a dispatcher is waiting. */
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

    /**
     * Starts the queues. This runs last at startup, so that a wrong setting stops the deployment before any thread
     * starts.
     */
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

                // Lock and fetch in separate statements. In a single one, PostgreSQL may run the subquery with the
                // limit again for each row, and so take every task.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                .pollingInterval(POLLING)
                .heartbeatInterval(node.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(TIME_TO_STOP)
                .commitWhenAutocommitDisabled(true)

                // These threads only supervise. They are not the shared executor's, where a wait could delay a
                // heartbeat.
                .executorService(Executors.newFixedThreadPool(atOnce, threads))
                .dueExecutor(Executors.newSingleThreadExecutor(threads))
                .housekeeperExecutor(Executors.newScheduledThreadPool(2, threads))
                .build();
        scheduler.start();
        return scheduler;
    }

    /** Stops the queues. Running searches end, and return their runs to the queue with a checkpoint. */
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

    /**
     * Queues a replan. Options that the caller leaves out come from the current plan's run, except for the time limit.
     */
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
