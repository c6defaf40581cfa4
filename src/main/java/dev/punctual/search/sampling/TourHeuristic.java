package dev.punctual.search.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The four randomised ways to build a tour through all requests. Each step picks at random among the few requests that
 * rank first, and the number after each name says how few.
 */
enum TourHeuristic {
    NEAREST_NEIGHBOUR(3),
    NEAREST_INSERTION(6),
    FARTHEST_INSERTION(6),
    BEST_INSERTION(6);

    private final int choices;

    TourHeuristic(int choices) {
        this.choices = choices;
    }

    /**
     * Builds a tour, and returns the requests in its order.
     *
     * @param minutes the travel times between the requests, with the depot in the last row and column
     */
    int[] tour(double[][] minutes, RandomGenerator random) {
        int depot = minutes.length - 1;
        // The tour is a ring, kept as each stop's successor. For a request not yet on it, bestAfter is the stop that it
        // would follow.
        int[] next = new int[minutes.length];
        int[] bestAfter = new int[depot];
        double[] distance = new double[depot];
        List<Integer> left = new ArrayList<>(IntStream.range(0, depot).boxed().toList());
        next[depot] = depot;
        Arrays.fill(bestAfter, depot);
        Arrays.setAll(distance, request -> minutes[depot][request]);
        for (int last = depot; !left.isEmpty(); ) {
            boolean anyFirst = last == depot && this != NEAREST_NEIGHBOUR;
            int chosen = left.remove(
                    anyFirst
                            ? random.nextInt(depot)
                            : choose(left, random, request -> switch (this) {
                                case NEAREST_NEIGHBOUR, NEAREST_INSERTION -> distance[request];
                                case FARTHEST_INSERTION -> -distance[request];
                                case BEST_INSERTION -> detour(minutes, next, bestAfter[request], request);
                            }));
            int after = this == NEAREST_NEIGHBOUR ? last : bestAfter[chosen];
            next[chosen] = next[after];
            next[after] = chosen;
            last = chosen;
            for (int request : left) {
                double fromChosen = minutes[chosen][request];
                distance[request] = this == NEAREST_NEIGHBOUR ? fromChosen : Math.min(distance[request], fromChosen);
                if (this != NEAREST_NEIGHBOUR) {
                    bestAfter[request] = bestAfter(minutes, next, request, bestAfter[request], after, chosen);
                }
            }
        }
        return IntStream.iterate(next[depot], request -> request != depot, request -> next[request])
                .toArray();
    }

    /** The position in the list of one of the requests that rank lowest. */
    private int choose(List<Integer> left, RandomGenerator random, IntToDoubleFunction rank) {
        double[] ranks = left.stream().mapToDouble(rank::applyAsDouble).toArray();
        int lowest = 0;
        for (int turn = random.nextInt(Math.min(choices, ranks.length)); turn >= 0; turn--) {
            for (int i = 0; i < ranks.length; i++) {
                lowest = ranks[i] < ranks[lowest] ? i : lowest;
            }
            ranks[lowest] = Double.POSITIVE_INFINITY;
        }
        return lowest;
    }

    /**
     * Updates the stop after which a request is cheapest, after an insertion. Only if the request's own gap was split
     * must all gaps be tried again; otherwise the two new ones are enough.
     */
    private static int bestAfter(double[][] minutes, int[] next, int request, int known, int split, int inserted) {
        int best = known;
        int at = split;
        do {
            best = detour(minutes, next, at, request) < detour(minutes, next, best, request) ? at : best;
            at = next[at];
        } while (at != split && (known == split || at == inserted));
        return best;
    }

    private static double detour(double[][] minutes, int[] next, int after, int request) {
        return minutes[after][request] + minutes[request][next[after]] - minutes[after][next[after]];
    }
}
