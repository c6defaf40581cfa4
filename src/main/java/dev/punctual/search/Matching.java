package dev.punctual.search;

import java.util.Arrays;

/** The least-cost assignment of rows to columns, by shortest augmenting paths. An instance serves one thread. */
public final class Matching {
    private final double[] rowPrices;
    private final double[] columnPrices;
    private final double[] distances;
    private final int[] rowOf;
    private final int[] cameFrom;
    private final boolean[] reached;

    public Matching(int mostRows) {
        rowPrices = new double[mostRows + 1];
        columnPrices = new double[mostRows + 1];
        distances = new double[mostRows + 1];
        rowOf = new int[mostRows + 1];
        cameFrom = new int[mostRows + 1];
        reached = new boolean[mostRows + 1];
    }

    /**
     * Returns the least cost of assigning the first {@code size} rows to the first {@code size} columns. Costs must be
     * finite. If none is negative, any figure above the cutoff may be returned once that is exceeded.
     */
    public double leastCost(double[][] costs, int size, double cutoff) {
        Arrays.fill(rowPrices, 0);
        Arrays.fill(columnPrices, 0);
        Arrays.fill(rowOf, -1);
        // The column after the last is where each new row's path starts, and its price is minus the cost so far.
        for (int row = 0; row < size && -columnPrices[size] <= cutoff; row++) {
            rowOf[size] = row;
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            Arrays.fill(reached, false);
            int column = size;
            while (rowOf[column] >= 0) {
                column = reachFrom(column, costs, size);
            }
            for (; column != size; column = cameFrom[column]) {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }
        return -columnPrices[size];
    }

    /** The row that the last complete assignment gave this column to. */
    public int rowOf(int column) {
        return rowOf[column];
    }

    private int reachFrom(int column, double[][] costs, int size) {
        reached[column] = true;
        int row = rowOf[column];
        int nearest = -1;
        for (int other = 0; other < size; other++) {
            if (!reached[other]) {
                double reduced = costs[row][other] - rowPrices[row] - columnPrices[other];
                if (reduced < distances[other]) {
                    distances[other] = reduced;
                    cameFrom[other] = column;
                }
                nearest = nearest < 0 || distances[other] < distances[nearest] ? other : nearest;
            }
        }
        double step = distances[nearest];
        for (int other = 0; other <= size; other++) {
            if (reached[other]) {
                rowPrices[rowOf[other]] += step;
                columnPrices[other] -= step;
            } else {
                distances[other] -= step;
            }
        }
        return nearest;
    }
}
