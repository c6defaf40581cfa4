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
 * Stands between a search and the thread that supervises it. The search leaves its progress here and never waits for the
 * database. The supervisor passes that on to the store, and a cancel from any node on to the search.
 */
final class RunMonitor implements SearchListener {
    private static final Logger LOG = System.getLogger(RunMonitor.class.getName());

    /** An absent database is not asked again at once. */
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);

    /** A resumed search always gets so long to rebuild its plan. */
    private static final double LEAST_RESUMED_SECONDS = 5;

    private final RunLeases leases;
    private final Run run;
    private final Duration betweenCheckpoints;
    private final BooleanSupplier nodeStopping;
    private final long deadline;

    /** What earlier attempts had done. */
    private final Progress before;

    private final AtomicReference<@Nullable String> stage = new AtomicReference<>();
    private final AtomicReference<List<Assignment>> checkpoint = new AtomicReference<>(List.of());
    private volatile @Nullable Progress latest;
    private volatile boolean cancelled;
    private volatile boolean makingWay;

    /** Only the search uses this one, and only the supervisor the next. */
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

    /** The limits of the run, less what is used. */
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

    /** Whether the search was stopped to be taken up again: its node is stopping, or another territory needs the worker. */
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

    /** For the supervisor, a few times a second. */
    void supervise() {
        if (cancelled() || System.nanoTime() - nextReport < 0) {
            return;
        }
        try {
            Optional.ofNullable(stage.getAndSet(null)).ifPresent(description -> leases.report(run, description));
            save(checkpoint.getAndSet(List.of()));
            makingWay = !cancelled && leases.isInTheWay(run);
        } catch (RuntimeException failure) {
            // The search needs no database, which may well be back when the plan is ready.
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
