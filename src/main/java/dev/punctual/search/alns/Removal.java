package dev.punctual.search.alns;

/** A way to choose the visits that a ruin takes off their tours. */
interface Removal {
    /** Adds about {@code count} placed requests, each once. The seed is where to start, and may be unassigned. */
    void choose(Workspace space, int seed, int count, IntList chosen);
}
