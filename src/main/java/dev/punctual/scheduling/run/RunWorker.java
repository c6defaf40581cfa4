package dev.punctual.scheduling.run;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.publish.PlanningTask;
import dev.punctual.scheduling.Metrics;
import dev.punctual.scheduling.NodeSettings;
import dev.punctual.scheduling.PlannerPool;
import dev.punctual.store.database.Database;
import dev.punctual.store.history.Fits;
import dev.punctual.store.queue.TaskQueue;
import dev.punctual.store.run.Run;
import dev.punctual.store.run.RunLeases;
import dev.punctual.travel.road.TravelUnavailableException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Carries out queued runs, from taking one up to storing its plan.
 *
 * <p>The {@link Scheduler} calls this worker's task with the id of a run. The worker begins an attempt through
 * {@link RunLeases}, refits changed distributions, and reads a {@link PlanningTask}. The search runs on another thread,
 * while a {@link RunMonitor} stores its progress. {@link RunPlans} then stores the plan and may publish it.
 *
 * <p>Bad input fails the run with a reason. If the node is stopping, or another territory needs the worker, the run
 * goes back to the queue with a checkpoint. If the database is unreachable, the run is tried again.
 */
@ApplicationScoped
class RunWorker {
    private static final Logger LOG = System.getLogger(RunWorker.class.getName());
    /** How often a run tries to read its input before it fails as invalid. */
    private static final int MOST_READS = 3;
    /** The wait before a run, or a write during a database outage, is tried again. */
    private static final Duration PAUSE = Duration.ofSeconds(2);

    @Inject
    RunLeases leases;

    @Inject
    RunPlans plans;

    @Inject
    Fits fits;

    @Inject
    PlannerPool planners;

    @Inject
    NodeSettings node;

    @Inject
    Metrics metrics;

    /**
     * The db-scheduler task for runs. A run whose node stops or dies keeps its place in the queue. A run that throws or
     * makes way is rescheduled after a pause, so that others go first.
     */
    Task<Void> task() {
        return Tasks.custom(TaskQueue.RUNS.taskName(), Void.class)
                .onFailure((failed, queue) ->
                        queue.reschedule(failed, Instant.now().plus(PAUSE)))
                .onDeadExecution((dead, queue) -> queue.reschedule(dead, dead.getExecution().executionTime))
                .execute((task, context) -> {
                    BooleanSupplier stopping = context.getSchedulerState()::isShuttingDown;
                    boolean over = leases.start(UUID.fromString(task.getId()))
                            .map(run -> work(run, stopping))
                            .orElse(true);
                    return over
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, queue) -> queue.reschedule(
                                    done,
                                    stopping.getAsBoolean()
                                            ? done.getExecution().executionTime
                                            : Instant.now().plus(PAUSE));
                });
    }

    /**
     * Makes one attempt, and returns whether the run has ended. If it has not, its task must stay queued, even when
     * another attempt holds the run, because that attempt may be lost too.
     */
    private boolean work(Run run, BooleanSupplier stopping) {
        Optional<Run> ended = run.finishedAt() != null ? Optional.of(run) : attempt(run, stopping);
        ended.ifPresent(metrics::runFinished);
        LOG.log(
                Level.INFO,
                "Run {0} {1}",
                run.id(),
                ended.map(end -> "has ended as " + JsonBuilder.code(end.status()))
                        .orElse("is no longer this attempt's; no plan is stored"));
        return ended.isPresent();
    }

    private Optional<Run> attempt(Run run, BooleanSupplier stopping) {
        LOG.log(Level.INFO, "Run {0} starts attempt {1}", run.id(), run.attempts());
        RunMonitor monitor = new RunMonitor(leases, run, node, stopping);
        try {
            PlanningTask task = read(run, stopping);
            Draft draft = planners.planSupervised(
                    planner -> task.search(planner, monitor.remainingBudget(), monitor), monitor::supervise);
            if (monitor.isSuspended()) {
                monitor.save(draft.plan().assignments());
                leases.release(run);
                return Optional.empty();
            }
            return despiteOutage(() -> plans.store(run, task, draft, monitor.iterations()), stopping);
        } catch (CancellationException stopped) {
            if (monitor.isSuspended()) {
                leases.release(run);
                return Optional.empty();
            }
            return leases.fail(run, "The travel times were not ready within the longest time that a run may take.");
        } catch (InvalidInputException | MissingException | TravelUnavailableException refusal) {
            // The reason quotes records, so it goes to the caller and not to the log.
            return stopping.getAsBoolean()
                    ? Optional.empty()
                    : leases.fail(run, Objects.requireNonNull(refusal.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            LOG.log(Level.ERROR, "Run {0} ran out of memory", run.id());
            return leases.fail(run, "The server ran out of memory. Plan fewer days at once, or give it a larger heap.");
        } catch (RuntimeException | Error failure) {
            if (Database.isOutage(failure) || stopping.getAsBoolean()) {
                throw failure;
            }
            LOG.log(Level.ERROR, "Run " + run.id() + " failed", failure);
            return leases.fail(run, "The server failed. Its log has the cause, under this run's id.");
        }
    }

    /**
     * Refits distributions and reads the task. It tries again on bad input, because an import during the refit may
     * bring requests whose type has completions but no distribution yet.
     */
    private PlanningTask read(Run run, BooleanSupplier stopping) {
        for (int tries = 1; ; tries++) {
            // A replan cannot wait for a fit, and the background refit keeps the distributions fresh enough.
            fits.refit(run.territoryId(), () -> !run.order().replan() && !stopping.getAsBoolean());
            try {
                return plans.read(run);
            } catch (InvalidInputException refusal) {
                if (tries == MOST_READS) {
                    throw refusal;
                }
            }
        }
    }

    /** Repeats a write until the database is reachable again, so that an outage does not waste a finished search. */
    private static <T> T despiteOutage(Supplier<T> write, BooleanSupplier stopping) {
        while (true) {
            try {
                return write.get();
            } catch (RuntimeException failure) {
                if (!Database.isOutage(failure)
                        || stopping.getAsBoolean()
                        || Thread.currentThread().isInterrupted()) {
                    throw failure;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
