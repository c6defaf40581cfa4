package dev.punctual.cli;

import dev.punctual.model.Limits;
import dev.punctual.planning.Planner;
import dev.punctual.travel.road.Maps;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A command's threads, which end with it. */
public final class CommandThreads implements AutoCloseable {
    private final int count;
    private final ExecutorService pool;

    /** Starts the wanted number of threads, or by default one for each processor. */
    public CommandThreads(@Nullable Integer wanted) {
        count = Objects.requireNonNullElse(
                wanted, Math.min(Limits.MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        pool = Executors.newFixedThreadPool(count);
    }

    public Planner planner(Maps maps) {
        return new Planner(pool, count, maps);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
