package dev.punctual.search.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks that each heuristic builds varied, short tours through every request. */
class TourHeuristicTest {
    @ParameterizedTest
    @EnumSource
    void givesVariedShortToursThroughEveryRequest(TourHeuristic heuristic) {
        // On a line with the depot at one end, the best tour is twice the line, and a random one about 20 times.
        double[][] minutes = IntStream.rangeClosed(0, 60)
                .mapToObj(from -> IntStream.rangeClosed(0, 60)
                        .mapToDouble(to -> Math.abs(from - to))
                        .toArray())
                .toArray(double[][]::new);
        RandomGenerator random = new SplittableRandom(1);
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < 10; round++) {
            int[] tour = heuristic.tour(minutes, random);
            assertThat(tour).containsExactlyInAnyOrder(IntStream.range(0, 60).toArray());
            double length = 120
                    - tour[0]
                    - tour[59]
                    + IntStream.range(1, 60)
                            .map(i -> Math.abs(tour[i] - tour[i - 1]))
                            .sum();
            assertThat(length).isBetween(120.0, heuristic == TourHeuristic.NEAREST_NEIGHBOUR ? 500.0 : 120.0);
            seen.add(Arrays.toString(tour));
        }
        assertThat(seen).hasSizeGreaterThan(5);
    }
}
