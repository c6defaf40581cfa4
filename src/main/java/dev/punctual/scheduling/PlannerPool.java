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
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(300);

    /** The executor is the whole server's, and other applications may have filled it. */
    private static final Duration LONGEST_WAIT_FOR_A_THREAD = Duration.ofMillis(900);

    /** Searches and their helpers. */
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

    /** Plans on the managed executor, while the caller's thread only calls the supervisor a few times a second. */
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
            // The task runs once, on whichever thread comes to it first.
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

    /** Empty if the search is not over by the next look. */
    private static <T> Optional<T> await(FutureTask<T> search) {
        try {
            return Optional.of(search.get(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS));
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

    /** A search does itself what no helper takes, so more helpers than processors would only crowd out callers. */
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
