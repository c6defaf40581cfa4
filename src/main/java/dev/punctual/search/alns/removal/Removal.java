package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;

/** A way to choose the visits that a ruin takes off their tours. */
public interface Removal {
    /**
     * Adds about {@code count} placed requests to {@code chosen}, each once. The seed is the request around which to
     * remove, and may itself be unassigned.
     */
    void choose(Workspace space, int seed, int count, IntList chosen);
}
