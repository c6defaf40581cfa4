package dev.punctual.schedule.order;

import dev.punctual.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * The window that the customer was told.
 *
 * @param maxLateProbability the limit that keeps later bookings from eating it away, if it has one
 * @param broken it was announced as one that cannot be kept, and has had no visit since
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
        /** By the territory's {@code autoPromise}. */
        AUTOMATIC
    }

    public Promise withBroken(boolean announced) {
        return new Promise(window, maxLateProbability, source, made, announced);
    }
}
