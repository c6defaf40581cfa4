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
 * One kind of shift on a day that is never dearer than the route's true price: no pauses, each request's windows as one,
 * the quickest drives, and mean durations. Lateness is convex in the durations, so by Jensen's inequality that of the
 * means is at most the expected. Stops are the requests, and then the shift's start and end.
 */
final class OptimisticDay {
    final IndexedShift shift;
    final int start;
    final int end;

    /** Those that the shift may serve. */
    final int[] requests;

    final double[] opens;
    final double[] closes;
    final double[] minutes;
    final double[][] drives;
    final double[][] shortcuts;

    private final double[] weights;
    private final boolean[] hard;

    /** @param among the quickest drives between requests, and their shortcuts, which all shifts share */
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
        hard[end] = !problem.isRandom() && problem.objective().maxLateProbability() < 1;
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

    /** Of starting a stop at this time, times the weight; infinite if that breaks a hard window. */
    double lateCost(int stop, double time, double costWeight) {
        double late = time - closes[stop];
        if (late <= Lateness.TOLERANCE) {
            return 0;
        }
        return hard[stop] ? Double.POSITIVE_INFINITY : costWeight * weights[stop] * late;
    }
}
