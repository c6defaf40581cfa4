package dev.punctual.search.problem;

import dev.punctual.model.Request;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.prior.PriorPlace;
import org.jspecify.annotations.Nullable;

/**
 * A request in the search's terms.
 *
 * @param value what is lost if it is not served; the order of objectives is folded into it
 * @param limit the most that its late probability may be
 * @param firstShiftStart with {@code lastShiftStart}, the times within which its shift must start
 * @param distributions its duration by {@link IndexedShift#crew()}; null where the crew may not serve it
 * @param preferenceCosts by crew; empty without preferred technicians
 * @param depth the length of the longest chain of requests that must come before it
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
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
        return distributions[shift.crew()];
    }

    public double dueDateCost(IndexedShift shift) {
        return shift.day() > dueDay ? costPerDayLate * (shift.day() - dueDay) : 0;
    }

    public double preferenceCost(IndexedShift shift) {
        return preferenceCosts.length == 0 ? 0 : preferenceCosts[shift.crew()];
    }

    /** What it costs to be on this shift at all. */
    public double assignmentCost(IndexedShift shift) {
        return dueDateCost(shift)
                + preferenceCost(shift)
                + (priorPlace.shift() == shift.index() ? 0 : priorPlace.moveCost());
    }

    public boolean isLinked() {
        return predecessors.length + successors.length > 0;
    }
}
