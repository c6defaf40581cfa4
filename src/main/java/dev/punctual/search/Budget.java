package dev.punctual.search;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** When a search must stop. */
public final class Budget {
    private static final double DEFAULT_SECONDS = 10;

    private final long started;
    private final double nanos;
    private final long iterations;
    private final SearchListener listener;

    /** The clock starts now. */
    public Budget(Options options, SearchListener listener) {
        this(
                System.nanoTime(),
                1e9 * seconds(options),
                Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE),
                listener);
    }

    private Budget(long started, double nanos, long iterations, SearchListener listener) {
        this.started = started;
        this.nanos = nanos;
        this.iterations = iterations;
        this.listener = listener;
    }

    private static double seconds(Options options) {
        return Objects.requireNonNullElse(
                options.seconds(), options.iterations() == null ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY);
    }

    /** This budget, ending so many seconds later, or earlier if they are negative. */
    public Budget extendedBy(double seconds) {
        return new Budget(started, nanos + 1e9 * seconds, iterations, listener);
    }

    /** Whether time is up or the caller has cancelled. */
    public boolean expired() {
        return System.nanoTime() - started >= nanos || listener.cancelled();
    }

    /** Infinite without a time limit. */
    public double secondsLeft() {
        return (nanos - (System.nanoTime() - started)) / 1e9;
    }

    /** {@link Long#MAX_VALUE} without an iteration limit. */
    public long iterations() {
        return iterations;
    }

    public void report(long done, int unserved, double cost, Supplier<List<Assignment>> routes) {
        double fraction = Math.max((System.nanoTime() - started) / nanos, done / Math.max(1.0, (double) iterations));
        listener.progress(new Progress(Math.min(1, fraction), done, unserved, cost));
        listener.bestSoFar(routes);
    }
}
