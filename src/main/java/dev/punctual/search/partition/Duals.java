package dev.punctual.search.partition;

import dev.punctual.search.pool.Column;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The prices of a linear program's solution.
 *
 * @param requests what serving each request is worth
 * @param kinds what one more shift of each kind would change; never above 0
 * @param tolls for the cuts that bind
 */
@SuppressWarnings("ArrayRecordComponent")
public record Duals(PartitionGoal goal, double[] requests, double[] kinds, List<Toll> tolls) {
    /** A column must gain more than this to count as improving; less is the solver's rounding. */
    public static final double TOLERANCE = 1e-6;

    /** The column's cost, less the worth of its requests, plus its tolls. */
    public double net(Column column) {
        double net = netOfRequests(column);
        for (Toll toll : tolls) {
            net += toll.cut.countsIn(column) ? toll.price : 0;
        }
        return net;
    }

    private double netOfRequests(Column column) {
        double net = goal.costWeight() * column.cost();
        for (int request : column.visits()) {
            net -= requests[request];
        }
        return net;
    }

    double reducedCost(Column column) {
        return net(column) - kinds[column.kind()];
    }

    /**
     * Whether the column's reduced cost is negative. Tolls only add to it, so the cheaper test without them comes
     * first.
     */
    boolean improves(Column column) {
        return netOfRequests(column) - kinds[column.kind()] < -TOLERANCE && reducedCost(column) < -TOLERANCE;
    }

    /** The dual price of a cut, which a route pays if it serves at least two of the cut's three requests. */
    public record Toll(RequestTriple cut, double price) {}

    /** For each request, the numbers of the tolls that it counts toward. */
    public int[][] tollsByRequest() {
        List<IntStream.Builder> numbers =
                Stream.generate(IntStream::builder).limit(requests.length).toList();
        IntStream.range(0, tolls.size())
                .forEach(number -> tolls.get(number)
                        .cut
                        .requests()
                        .forEach(request -> numbers.get(request).add(number)));
        return numbers.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
    }
}
