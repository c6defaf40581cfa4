package dev.punctual.search.alns.state;

import dev.punctual.search.alns.screen.Screen;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One shift's visits with their cost, and what a {@link Screen} needs to judge a change in constant time. It never
 * changes, so undoing a move, keeping the best plan and handing routes to another thread only copy references.
 *
 * <p>Gap g lies before visit g; the last gap lies before the route's end. The figures leave pauses out and take each
 * request's windows as one, so they err on the hopeful side.
 */
public final class Tour {
    public static final int DEPARTURE = 0;
    /** The drive across the gap, which an empty tour does not pay. */
    public static final int DRIVE = 1;
    /** The latest arrival after the gap that, with mean durations, meets the most critical later due time. */
    public static final int LATEST = 2;

    private static final int CERTAIN_FIGURES = 3;
    public static final int DEPARTURE_VARIANCE = 3;
    public static final int DEPARTURE_THIRD = 4;
    /** The estimated cost of lateness at the visits before the gap. */
    public static final int RISK_BEFORE = 5;
    /** Of the work between the gap and that critical due time. */
    public static final int LATER_VARIANCE = 6;

    public static final int LATER_THIRD = 7;
    public static final int LATER_WEIGHT = 8;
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

    /** The part of the cost that is lateness, and the driving and jobs in minutes. Set once, by the screen. */
    public double risk;

    public double workMinutes;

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

    /** What the request adds wherever it goes in this tour. */
    public double entryCost(IndexedRequest request) {
        return request.assignmentCost(shift) + (visits.length == 0 ? shift.fixedCost() : 0);
    }

    /** Whether the load allows this request, in place of another if one is given. */
    public boolean hasRoomFor(IndexedRequest request, @Nullable IndexedRequest leaving) {
        for (int kind = 0; kind < load.length; kind++) {
            double freed = leaving == null ? 0 : leaving.demand()[kind];
            if (load[kind] - freed + request.demand()[kind] > shift.capacity()[kind] + RouteCosting.TOLERANCE) {
                return false;
            }
        }
        return leaving != null || visits.length < shift.maxVisits();
    }

    /** The visits with those from one gap to another replaced by requests. */
    public int[] splice(int fromGap, int toGap, int... requests) {
        int[] spliced = new int[visits.length - (toGap - fromGap) + requests.length];
        System.arraycopy(visits, 0, spliced, 0, fromGap);
        System.arraycopy(requests, 0, spliced, fromGap, requests.length);
        System.arraycopy(visits, toGap, spliced, fromGap + requests.length, visits.length - toGap);
        return spliced;
    }

    /** The visits before a gap, then another tour's from one of its gaps on. */
    public int[] join(int gap, Tour other, int otherGap) {
        int[] joined = Arrays.copyOf(visits, gap + other.size() - otherGap);
        System.arraycopy(other.visits, otherGap, joined, gap, other.size() - otherGap);
        return joined;
    }
}
