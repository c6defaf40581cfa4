package dev.punctual.search.route;

/**
 * The best layouts that a {@link LayoutSearch} has found so far. One that exceeds limits and caps by less is better,
 * and among equals the one that costs less.
 */
final class LayoutRanking {
    /** The most layouts that can be ranked. */
    static final int MOST = 6;

    /** Differences below this are rounding, and the layout that was found first stays ahead. */
    private static final double TIE = 1e-9;

    private final int[][] choices = new int[MOST][0];
    private final double[] excesses = new double[MOST];
    private final double[] costs = new double[MOST];
    private int wanted;
    private int size;

    /** With {@link #barCost}, what a layout must beat to be ranked. */
    private double barExcess;

    private double barCost;

    /** Starts a ranking of so many layouts, which must be no worse than this excess and cost. */
    void start(int count, double mostExcess, double mostCost) {
        wanted = count;
        size = 0;
        barExcess = mostExcess;
        barCost = mostCost + 2 * TIE;
    }

    boolean admits(double excess, double cost) {
        return beats(excess, cost, barExcess, barCost);
    }

    private static boolean beats(double excess, double cost, double otherExcess, double otherCost) {
        return excess < otherExcess - TIE || (excess <= otherExcess + TIE && cost < otherCost - TIE);
    }

    /** Adds a layout that the ranking {@link #admits}, whose choices are the first so many of the path. */
    void add(int[] path, int length, double excess, double cost) {
        int rank = size < wanted ? size++ : wanted - 1;
        int[] copy = choices[rank].length < length ? new int[path.length] : choices[rank];
        System.arraycopy(path, 0, copy, 0, length);
        for (; rank > 0 && beats(excess, cost, excesses[rank - 1], costs[rank - 1]); rank--) {
            choices[rank] = choices[rank - 1];
            excesses[rank] = excesses[rank - 1];
            costs[rank] = costs[rank - 1];
        }
        choices[rank] = copy;
        excesses[rank] = excess;
        costs[rank] = cost;
        if (size == wanted) {
            barExcess = excesses[size - 1];
            barCost = costs[size - 1];
        }
    }

    int size() {
        return size;
    }

    int[] choices(int rank) {
        return choices[rank];
    }

    double excess(int rank) {
        return excesses[rank];
    }

    double cost(int rank) {
        return costs[rank];
    }
}
