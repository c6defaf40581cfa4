package dev.punctual.risk;

import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.util.Arrays;
import java.util.List;

/**
 * A route as evaluators see it: a departure followed by stops. Each stop is a drive, a wait until its window opens, and
 * a service. Breaks and the route's end are stops too.
 *
 * <p>A thread keeps one itinerary and fills it again for each route, so that evaluating allocates nothing. The filler
 * calls {@link #leave} and then {@link #add} for each stop, and may go back with {@link #truncate}. A
 * {@link RouteEvaluator} then reads the arrays, which are indexed by stop and valid below {@code size}. Times are
 * minutes on the problem's timeline.
 */
public final class Itinerary {
    /** The job number of a stop that is not a visit. */
    public static final int NO_JOB = -1;

    private static final int NO_GAP = Integer.MAX_VALUE;

    private final TravelTimes travel;
    private final List<ServiceDistribution> spreads;

    public double departure;
    public int size;
    private int origin;
    private int firstGap = NO_GAP;
    public int[] place = new int[0];
    public int[] job = new int[0];
    public double[] freeFlow = new double[0];
    public double[] opens = new double[0];
    public double[] closes = new double[0];

    /** The cost of each expected minute of lateness at each stop. */
    public double[] weight = new double[0];

    public ServiceDistribution[] service = new ServiceDistribution[0];
    /** The distribution of each drive as a multiple of its mean. */
    public ServiceDistribution[] spread = new ServiceDistribution[0];

    /**
     * Creates an empty itinerary.
     *
     * @param spreads the compiled {@link TravelTimes#spreads()}
     */
    public Itinerary(TravelTimes travel, List<ServiceDistribution> spreads) {
        this.travel = travel;
        this.spreads = spreads;
    }

    /** Starts a new route from this place at this time, and forgets all stops. */
    public void leave(int from, double time) {
        origin = from;
        departure = time;
        truncate(0);
    }

    /**
     * Adds a stop, whose window may be infinite at either end.
     *
     * @param latenessWeight the cost of each expected minute of starting after it closes
     */
    public void add(int to, double opensAt, double closesAt, ServiceDistribution distribution, double latenessWeight) {
        if (size == place.length) {
            grow();
        }
        int from = from(size);
        place[size] = to;
        job[size] = NO_JOB;
        double minutes = from == to ? 0 : travel.freeFlow(from, to);
        boolean hasRoute = minutes != TravelMatrix.UNREACHABLE;
        firstGap = hasRoute || firstGap < size ? firstGap : size;
        freeFlow[size] = hasRoute ? minutes : 0;
        int spreadNumber = spreads.isEmpty() || freeFlow[size] == 0 ? -1 : travel.spread(from, to);
        spread[size] = spreadNumber < 0 ? ServiceDistribution.ONE : spreads.get(spreadNumber);
        opens[size] = opensAt;
        closes[size] = closesAt;
        service[size] = distribution;
        weight[size++] = latenessWeight;
    }

    /** Records which request the last stop is for, because scenarios state durations by request. */
    public void nameJob(int request) {
        job[size - 1] = request;
    }

    /** Forgets the stops from this one on. */
    public void truncate(int stops) {
        size = stops;
        firstGap = firstGap < stops ? firstGap : NO_GAP;
    }

    /** Whether every drive has a route. A drive without one counts as taking no time. */
    public boolean isConnected() {
        return firstGap == NO_GAP;
    }

    /** The first stop that no route leads to, if the itinerary is not connected. */
    public int firstGap() {
        return firstGap;
    }

    private void grow() {
        int capacity = 2 * size + 16;
        place = Arrays.copyOf(place, capacity);
        job = Arrays.copyOf(job, capacity);
        freeFlow = Arrays.copyOf(freeFlow, capacity);
        opens = Arrays.copyOf(opens, capacity);
        closes = Arrays.copyOf(closes, capacity);
        weight = Arrays.copyOf(weight, capacity);
        service = Arrays.copyOf(service, capacity);
        spread = Arrays.copyOf(spread, capacity);
    }

    public int from(int stop) {
        return stop == 0 ? origin : place[stop - 1];
    }

    /** The mean minutes of the drive to this stop. */
    public double drive(int stop, double leavingAt) {
        return travel.minutes(from(stop), place[stop], freeFlow[stop], leavingAt);
    }

    /** The length of the drive to this stop. */
    public double km(int stop) {
        return travel.km(from(stop), place[stop]);
    }

    /** Whether drives depend on when they start. */
    public boolean meetsTraffic() {
        return travel.dependsOnTime();
    }

    public int size() {
        return size;
    }

    public double departure() {
        return departure;
    }

    public double freeFlow(int stop) {
        return freeFlow[stop];
    }

    public double opens(int stop) {
        return opens[stop];
    }

    public double closes(int stop) {
        return closes[stop];
    }

    public double weight(int stop) {
        return weight[stop];
    }

    public ServiceDistribution service(int stop) {
        return service[stop];
    }
}
