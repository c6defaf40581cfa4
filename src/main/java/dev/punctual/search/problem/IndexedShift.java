package dev.punctual.search.problem;

import dev.punctual.model.Shift;
import dev.punctual.travel.TravelTimes;
import java.util.List;

/**
 * A shift in the search's terms. A cap that is not set is infinite.
 *
 * @param crew the number shared by technicians whom no request tells apart
 * @param kind the number shared by shifts that are interchangeable
 * @param period the number shared by shifts with the same start and end
 * @param day the local date of the start, in days since 1970
 * @param to the place where the route ends, or {@link TravelTimes#ANYWHERE}
 * @param committed the request that must come first, as the technician is at it or heading for it; or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
public record IndexedShift(
        int index,
        Shift source,
        int crew,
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
        int committed) {
    /** The first gap of its route that can take a visit. */
    public int firstGap() {
        return committed < 0 ? 0 : 1;
    }
}
