package dev.punctual.search.alns.state;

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
 * <p>A screen makes a tour whenever a move gives a shift new visits, and fills in its figures. After that the tour
 * never changes: the next move replaces it in the {@link Solution}. Undoing a move, keeping the best plan and handing
 * routes to another thread therefore only copy references.
 *
 * <p>Figures are kept by gap, and read with {@link #get} and one of the constants below. Gap g lies before visit g, and
 * the last gap lies before the route's end. The figures leave out breaks and absences, and merge each request's windows
 * into one, so they are optimistic.
 */
public final class Tour {
    /** The mean time of leaving the stop before the gap. */
    public static final int DEPARTURE = 0;

    /** The minutes of the drive across the gap; 0 for an empty tour. */
    public static final int DRIVE = 1;
    /** The latest arrival after the gap that, with mean durations, meets the most critical later due time. */
    public static final int LATEST = 2;

    /** With constant durations and hard windows, a tour keeps only the figures above. */
    private static final int CERTAIN_FIGURES = 3;

    /** The variance of the departure. {@link #DEPARTURE_THIRD} is its third central moment. */
    public static final int DEPARTURE_VARIANCE = 3;

    public static final int DEPARTURE_THIRD = 4;
    /** The estimated cost of lateness at the visits before the gap. */
    public static final int RISK_BEFORE = 5;
    /** The variance of the work between the gap and the critical due time. {@link #LATER_THIRD} is its third moment. */
    public static final int LATER_VARIANCE = 6;

    public static final int LATER_THIRD = 7;

    /** The cost of a minute of lateness at the critical due time. */
    public static final int LATER_WEIGHT = 8;

    /** The highest estimated late probability that is tolerated at the critical due time. */
    public static final int LATER_LIMIT = 9;

    private static final int RANDOM_FIGURES = 10;

    public final IndexedShift shift;
    public final int[] visits;
    public final double cost;
    /** The start, each visit's place, and the end. */
    public final int[] places;

    final double[] load;
    private final int stride;
    private final double[] figures;

    /** The part of the cost that is lateness. The screen sets it once, when it makes the tour. */
    public double risk;

    /** The minutes of driving and jobs. The screen sets it once, when it makes the tour. */
    public double driveAndJobMinutes;

    public Tour(IndexedProblem problem, IndexedShift shift, int[] visits, double cost, boolean certain) {
        this.shift = shift;
        this.visits = visits;
        this.cost = cost;
        stride = certain ? CERTAIN_FIGURES : RANDOM_FIGURES;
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

    public int positionOf(int request) {
        int position = 0;
        while (visits[position] != request) {
            position++;
        }
        return position;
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
