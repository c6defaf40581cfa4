package dev.punctual.search.alns;

/** One way to change a solution. */
interface Move {
    /**
     * Tries one change. It need not finish a change that adds more than the allowance and serves no more.
     *
     * @return false if there is nothing to accept; whatever was changed is then undone
     */
    boolean apply(Workspace space, double allowance);
}
