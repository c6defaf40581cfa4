package dev.punctual.search.problem;

import dev.punctual.model.Request;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.prior.PriorPlace;
import org.jspecify.annotations.Nullable;

/**
 * A request as the search sees it.
 *
 * @param value what a plan loses by not serving the request; see {@code RequestValues}
 * @param weight the cost of an expected minute of lateness
 * @param limit the most that its late probability may be
 * @param firstShiftStart with {@code lastShiftStart}, the times within which its shift must start
 * @param distributions its duration by {@link IndexedShift#peerGroup()}; null where the group may not serve it
 * @param preferenceCosts the cost of a visit by each peer group; empty without preferred technicians
 * @param depth the length of the longest chain of requests that must come before it
 */
@SuppressWarnings("ArrayRecordComponent")
// The arrays are read in the innermost loops, and these records are never compared.
public record IndexedRequest(
        int index,
        Request source,
        int place,
        long value,
        double weight,
        double limit,
        WindowSet windows,
        double firstShiftStart,
        double lastShiftStart,
        @Nullable ServiceDistribution[] distributions,
        double[] demand,
        double[] preferenceCosts,
        long dueDay,
        double costPerDayLate,
        int[] predecessors,
        int[] successors,
        int depth,
        PriorPlace priorPlace) {
    public @Nullable ServiceDistribution distribution(IndexedShift shift) {
        return distributions[shift.peerGroup()];
    }

    public double dueDateCost(IndexedShift shift) {
        return shift.day() > dueDay ? costPerDayLate * (shift.day() - dueDay) : 0;
    }

    public double preferenceCost(IndexedShift shift) {
        return preferenceCosts.length == 0 ? 0 : preferenceCosts[shift.peerGroup()];
    }

    /** The cost of giving the request to this shift, wherever it goes on the route. */
    public double assignmentCost(IndexedShift shift) {
        return dueDateCost(shift)
                + preferenceCost(shift)
                + (priorPlace.shift() == shift.index() ? 0 : priorPlace.moveCost());
    }

    boolean hasAssignmentCosts() {
        return costPerDayLate > 0 || preferenceCosts.length > 0 || priorPlace.moveCost() > 0;
    }

    public boolean isLinked() {
        return predecessors.length + successors.length > 0;
    }
}
