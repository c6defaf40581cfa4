package dev.punctual.search.exact.pricing;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A relaxed model of one kind of shift, on which a route never costs more than its true price. It has no pauses, each
 * request's windows merged into one, the quickest drives, and mean durations. Lateness is convex in the durations, so
 * by Jensen's inequality lateness on the means is at most the expected lateness.
 *
 * <p>Stops are numbered as the requests are, followed by the shift's start and end.
 */
final class OptimisticDay {
    final IndexedShift shift;
    final int start;
    final int end;

    /** The requests that the shift may serve. */
    final int[] requests;

    final double[] opens;
    final double[] closes;
    final double[] minutes;
    final double[][] drives;
    final double[][] shortcuts;

    private final double[] weights;
    private final boolean[] hard;

    /**
     * Builds the day for one kind of shift.
     *
     * @param among the quickest direct drives between requests, which all shifts share
     * @param shortcutsAmong the shortest paths through those drives
     */
    OptimisticDay(IndexedProblem problem, IndexedShift shift, double[][] among, double[][] shortcutsAmong) {
        this.shift = shift;
        Criterion criterion = problem.criterion();
        // Every objective that branch and price takes is linear in lateness.
        double perMinute = criterion == null ? 1 : criterion.lateCost(1);
        start = problem.requestCount();
        end = start + 1;
        requests = IntStream.range(0, start)
                .filter(request -> problem.mayServe(shift, problem.request(request)))
                .toArray();
        opens = new double[end + 1];
        closes = new double[end + 1];
        minutes = new double[end + 1];
        weights = new double[end + 1];
        hard = new boolean[end + 1];
        for (int index : requests) {
            IndexedRequest request = problem.request(index);
            ServiceDistribution distribution = Objects.requireNonNull(request.distribution(shift));
            opens[index] = request.windows().spanFor(shift).opens();
            closes[index] = request.windows().spanFor(shift).closes();
            minutes[index] = criterion == null ? distribution.mean() : criterion.typicalMinutes(index, distribution);
            weights[index] = perMinute * request.weight();
            hard[index] = !problem.isRandom() && request.limit() < 1;
        }
        closes[end] = shift.end();
        weights[end] = perMinute * problem.objective().overtimeWeight();
        hard[end] = !problem.isRandom() && problem.objective().maxOvertimeProbability() < 1;
        drives = new double[end][];
        shortcuts = new double[end][];
        double[] home = IntStream.range(0, start)
                .mapToDouble(
                        from -> problem.travel().least(problem.request(from).place(), shift.to()))
                .toArray();
        for (int from = 0; from < start; from++) {
            double[] shortest = shortcutsAmong[from];
            drives[from] = Arrays.copyOf(among[from], end + 1);
            drives[from][end] = home[from];
            shortcuts[from] = Arrays.copyOf(shortest, end + 1);
            shortcuts[from][end] = IntStream.range(0, start)
                    .mapToDouble(via -> shortest[via] + home[via])
                    .min()
                    .orElseThrow();
        }
        drives[start] = IntStream.range(0, start)
                .mapToDouble(to ->
                        problem.travel().least(shift.from(), problem.request(to).place()))
                .toArray();
    }

    /**
     * The cost of lateness when a stop starts at this time, times {@code costWeight}; infinite if that breaks a hard
     * window.
     */
    double lateCost(int stop, double time, double costWeight) {
        double late = time - closes[stop];
        if (late <= Lateness.TOLERANCE) {
            return 0;
        }
        return hard[stop] ? Double.POSITIVE_INFINITY : costWeight * weights[stop] * late;
    }
}
