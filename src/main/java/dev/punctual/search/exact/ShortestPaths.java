package dev.punctual.search.exact;

/**
 * Computes the shortest paths through a table of minutes. They obey the triangle inequality even where the table does
 * not.
 */
public final class ShortestPaths {
    private ShortestPaths() {}

    /** Replaces each entry with its shortest path, by the Floyd-Warshall algorithm, and returns the same table. */
    public static double[][] close(double[][] minutes) {
        for (int via = 0; via < minutes.length; via++) {
            for (double[] row : minutes) {
                for (int to = 0; to < row.length; to++) {
                    row[to] = Math.min(row[to], row[via] + minutes[via][to]);
                }
            }
        }
        return minutes;
    }
}
