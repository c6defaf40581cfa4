package dev.punctual.search.alns.move;

import dev.punctual.search.alns.state.Workspace;

/** One way to change a solution. */
public interface Move {
    /**
     * Tries one change. The move may abandon a change that adds more cost than the allowance and serves no more.
     *
     * @return false if there is nothing to accept; whatever was changed is then undone
     */
    boolean apply(Workspace space, double allowance);

    /** Whether the move makes several changes, and has held each to an allowance of its own. */
    default boolean drawsOwnAllowances() {
        return false;
    }

    /** Whether the move is worth trying on the plan as it is. */
    default boolean suits(Workspace space) {
        return true;
    }
}
