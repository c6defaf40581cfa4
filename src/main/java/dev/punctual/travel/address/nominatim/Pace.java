package dev.punctual.travel.address.nominatim;

import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread at a time ask a server, with a pause between requests. Deadlines are of {@code System.nanoTime}. */
final class Pace {
    /** Each further refusal doubles it, up to the longest. */
    private static final Duration FIRST_BACK_OFF = Duration.ofMinutes(1);

    private static final Duration LONGEST_BACK_OFF = Duration.ofHours(1);

    /** A server that asks for longer is tried again after a day, in case the figure was a mistake. */
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

    /** Servers come from an operator's settings, so there are few. */
    private static final Map<String, Pace> BY_SERVER = new ConcurrentHashMap<>();

    /** Fair, so that a long batch takes turns with a short one. It guards the fields below. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private long nextRequest = System.nanoTime();
    private long refusedUntil = nextRequest;
    private Duration backOff = FIRST_BACK_OFF;

    static Pace of(URI server) {
        return BY_SERVER.computeIfAbsent(
                server.getHost().toLowerCase(Locale.ROOT) + ":" + server.getPort()
                        + server.getRawPath().replaceFirst("(/search)?/*$", ""),
                unused -> new Pace());
    }

    /** Waits until no other thread is asking. The methods below may then be called, until {@link #leave}. */
    void enter(long deadline) throws NoAnswerException, InterruptedException {
        if (!turn.tryLock(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            throw NoAnswerException.outOfTime();
        }
    }

    void awaitNextRequest(long deadline) throws NoAnswerException, InterruptedException {
        if (refusedUntil - System.nanoTime() > 0) {
            throw new NoAnswerException("the address server has asked for a pause");
        }
        if (deadline - nextRequest <= 0 || deadline - System.nanoTime() <= 0) {
            throw NoAnswerException.outOfTime();
        }
        while (nextRequest - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.sleep(nextRequest - System.nanoTime());
        }
    }

    /** The pause counts from the end of a request, so that delays on the way cannot bring two closer together. */
    void pause(Duration pause) {
        nextRequest = System.nanoTime() + pause.toNanos();
    }

    void accepted() {
        backOff = FIRST_BACK_OFF;
    }

    void refused(long retryAfterSeconds) {
        long seconds = Math.max(backOff.toSeconds(), Math.min(retryAfterSeconds, LONGEST_RETRY_AFTER.toSeconds()));
        refusedUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        backOff = Collections.min(List.of(backOff.multipliedBy(2), LONGEST_BACK_OFF));
    }

    void leave() {
        turn.unlock();
    }
}
