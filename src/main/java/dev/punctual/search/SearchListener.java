package dev.punctual.search;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Assignment;
import java.util.List;
import java.util.function.Supplier;

/** Watches a search, and may stop it. */
@PublicApi
public interface SearchListener {
    SearchListener NONE = new SearchListener() {};

    /**
     * Whether to stop. This is asked very often and from any thread; once it is true, the search ends with the best
     * plan so far.
     */
    default boolean cancelled() {
        return false;
    }

    /**
     * Called on the thread that started the search while a map is imported or travel times are worked out, which comes
     * before any progress.
     */
    default void stage(String description) {}

    /** Called a few times a second, on the thread that started the search. */
    default void progress(Progress progress) {}

    /**
     * Offers the best routes so far, for a listener that keeps them to restart from. It is called after each
     * {@link #progress}, and the supplier may be used only during the call.
     */
    default void bestSoFar(Supplier<List<Assignment>> routes) {}
}
