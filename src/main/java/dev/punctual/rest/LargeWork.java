package dev.punctual.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Bounds how many whole problems callers have in memory and on the processors at once. */
@ApplicationScoped
class LargeWork {
    private static final int AT_ONCE = 2;
    private static final int MOST_WAITING = 16;
    private static final int SECONDS_TO_WAIT = 30;

    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    <T> T inTurn(Supplier<T> work) {
        if (!awaitTurn()) {
            throw new WebApplicationException(new ProblemDocument(
                            Response.Status.TOO_MANY_REQUESTS, "The server is busy with other problems and imports.")
                    .toResponse()
                    .header(HttpHeaders.RETRY_AFTER, SECONDS_TO_WAIT)
                    .build());
        }
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    private boolean awaitTurn() {
        try {
            // Each waiter holds one of the server's request threads, which health and reads need too.
            return turns.getQueueLength() < MOST_WAITING && turns.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
