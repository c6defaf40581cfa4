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

/** Bounds how much of the node's memory and connections callers hold at once. The rest wait here, holding neither. */
@ApplicationScoped
public class ConcurrencyLimit {
    private static final int MOST_WAITING = 16;
    private static final int SECONDS_FOR_ANYONE = 3;
    private static final int SECONDS_TO_WAIT = 60;

    private final Semaphore large = new Semaphore(2, true);
    private final Semaphore dispatch = new Semaphore(4, true);
    private final Semaphore changes = new Semaphore(6, true);
    private final List<Semaphore> byTerritory =
            Stream.generate(() -> new Semaphore(2, true)).limit(64).toList();

    /** For work on a whole problem. */
    public <T> T large(Supplier<T> work) {
        return inTurn(large, work);
    }

    /** For a question about a current plan, which must not wait behind long searches. */
    public <T> T dispatch(Supplier<T> work) {
        return inTurn(dispatch, work);
    }

    /** Writers that wait for one territory's lock must not take the connections of everyone else. */
    <T> T change(String territoryId, Supplier<T> work) {
        return inTurn(
                byTerritory.get(Math.floorMod(territoryId.hashCode(), byTerritory.size())),
                () -> inTurn(changes, work));
    }

    private static <T> T inTurn(Semaphore turns, Supplier<T> work) {
        if (!await(turns)) {
            throw new WebApplicationException(new ProblemDocument(
                            Response.Status.TOO_MANY_REQUESTS, "The server is busy with other problems and changes.")
                    .toResponse()
                    .header(HttpHeaders.RETRY_AFTER, SECONDS_TO_WAIT / 2)
                    .build());
        }
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    private static boolean await(Semaphore turns) {
        try {
            // Each waiter holds one of the server's request threads, which health and reads need too.
            return turns.tryAcquire(
                    turns.getQueueLength() < MOST_WAITING ? SECONDS_TO_WAIT : SECONDS_FOR_ANYONE, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
