package dev.punctual.scheduling;

import dev.punctual.planning.Planner;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs every search of this node, and shares its processors among them. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
class Planners {
    /** Searches and their helpers. */
    private final AtomicInteger busy = new AtomicInteger();

    @Resource
    ManagedExecutorService executor;

    @Inject
    Node node;

    @Inject
    MapSettings settings;

    <T> T plan(Function<Planner, T> work) {
        busy.incrementAndGet();
        try {
            return work.apply(new Planner(this::offer, node.maxThreads(), settings.maps()));
        } finally {
            busy.decrementAndGet();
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
