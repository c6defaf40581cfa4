package dev.punctual.scheduling;

import dev.punctual.planning.Planner;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes the planner that every search in the server uses. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
class Planners {
    @Resource
    ManagedExecutorService executor;

    @Inject
    @ConfigProperty(name = "punctual.max.threads")
    Optional<Integer> maxThreads;

    Planner create() {
        return new Planner(executor, Math.max(1, maxThreads.orElseGet(Runtime.getRuntime()::availableProcessors)));
    }
}
