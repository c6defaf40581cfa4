package dev.punctual.search.problem;

import dev.punctual.model.Shift;
import dev.punctual.travel.TravelTimes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shift as the search sees it. A cap that is not set is infinite.
 *
 * @param peerGroup the number shared by interchangeable technicians; see {@link Qualifications}
 * @param kind the number shared by shifts that are interchangeable
 * @param period the number shared by shifts with the same start and end
 * @param day the local date of the start, in days since 1970
 * @param to the place where the route ends, or {@link TravelTimes#ANYWHERE}
 * @param committed the request that must come first, as the technician is at it or heading for it; or -1
 * @param underWay whether the technician has set out before its start
 * @param begun whether the shift has begun, so that the technician is waiting for work if not under way
 * @param announcedDeparture the time of leaving that the technician has been given, if any
 */
@SuppressWarnings("ArrayRecordComponent")
// The arrays are read in the innermost loops, and these records are never compared.
public record IndexedShift(
        int index,
        Shift source,
        int peerGroup,
        int kind,
        int period,
        long day,
        double start,
        double end,
        int from,
        int to,
        List<Pause> pauses,
        double[] capacity,
        int maxVisits,
        double maxTravel,
        double maxDuty,
        double fixedCost,
        int committed,
        boolean underWay,
        boolean begun,
        @Nullable Double announcedDeparture) {
    /** The first gap of its route that can take a visit. */
    public int firstGap() {
        return committed < 0 ? 0 : 1;
    }
}
