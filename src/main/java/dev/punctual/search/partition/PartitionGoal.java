package dev.punctual.search.partition;

import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.problem.IndexedProblem;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * What a choice of routes minimises: {@code costWeight x cost + lossPrice x lost value}.
 *
 * @param mostLost the most value that may go unserved
 */
public record PartitionGoal(double costWeight, double lossPrice, long mostLost) {
    /** The least cost among plans that serve as much as this one. */
    public static PartitionGoal cheaperThan(ColumnSelection known) {
        return new PartitionGoal(1, 0, known.lost());
    }

    /** The most value served, at any cost. The least difference in value counts as 1. */
    public static PartitionGoal servingMoreThan(IndexedProblem problem, ColumnSelection known) {
        return new PartitionGoal(0, 1.0 / unit(problem), known.lost());
    }

    /** Both at once, by a price for loss that normally outweighs any cost. */
    public static PartitionGoal betterThan(IndexedProblem problem, ColumnSelection known) {
        double price = (1000 + 2 * known.cost()) / unit(problem);
        return known.lost() == 0
                ? cheaperThan(known)
                : new PartitionGoal(1, Math.min(price, 1e9 / known.lost()), known.lost());
    }

    private static long unit(IndexedProblem problem) {
        return IntStream.range(0, problem.requestCount())
                .mapToLong(request -> problem.request(request).value())
                .reduce(ArithmeticUtils::gcd)
                .orElse(1);
    }

    public double of(ColumnSelection selection) {
        return costWeight * selection.cost() + lossPrice * selection.lost();
    }
}
