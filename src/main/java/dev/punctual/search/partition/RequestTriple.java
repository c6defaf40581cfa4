package dev.punctual.search.partition;

import dev.punctual.search.pool.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A subset-row cut on three requests: at most one route of a plan can serve two or more of them. Fractional solutions
 * often break this.
 */
public record RequestTriple(int first, int second, int third) {
    /** A cut is added only if the solution exceeds it by more than this. */
    private static final double LEAST_EXCESS = 0.03;

    /** The most cuts of one round that may contain the same request. */
    private static final int MOST_PER_REQUEST = 3;

    boolean countsIn(Column column) {
        return (column.serves(first) ? 1 : 0) + (column.serves(second) ? 1 : 0) + (column.serves(third) ? 1 : 0) >= 2;
    }

    public IntStream requests() {
        return IntStream.of(first, second, third);
    }

    /**
     * For each pair of requests, the share of the solution that serves both on one route. The diagonal holds the share
     * to which each request is served.
     */
    public static double[][] together(Map<Column, Double> solution, int requests) {
        double[][] together = new double[requests][requests];
        solution.forEach((column, share) -> {
            for (int one : column.visits()) {
                for (int other : column.visits()) {
                    together[one][other] += share;
                }
            }
        });
        return together;
    }

    /** Returns the cuts that the solution breaks most, with only a few for any one request. */
    static List<RequestTriple> brokenBy(Map<Column, Double> solution, int requests) {
        double[][] together = together(solution, requests);
        Map<RequestTriple, Double> totals = new LinkedHashMap<>();
        for (int first = 0; first < requests; first++) {
            for (int second = first + 1; second < requests; second++) {
                for (int third = second + 1; third < requests && together[first][second] < 1 - LEAST_EXCESS; third++) {
                    if (together[first][second] + together[first][third] + together[second][third] > 1 + LEAST_EXCESS) {
                        RequestTriple triple = new RequestTriple(first, second, third);
                        totals.put(
                                triple,
                                solution.entrySet().stream()
                                        .filter(use -> triple.countsIn(use.getKey()))
                                        .mapToDouble(Map.Entry::getValue)
                                        .sum());
                    }
                }
            }
        }
        int[] uses = new int[requests];
        List<RequestTriple> chosen = new ArrayList<>();
        totals.entrySet().stream()
                .filter(total -> total.getValue() > 1 + LEAST_EXCESS)
                .sorted(Map.Entry.<RequestTriple, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEachOrdered(triple -> {
                    if (triple.requests().allMatch(request -> uses[request] < MOST_PER_REQUEST)) {
                        triple.requests().forEach(request -> uses[request]++);
                        chosen.add(triple);
                    }
                });
        return chosen;
    }
}
