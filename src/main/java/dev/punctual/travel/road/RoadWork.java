package dev.punctual.travel.road;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** Lends threads to long work on roads, hears how far it has come, and may stop it. */
public interface RoadWork {
    RoadWork ALONE = new RoadWork() {};

    /** Runs the task once on each thread that there is, with the thread's number, and returns when all are done. */
    default void run(IntConsumer task) {
        task.accept(0);
    }

    /** Called on the thread that started the work. */
    default void stage(String description) {}

    /** Asked often and from any thread. Once it is true, the work ends with a {@link CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException("stopped before the travel times were ready");
        }
    }
}
