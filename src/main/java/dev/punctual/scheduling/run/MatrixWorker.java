package dev.punctual.scheduling.run;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.MissingException;
import dev.punctual.scheduling.PlannerPool;
import dev.punctual.search.SearchListener;
import dev.punctual.store.database.Database;
import dev.punctual.store.queue.MatrixJob;
import dev.punctual.store.queue.MatrixJobs;
import dev.punctual.store.queue.TaskQueue;
import dev.punctual.store.territory.Territories;
import dev.punctual.travel.Travel;
import dev.punctual.travel.road.TravelUnavailableException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Calculates the travel matrices that are queued, and stores their results. */
@ApplicationScoped
class MatrixWorker {
    private static final Logger LOG = System.getLogger(MatrixWorker.class.getName());

    @Inject
    MatrixJobs matrices;

    @Inject
    Territories territories;

    @Inject
    PlannerPool planners;

    Task<Void> task() {
        return Tasks.custom(TaskQueue.MATRICES.taskName(), Void.class)
                .onFailureReschedule(FixedDelay.ofSeconds(2))
                .onDeadExecutionRevive()
                .execute((task, context) -> {
                    matrices.start(UUID.fromString(task.getId()))
                            .ifPresent(job -> work(job, context.getSchedulerState()::isShuttingDown));
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }

    private void work(MatrixJob job, BooleanSupplier stopping) {
        AtomicBoolean deleted = new AtomicBoolean();
        SearchListener listener = new SearchListener() {
            @Override
            public void stage(String description) {
                try {
                    deleted.set(!matrices.report(job.id(), description));
                } catch (RuntimeException failure) {
                    // Carry on: the calculation needs no database, which may be back by the time it ends.
                    LOG.log(Level.WARNING, "Matrix {0} cannot store its stage: {1}", job.id(), failure.toString());
                }
            }

            @Override
            public boolean cancelled() {
                return deleted.get() || stopping.getAsBoolean();
            }
        };
        try {
            Travel travel = territories.travel(job.territoryId());
            matrices.complete(
                    job.id(),
                    planners.plan(planner -> planner.matrix(travel, job.order().places(), listener)));
        } catch (InvalidInputException | MissingException | TravelUnavailableException refusal) {
            matrices.fail(job.id(), Objects.requireNonNull(refusal.getMessage()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (Database.isOutage(failure) || stopping.getAsBoolean()) {
                throw failure;
            }
            if (!deleted.get()) {
                LOG.log(Level.ERROR, "Matrix " + job.id() + " failed", failure);
                matrices.fail(
                        job.id(),
                        "The server failed, or ran out of memory. Its log has the cause, under this matrix's id.");
            }
        }
    }
}
