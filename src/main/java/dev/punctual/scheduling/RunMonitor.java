package dev.punctual.scheduling;

import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Passes a search's progress on to the store, and a cancel on to the search. */
final class RunMonitor implements SearchListener {
    private static final Logger LOG = System.getLogger(RunMonitor.class.getName());
    private static final long NANOS_BETWEEN_REPORTS = 500_000_000;

    private final Predicate<Progress> report;
    private final BooleanSupplier serverStopping;
    private volatile boolean cancelled;
    private long nextReport = System.nanoTime();
    private long iterations;

    /** The report answers whether the run is still wanted. */
    RunMonitor(Predicate<Progress> report, BooleanSupplier serverStopping) {
        this.report = report;
        this.serverStopping = serverStopping;
    }

    void cancel() {
        cancelled = true;
    }

    long iterations() {
        return iterations;
    }

    @Override
    public boolean cancelled() {
        return cancelled || serverStopping.getAsBoolean();
    }

    @Override
    public void progress(Progress progress) {
        iterations = progress.iterations();
        if (cancelled() || System.nanoTime() - nextReport < 0) {
            return;
        }
        try {
            if (!report.test(progress)) {
                cancel();
            }
        } catch (RuntimeException failure) {
            // The search needs no database, which may well be back when the plan is ready.
            LOG.log(Level.WARNING, "Cannot store the progress of a run: {0}", failure.toString());
        }
        nextReport = System.nanoTime() + NANOS_BETWEEN_REPORTS;
    }
}
