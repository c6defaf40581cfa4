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
    /** The goal of the least cost among plans that serve as much as the known one. */
    public static PartitionGoal cheaperThan(ColumnSelection known) {
        return new PartitionGoal(1, 0, known.lost());
    }

    /**
     * The goal of serving the most value, at any cost. Loss is priced so that the least possible difference in value is
     * 1.
     */
    public static PartitionGoal servingMoreThan(IndexedProblem problem, ColumnSelection known) {
        return new PartitionGoal(0, 1.0 / unit(problem), known.lost());
    }

    /** The goal of serving more and then costing less, by a price for lost value that normally outweighs any cost. */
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
