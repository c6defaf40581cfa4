package dev.punctual.scheduling;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import dev.punctual.store.Attempts;
import dev.punctual.store.Run;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Passes a search's progress and checkpoints on to the store, and a cancel from any node on to the search. */
final class RunMonitor implements SearchListener {
    private static final Logger LOG = System.getLogger(RunMonitor.class.getName());
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(300);

    /** Asking an absent database holds up the search. */
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);

    private final Attempts attempts;
    private final Run run;
    private final Duration betweenCheckpoints;
    private final BooleanSupplier nodeStopping;
    private final long deadline;
    private final Thread owner = Thread.currentThread();

    /** What earlier attempts had done. */
    private final Progress before;

    private Progress latest;
    private boolean improving;
    private volatile boolean cancelled;
    private long nextReport = System.nanoTime() + BETWEEN_REPORTS.toNanos();
    private long nextCheckpoint = System.nanoTime();

    RunMonitor(Attempts attempts, Run run, Node node, BooleanSupplier nodeStopping) {
        this.attempts = attempts;
        this.run = run;
        betweenCheckpoints = node.heartbeat();
        deadline = System.nanoTime() + node.longestRun().toNanos();
        this.nodeStopping = nodeStopping;
        before = Objects.requireNonNullElse(run.progress(), new Progress(0, 0, 0, 0));
        latest = before;
    }

    /** The limits of the run, less what is used. A resumed search always gets a moment to rebuild its plan. */
    Options remainingBudget() {
        Double seconds = run.order().options().seconds();
        Long iterations = run.order().options().iterations();
        return Options.builder()
                .seconds(seconds == null ? null : Math.max(Math.min(seconds, 5), seconds * (1 - before.fraction())))
                .iterations(iterations == null ? null : Math.max(0, iterations - before.iterations()))
                .build();
    }

    long iterations() {
        return latest.iterations();
    }

    @Override
    public boolean cancelled() {
        // The first plan of a large problem takes a while, and no progress is told before it.
        if (Thread.currentThread().equals(owner) && !improving) {
            reportIfDue(List::of);
        }
        return cancelled || nodeStopping.getAsBoolean();
    }

    @Override
    public void stage(String description) {
        try {
            attempts.report(run, description);
        } catch (RuntimeException failure) {
            LOG.log(Level.WARNING, "Run {0} cannot store its stage: {1}", run.id(), failure.toString());
        }
    }

    @Override
    public void progress(Progress progress) {
        nextCheckpoint = improving ? nextCheckpoint : System.nanoTime();
        improving = true;
        latest = new Progress(
                before.fraction() + (1 - before.fraction()) * progress.fraction(),
                before.iterations() + progress.iterations(),
                progress.unserved(),
                progress.cost());
    }

    @Override
    public void bestSoFar(Supplier<List<Assignment>> routes) {
        reportIfDue(routes);
    }

    private void reportIfDue(Supplier<List<Assignment>> routes) {
        if (cancelled || System.nanoTime() - nextReport < 0) {
            return;
        }
        boolean checkpointDue = System.nanoTime() - nextCheckpoint >= 0;
        Duration pause = BETWEEN_REPORTS;
        try {
            save(checkpointDue ? routes.get() : List.of());
            nextCheckpoint = checkpointDue ? System.nanoTime() + betweenCheckpoints.toNanos() : nextCheckpoint;
        } catch (RuntimeException failure) {
            // The search needs no database, which may well be back when the plan is ready.
            LOG.log(Level.WARNING, "Run {0} cannot store its progress: {1}", run.id(), failure.toString());
            pause = AFTER_FAILURE;
        }
        nextReport = System.nanoTime() + pause.toNanos();
    }

    void save(List<Assignment> checkpoint) {
        if (!attempts.report(run, improving ? latest : null, checkpoint) || System.nanoTime() - deadline > 0) {
            cancelled = true;
        }
    }
}
