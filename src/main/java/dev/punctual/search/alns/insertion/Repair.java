package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The state of one repair after a ruin: the requests that wait to be placed, the cost that may be added, and the value
 * that may be left unserved.
 */
public final class Repair {
    public final IntList pending = new IntList();

    private final Workspace space;
    private double allowance;
    /** The value that may still be given up. */
    private long spare;

    private boolean trading;

    public Repair(Workspace space) {
        this.space = space;
    }

    /**
     * Starts a repair. A spare value above 0 means that some pending requests were unassigned before; serving more then
     * beats any cost, so the allowance is ignored.
     */
    public void start(double newAllowance, long spareValue) {
        allowance = newAllowance;
        spare = spareValue;
        trading = spareValue > 0;
    }

    boolean isTrading() {
        return trading;
    }

    /** The most that the next placement may add. */
    double cutoff() {
        return trading ? Double.POSITIVE_INFINITY : allowance - space.solution.change();
    }

    /**
     * Places the request, or gives it up if there is no placement. Returns false if too much value has now been given
     * up, or the search must stop.
     */
    boolean settle(int request, @Nullable Placement placement) {
        if (placement != null) {
            space.place(request, placement);
            return true;
        }
        spare -= space.problem.request(request).value();
        return spare >= 0 && !space.mustStop();
    }

    /** Keeps the order that an insertion has chosen, except that predecessors come first. */
    void putPredecessorsFirst() {
        if (space.precedence.anyLinks()) {
            pending.sortBy(request -> space.problem.request(request).depth());
        }
    }
}
