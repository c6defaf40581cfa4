package dev.punctual.schedule.order;

import dev.punctual.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * The window that the customer was told.
 *
 * @param maxLateProbability the highest risk of lateness to which later bookings may push the visit, if there is a
 *     limit
 * @param broken whether the promise was announced as one that cannot be kept, and the request has had no visit since
 */
public record Promise(
        Window.Dated window,
        @Nullable Double maxLateProbability,
        Source source,
        ArrangementStamp made,
        boolean broken) {
    /** How a promise came about. */
    public enum Source {
        BOOKING,
        DISPATCHER,
        /** Made by the territory's {@code autoPromise} rule. */
        AUTOMATIC
    }

    public Promise withBroken(boolean announced) {
        return new Promise(window, maxLateProbability, source, made, announced);
    }
}
