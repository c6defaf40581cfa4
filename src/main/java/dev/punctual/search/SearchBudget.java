package dev.punctual.search;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time and iterations that a search may use, and the listener to which it reports progress. */
public final class SearchBudget {
    private static final double DEFAULT_SECONDS = 10;
    private static final double FIRST_PLAN_GRACE_SECONDS = 20;
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    private final long started;
    private final double nanos;
    private final long iterations;
    private final SearchListener listener;

    /** The budget that this one is a part of, if any. Progress is reported as a share of that whole. */
    private final @Nullable SearchBudget whole;

    private long lastReport;
    private long done;

    /** Creates the budget that the options state, and starts its clock. */
    public SearchBudget(Options options, SearchListener listener) {
        this(
                System.nanoTime(),
                1e9 * seconds(options),
                Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE),
                listener,
                null);
    }

    private SearchBudget(
            long started, double nanos, long iterations, SearchListener listener, @Nullable SearchBudget whole) {
        this.started = started;
        this.nanos = nanos;
        this.iterations = iterations;
        this.listener = listener;
        this.whole = whole;
        lastReport = started - NANOS_BETWEEN_REPORTS;
    }

    private static double seconds(Options options) {
        return Objects.requireNonNullElse(
                options.seconds(), options.iterations() == null ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY);
    }

    /** Returns this budget with its deadline moved later by these seconds, or earlier if they are negative. */
    public SearchBudget extendedBy(double seconds) {
        return new SearchBudget(started, nanos + 1e9 * seconds, iterations, listener, whole);
    }

    /** Returns the budget for a first plan, which may overrun this one, because a plan with holes is of little use. */
    public SearchBudget forFirstPlan() {
        return extendedBy(FIRST_PLAN_GRACE_SECONDS);
    }

    /** Whether the caller has asked the search to stop. */
    public boolean isCancelled() {
        return listener.cancelled();
    }

    /** Returns a budget for one stage of the search: a share of the time that is left, and a cap on its iterations. */
    public SearchBudget part(double share, long mostIterations) {
        double end = (double) (System.nanoTime() - started) + share * 1e9 * secondsLeft();
        return new SearchBudget(started, end, Math.min(iterations, mostIterations), listener, this);
    }

    /** Whether time is up or the caller has cancelled. */
    public boolean expired() {
        return System.nanoTime() - started >= nanos || listener.cancelled();
    }

    /** The seconds that are left; infinite without a time limit. */
    public double secondsLeft() {
        return (nanos - (System.nanoTime() - started)) / 1e9;
    }

    /** The iteration limit, or {@link Long#MAX_VALUE} if there is none. */
    public long iterations() {
        return iterations;
    }

    /**
     * Whether it is time for another report; listeners are told only a few times a second. Only the thread that started
     * the search may call this or report.
     */
    public boolean isReportDue() {
        return System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS;
    }

    public void report(long iterationsDone, int unserved, double cost, Supplier<List<Assignment>> routes) {
        done = iterationsDone;
        if (whole != null) {
            whole.report(Math.max(done, whole.done), unserved, cost, routes);
        } else {
            double fraction =
                    Math.max((System.nanoTime() - started) / nanos, done / Math.max(1.0, (double) iterations));
            listener.progress(new Progress(Math.min(1, fraction), done, unserved, cost));
            listener.bestSoFar(routes);
        }
        lastReport = System.nanoTime();
    }

    /** Reports the best plan so far, if a report is due. */
    public void report(long iterationsDone, Fleet fleet, ColumnSelection best) {
        if (isReportDue()) {
            report(iterationsDone, fleet.unserved(best), best.cost(), () -> fleet.assignments(fleet.routes(best)));
        }
    }

    /** Reports the best plan so far if a report is due, for a stage that counts no iterations. */
    public void report(Fleet fleet, ColumnSelection best) {
        report(done, fleet, best);
    }
}
