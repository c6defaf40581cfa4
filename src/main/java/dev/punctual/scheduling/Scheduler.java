package dev.punctual.scheduling;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import dev.punctual.store.Fits;
import dev.punctual.store.Horizon;
import dev.punctual.store.MissingException;
import dev.punctual.store.Plans;
import dev.punctual.store.Run;
import dev.punctual.store.Runs;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Shutdown;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Takes runs off the queue, a few at a time, and turns each into a stored plan. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class Scheduler {
    private static final Logger LOG = System.getLogger(Scheduler.class.getName());
    private static final int SECONDS_TO_STOP = 10;

    private final Map<UUID, RunMonitor> active = new ConcurrentHashMap<>();
    private final AtomicBoolean mayHaveWork = new AtomicBoolean();
    private volatile boolean stopping;
    private Semaphore workers;

    @Inject
    Runs runs;

    @Inject
    Plans plans;

    @Inject
    Fits fits;

    @Inject
    Planners planners;

    @Resource
    ManagedExecutorService executor;

    @Inject
    @ConfigProperty(name = "punctual.max.runs", defaultValue = "2")
    int maxRuns;

    void start(@Observes Startup event) {
        if (maxRuns < 1) {
            throw new IllegalStateException("PUNCTUAL_MAX_RUNS must be at least 1, not " + maxRuns);
        }
        workers = new Semaphore(maxRuns);
        runs.recover();
        wake();
    }

    /** Stops the searches. Their runs start afresh when the server does. */
    void stop(@Observes Shutdown event) throws InterruptedException {
        stopping = true;
        if (workers != null && !workers.tryAcquire(maxRuns, SECONDS_TO_STOP, TimeUnit.SECONDS)) {
            LOG.log(Level.WARNING, "Runs {0} did not stop in time", active.keySet());
        }
    }

    boolean isStopping() {
        return stopping;
    }

    public Run submit(String territoryId, Horizon horizon, Options options, @Nullable UUID warmStartPlanId) {
        Run run = runs.add(territoryId, horizon, options, warmStartPlanId, Planner::check);
        wake();
        return run;
    }

    /** A run that is cancelled in mid-search keeps its best plan so far. */
    public Run cancel(String territoryId, UUID id) {
        Run run = runs.cancel(territoryId, id);
        RunMonitor monitor = active.get(id);
        if (monitor != null) {
            monitor.cancel();
        }
        return run;
    }

    private void wake() {
        mayHaveWork.set(true);
        if (!stopping && workers.tryAcquire()) {
            try {
                executor.execute(this::work);
            } catch (RejectedExecutionException full) {
                workers.release();
                LOG.log(Level.WARNING, "The managed executor refused a worker; runs stay queued", full);
            }
        }
    }

    private void work() {
        try {
            mayHaveWork.set(false);
            runs.startNext().ifPresent(run -> {
                wake();
                execute(run);
                mayHaveWork.set(true);
            });
        } catch (RuntimeException failure) {
            LOG.log(Level.ERROR, "Cannot reach the queue of runs", failure);
        } finally {
            workers.release();
        }
        // A run may have been queued while every worker was taken.
        if (mayHaveWork.get()) {
            wake();
        }
    }

    private void execute(Run run) {
        RunMonitor monitor = new RunMonitor(progress -> runs.report(run, progress), this::isStopping);
        active.put(run.id(), monitor);
        try {
            fits.refit(run.territoryId(), () -> !stopping);
            Problem problem = runs.problem(run);
            Plan plan = planners.create().solve(problem, warmStart(run), monitor);
            if (!stopping) {
                runs.complete(run, plan, monitor.iterations());
            }
        } catch (InvalidInputException | MissingException refusal) {
            runs.fail(run, Objects.requireNonNull(refusal.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            runs.fail(run, "The server ran out of memory. Plan fewer days at once, or give it a larger heap.");
        } catch (RuntimeException | Error failure) {
            if (!stopping) {
                LOG.log(Level.ERROR, "Run " + run.id() + " failed", failure);
                runs.fail(run, "The server failed. Its log has the cause, under this run's id.");
            }
        } finally {
            active.remove(run.id());
        }
    }

    private List<Assignment> warmStart(Run run) {
        UUID planId = run.warmStartPlanId();
        return planId == null ? List.of() : plans.get(run.territoryId(), planId).assignments();
    }
}
