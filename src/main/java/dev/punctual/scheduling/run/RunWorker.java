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

/** Turns a run that the queue hands over into a stored plan. */
@ApplicationScoped
class RunWorker {
    private static final Logger LOG = System.getLogger(RunWorker.class.getName());
    private static final int MOST_SNAPSHOTS = 3;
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

    /** A task whose node stops or dies keeps its place in the queue. One that fails or makes way lets others go first. */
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

    /** Says whether the run has ended. If not, its task stays, for whichever attempt holds the run may yet be lost. */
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

    /** An import during the refit may bring requests whose type has history but no law yet. */
    private PlanningTask read(Run run, BooleanSupplier stopping) {
        for (int tries = 1; ; tries++) {
            // A replan cannot wait for a fit, and the chores keep the laws fresh enough.
            fits.refit(run.territoryId(), () -> !run.order().replan() && !stopping.getAsBoolean());
            try {
                return plans.read(run);
            } catch (InvalidInputException refusal) {
                if (tries == MOST_SNAPSHOTS) {
                    throw refusal;
                }
            }
        }
    }

    /** A finished search is worth waiting for the database. */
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
