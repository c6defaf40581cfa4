package dev.punctual.search;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Assignment;
import java.util.List;
import java.util.function.Supplier;

/** Watches a search, and may stop it. */
@PublicApi
public interface SearchListener {
    SearchListener NONE = new SearchListener() {};

    /** Asked very often and from any thread. Once it is true, the search ends with the best plan so far. */
    default boolean cancelled() {
        return false;
    }

    /** Called on the thread that started the search while a map is imported or travel times are worked out, which comes before any progress. */
    default void stage(String description) {}

    /** Called a few times a second, on the thread that started the search. */
    default void progress(Progress progress) {}

    /** Called after each progress, for those who keep routes to start from again. Ask for them within the call. */
    default void bestSoFar(Supplier<List<Assignment>> routes) {}
}
