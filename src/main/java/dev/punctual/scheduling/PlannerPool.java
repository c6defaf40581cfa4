package dev.punctual.scheduling;

import dev.punctual.planning.Planner;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.concurrent.ManagedExecutors;
import jakarta.enterprise.concurrent.ManagedTask;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs every search of this node, and shares its processors among them. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class PlannerPool {
    /** The time between calls of a search's supervisor. Less makes a cancel quicker, but costs more queries. */
    private static final Duration SUPERVISION_INTERVAL = Duration.ofMillis(300);

    /**
     * How long a search waits for the managed executor before it gets its own thread. The executor belongs to the whole
     * server, and other applications may have filled it.
     */
    private static final Duration LONGEST_WAIT_FOR_A_THREAD = Duration.ofMillis(900);

    /** The number of threads that are working on searches, including helper threads. */
    private final AtomicInteger busy = new AtomicInteger();

    @Resource
    ManagedExecutorService executor;

    @Resource
    ManagedThreadFactory threads;

    @Inject
    NodeSettings node;

    @Inject
    MapSettings settings;

    public <T> T plan(Function<Planner, T> work) {
        busy.incrementAndGet();
        try {
            return work.apply(new Planner(this::offer, node.maxThreads(), settings.maps()));
        } finally {
            busy.decrementAndGet();
        }
    }

    /** Runs the work on another thread. The calling thread waits, and calls the supervisor a few times a second. */
    public <T> T planSupervised(Function<Planner, T> work, Runnable supervisor) {
        AtomicBoolean begun = new AtomicBoolean();
        FutureTask<T> search = new FutureTask<>(() -> {
            begun.set(true);
            return plan(work);
        });
        long patience = System.nanoTime() + LONGEST_WAIT_FOR_A_THREAD.toNanos();
        try {
            executor.execute(ManagedExecutors.managedTask(search, Map.of(ManagedTask.LONGRUNNING_HINT, "true"), null));
        } catch (RejectedExecutionException full) {
            patience = System.nanoTime();
        }
        while (true) {
            // A FutureTask runs only once, so it does no harm if the executor gets to the search as well.
            if (System.nanoTime() - patience >= 0 && begun.compareAndSet(false, true)) {
                threads.newThread(search).start();
            }
            Optional<T> result = await(search);
            if (result.isPresent()) {
                return result.get();
            }
            supervisor.run();
        }
    }

    /** Waits briefly for the search. The result is empty if it is still running. */
    private static <T> Optional<T> await(FutureTask<T> search) {
        try {
            return Optional.of(search.get(SUPERVISION_INTERVAL.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillAtWork) {
            return Optional.empty();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The node is stopping");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    /**
     * Runs a search's helper task if a processor is free, and otherwise drops it. The search does any work that no
     * helper takes, so more helpers than processors would only slow down the API.
     */
    private void offer(Runnable task) {
        if (busy.get() < node.maxThreads()) {
            executor.execute(() -> {
                busy.incrementAndGet();
                try {
                    task.run();
                } finally {
                    busy.decrementAndGet();
                }
            });
        }
    }
}
