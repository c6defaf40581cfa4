package dev.punctual.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Limits how many expensive calls run at once, to protect the node's memory and database connections. Other calls wait
 * here, and get 429 if they wait too long. Higher limits would mean less waiting, but need more heap and connections.
 */
@ApplicationScoped
public class ConcurrencyLimit {
    /** Once this many calls wait for a limit, further calls wait only briefly. */
    private static final int MOST_WAITING = 16;
    /** How long a call waits when the queue is already long. */
    private static final int SECONDS_TO_WAIT_WHEN_CROWDED = 3;
    /** How long a call waits when the queue is short. */
    private static final int SECONDS_TO_WAIT = 60;

    private final Semaphore large = new Semaphore(2, true);
    private final Semaphore dispatch = new Semaphore(4, true);
    private final Semaphore changes = new Semaphore(6, true);
    /** Territories share these semaphores by the hash of their id, so the list does not grow with their number. */
    private final List<Semaphore> byTerritory =
            Stream.generate(() -> new Semaphore(2, true)).limit(64).toList();

    /** Runs work that holds a whole problem in memory. */
    public <T> T large(Supplier<T> work) {
        return withPermit(large, work);
    }

    /**
     * Runs a question about the schedule. These have their own limit, so that they do not wait behind long searches.
     */
    public <T> T dispatch(Supplier<T> work) {
        return withPermit(dispatch, work);
    }

    /**
     * Runs a change. Each territory has a limit too, so that writers who wait for one territory's lock cannot take all
     * the connections.
     */
    <T> T change(String territoryId, Supplier<T> work) {
        return withPermit(
                byTerritory.get(Math.floorMod(territoryId.hashCode(), byTerritory.size())),
                () -> withPermit(changes, work));
    }

    private static <T> T withPermit(Semaphore permits, Supplier<T> work) {
        if (!await(permits)) {
            throw new WebApplicationException(new ProblemDocument(
                            Response.Status.TOO_MANY_REQUESTS, "The server is busy with other problems and changes.")
                    .toResponse()
                    .header(HttpHeaders.RETRY_AFTER, SECONDS_TO_WAIT / 2)
                    .build());
        }
        try {
            return work.get();
        } finally {
            permits.release();
        }
    }

    private static boolean await(Semaphore permits) {
        try {
            // Each waiter holds one of the server's request threads, which health and reads need too.
            return permits.tryAcquire(
                    permits.getQueueLength() < MOST_WAITING ? SECONDS_TO_WAIT : SECONDS_TO_WAIT_WHEN_CROWDED,
                    TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
