package dev.punctual.cli.output;

import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Shows a search's progress. While it is open, Ctrl-C cancels the search, and the JVM waits for it to be closed. */
public final class ProgressDisplay implements SearchListener, AutoCloseable {
    private static final long NANOS_BETWEEN_LINES = 2_000_000_000L;
    private static final long SECONDS_TO_FINISH = 30;

    private final PrintStream err;
    private final boolean quiet;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::cancelAndWait, "punctual-interrupt");
    private volatile boolean cancelled;

    /** False while a map is being prepared. Ctrl-C then ends the command at once, as there is no plan to wait for. */
    private volatile boolean searching = true;

    private long lastLine = System.nanoTime();

    public ProgressDisplay(PrintStream err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    /** Returns a listener that only prints the stages, for a command that Ctrl-C may simply end. */
    public static SearchListener stagesOnly(PrintStream err, boolean quiet) {
        return new SearchListener() {
            @Override
            public void stage(String description) {
                if (!quiet) {
                    err.println(description);
                }
            }
        };
    }

    @Override
    public void stage(String description) {
        searching = false;
        stagesOnly(err, quiet).stage(description);
    }

    @Override
    public void progress(Progress progress) {
        searching = true;
        if (!quiet && System.nanoTime() - lastLine >= NANOS_BETWEEN_LINES) {
            lastLine = System.nanoTime();
            err.printf(
                    Locale.ROOT,
                    "%3.0f%%  %d iterations, %d unserved, cost %.2f%n",
                    100 * progress.fraction(),
                    progress.iterations(),
                    progress.unserved(),
                    progress.cost());
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The JVM is already shutting down, and the countdown above has released the hook.
        }
    }

    private void cancelAndWait() {
        cancelled = true;
        if (!searching) {
            return;
        }
        err.println("Interrupted; writing the best plan so far.");
        try {
            if (!closed.await(SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
                err.println("error: the plan could not be written within " + SECONDS_TO_FINISH + " seconds");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
