package dev.punctual.travel.road;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** The caller's side of a long computation on roads: it lends threads, receives progress, and may cancel the work. */
public interface RoadWork {
    RoadWork ALONE = new RoadWork() {};

    /** Runs the task once on each available thread, passing the thread's number, and returns when all are done. */
    default void run(IntConsumer task) {
        task.accept(0);
    }

    /** Reports what is being done now. It is called on the thread that started the work. */
    default void stage(String description) {}

    /**
     * Whether to stop. This is asked often and from any thread; once it is true, the work ends with a
     * {@link CancellationException}.
     */
    default boolean cancelled() {
        return false;
    }

    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException("stopped before the travel times were ready");
        }
    }
}
