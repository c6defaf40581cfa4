package dev.punctual.scheduling;

import dev.punctual.store.Fits;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Shutdown;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps the fitted laws in step with the completions, in the background. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
class Refitter {
    private static final Logger LOG = System.getLogger(Refitter.class.getName());
    private static final int SECONDS_BETWEEN_LOOKS = 2;

    /** Completions trickle in all day, and one more hardly moves a law. */
    private static final Duration LEAST_AGE = Duration.ofMinutes(10);

    private volatile boolean stopping;
    private @Nullable Future<?> job;

    @Inject
    Fits fits;

    @Resource
    ManagedScheduledExecutorService executor;

    void start(@Observes Startup event) {
        job = executor.scheduleWithFixedDelay(
                this::refit, SECONDS_BETWEEN_LOOKS, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    }

    void stop(@Observes Shutdown event) {
        stopping = true;
        if (job != null) {
            job.cancel(false);
        }
    }

    private void refit() {
        try {
            fits.refitOlderThan(Instant.now().minus(LEAST_AGE), () -> !stopping);
        } catch (RuntimeException failure) {
            LOG.log(Level.WARNING, "Cannot refit durations: {0}", failure.toString());
        }
    }
}
