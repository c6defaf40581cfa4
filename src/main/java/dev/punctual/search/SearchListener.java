package dev.punctual.search;

/** Watches a search, and may stop it. */
public interface SearchListener {
    SearchListener NONE = new SearchListener() {};

    /** Asked very often and from any thread. Once it is true, the search ends with the best plan so far. */
    default boolean cancelled() {
        return false;
    }

    /** Called a few times a second, on the thread that started the search. */
    default void progress(Progress progress) {}
}
