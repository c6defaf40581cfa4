package dev.punctual.search.alns.state;

import dev.punctual.search.alns.screen.DutyProfile;
import dev.punctual.search.alns.screen.Screen;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One shift's visits with their cost, and the figures that a {@link Screen} needs to judge a change in constant time.
 *
 * <p>A screen makes a tour whenever a move gives a shift new visits, and fills in its figures. Once the move is kept,
 * the tour never changes: the next move replaces it in the {@link Solution}. Undoing a move, keeping the best plan and
 * handing routes to another thread therefore only copy references.
 *
 * <p>Figures are kept by gap, and read with {@link #get}. Gap g lies before visit g, and the last gap lies before the
 * route's end. Every screen fills in the figures below, and may add its own. The figures leave out absences, and merge
 * each request's windows into one, so they are optimistic.
 */
public final class Tour {
    /** The mean time of leaving the stop before the gap. */
    public static final int DEPARTURE = 0;

    /** The minutes of the drive across the gap; 0 for an empty tour. */
    public static final int DRIVE = 1;
    /** The latest arrival after the gap that, with mean durations, meets the most critical later due time. */
    public static final int LATEST = 2;

    /** The number of the first figure that a screen adds. */
    public static final int OWN_FIGURES = 3;

    public final IndexedShift shift;
    public final int[] visits;

    /** The true cost, except while the move that made the tour is still a draft. */
    public double cost;

    /**
     * How far the true cost of this shift's last route was above its draft, which its next route is assumed to share.
     */
    double draftError;

    /** Whether the cost was the true one from the start. */
    boolean confirmed;
    /** The start, each visit's place, and the end. */
    public final int[] places;

    final double[] load;
    private final int stride;
    private final double[] figures;

    /** The part of the cost that is lateness or duty, which another order of the visits may remove. */
    public double risk;

    /** The minutes of driving and jobs. The screen sets it once, when it makes the tour. */
    public double driveAndJobMinutes;

    /**
     * How the length of the day depends on each gap; null if that has neither price nor cap. The screen sets it once.
     */
    public @Nullable DutyProfile duty;

    public Tour(IndexedProblem problem, IndexedShift shift, int[] visits, double cost, int figuresPerGap) {
        this.shift = shift;
        this.visits = visits;
        this.cost = cost;
        stride = figuresPerGap;
        figures = new double[stride * (visits.length + 1)];
        places = new int[visits.length + 2];
        load = new double[shift.capacity().length];
        places[0] = shift.from();
        places[visits.length + 1] = shift.to();
        for (int i = 0; i < visits.length; i++) {
            IndexedRequest request = problem.request(visits[i]);
            places[i + 1] = request.place();
            for (int kind = 0; kind < load.length; kind++) {
                load[kind] += request.demand()[kind];
            }
        }
    }

    public int size() {
        return visits.length;
    }

    public double get(int gap, int figure) {
        return figures[gap * stride + figure];
    }

    public void set(int gap, int figure, double value) {
        figures[gap * stride + figure] = value;
    }

    /** The minutes of the drives across these gaps and all between them. */
    public double drives(int fromGap, int toGap) {
        double minutes = 0;
        for (int gap = fromGap; gap <= toGap; gap++) {
            minutes += get(gap, DRIVE);
        }
        return minutes;
    }

    /** The cost that the request adds wherever it goes in this tour. */
    public double entryCost(IndexedRequest request) {
        return request.assignmentCost(shift) + (visits.length == 0 ? shift.fixedCost() : 0);
    }

    /** Whether the shift's capacities and its cap on visits allow this request, in place of another if one is given. */
    public boolean hasRoomFor(IndexedRequest request, @Nullable IndexedRequest leaving) {
        for (int kind = 0; kind < load.length; kind++) {
            double freed = leaving == null ? 0 : leaving.demand()[kind];
            if (load[kind] - freed + request.demand()[kind] > shift.capacity()[kind] + RouteCosting.TOLERANCE) {
                return false;
            }
        }
        return leaving != null || visits.length < shift.maxVisits();
    }

    /** Returns a copy of the visits in which those between two gaps are replaced by these requests. */
    public int[] splice(int fromGap, int toGap, int... requests) {
        int[] spliced = new int[visits.length - (toGap - fromGap) + requests.length];
        System.arraycopy(visits, 0, spliced, 0, fromGap);
        System.arraycopy(requests, 0, spliced, fromGap, requests.length);
        System.arraycopy(visits, toGap, spliced, fromGap + requests.length, visits.length - toGap);
        return spliced;
    }

    /** Returns this tour's visits before a gap, followed by another tour's visits from one of its gaps on. */
    public int[] join(int gap, Tour other, int otherGap) {
        int[] joined = Arrays.copyOf(visits, gap + other.size() - otherGap);
        System.arraycopy(other.visits, otherGap, joined, gap, other.size() - otherGap);
        return joined;
    }
}
