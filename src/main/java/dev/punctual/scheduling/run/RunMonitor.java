package dev.punctual.scheduling.run;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.scheduling.NodeSettings;
import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import dev.punctual.store.run.Run;
import dev.punctual.store.run.RunLeases;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes information between a search and the thread that supervises it, for one attempt at a run. The search leaves
 * its progress here, and so never waits for the database. The supervisor stores that progress, and tells the search
 * when the run has been cancelled from any node.
 */
final class RunMonitor implements SearchListener {
    private static final Logger LOG = System.getLogger(RunMonitor.class.getName());

    /** How long to wait before reporting again after the database has failed. */
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);

    /** The least time that a resumed search gets, so that it can rebuild its plan from the checkpoint. */
    private static final double LEAST_RESUMED_SECONDS = 5;

    private final RunLeases leases;
    private final Run run;
    private final Duration betweenCheckpoints;
    private final BooleanSupplier nodeStopping;
    private final long deadline;

    /** The progress that earlier attempts had made. */
    private final Progress before;

    private final AtomicReference<@Nullable String> stage = new AtomicReference<>();
    private final AtomicReference<List<Assignment>> checkpoint = new AtomicReference<>(List.of());
    private volatile @Nullable Progress latest;
    private volatile boolean cancelled;
    private volatile boolean makingWay;

    /** Only the search thread uses nextCheckpoint, and only the supervisor uses nextReport, so neither is volatile. */
    private long nextCheckpoint = System.nanoTime();

    private long nextReport = System.nanoTime();

    RunMonitor(RunLeases leases, Run run, NodeSettings node, BooleanSupplier nodeStopping) {
        this.leases = leases;
        this.run = run;
        betweenCheckpoints = node.heartbeat();
        deadline = System.nanoTime() + node.longestRun().toNanos();
        this.nodeStopping = nodeStopping;
        before = Objects.requireNonNullElse(run.progress(), new Progress(0, 0, 0, 0));
    }

    /** The run's limits on time and iterations, less what earlier attempts have used. */
    Options remainingBudget() {
        Double seconds = run.order().options().seconds();
        Long iterations = run.order().options().iterations();
        return Options.builder()
                .seconds(
                        seconds == null
                                ? null
                                : Math.max(Math.min(seconds, LEAST_RESUMED_SECONDS), seconds * (1 - before.fraction())))
                .iterations(iterations == null ? null : Math.max(0, iterations - before.iterations()))
                .build();
    }

    long iterations() {
        return Objects.requireNonNullElse(latest, before).iterations();
    }

    /**
     * Whether the search must stop and be resumed later, because its node is stopping or another territory needs the
     * worker.
     */
    boolean isSuspended() {
        return makingWay || nodeStopping.getAsBoolean();
    }

    @Override
    public boolean cancelled() {
        return cancelled || isSuspended();
    }

    @Override
    public void stage(String description) {
        stage.set(description);
    }

    @Override
    public void progress(Progress progress) {
        latest = new Progress(
                before.fraction() + (1 - before.fraction()) * progress.fraction(),
                before.iterations() + progress.iterations(),
                progress.unserved(),
                progress.cost());
    }

    @Override
    public void bestSoFar(Supplier<List<Assignment>> routes) {
        if (System.nanoTime() - nextCheckpoint >= 0) {
            checkpoint.set(routes.get());
            nextCheckpoint = System.nanoTime() + betweenCheckpoints.toNanos();
        }
    }

    /** Stores the progress, and learns whether the search must stop. The supervisor calls this a few times a second. */
    void supervise() {
        if (cancelled() || System.nanoTime() - nextReport < 0) {
            return;
        }
        try {
            Optional.ofNullable(stage.getAndSet(null)).ifPresent(description -> leases.report(run, description));
            save(checkpoint.getAndSet(List.of()));
            makingWay = !cancelled && leases.isInTheWay(run);
        } catch (RuntimeException failure) {
            // Carry on: the search needs no database, which may be back by the time the plan is ready.
            LOG.log(Level.WARNING, "Run {0} cannot store its progress: {1}", run.id(), failure.toString());
            nextReport = System.nanoTime() + AFTER_FAILURE.toNanos();
        }
    }

    void save(List<Assignment> routes) {
        if (!leases.report(run, latest, routes) || System.nanoTime() - deadline > 0) {
            cancelled = true;
        }
    }
}
