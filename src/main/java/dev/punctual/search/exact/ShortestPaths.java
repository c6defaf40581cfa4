package dev.punctual.search.exact;

/** Shortest ways through a table of minutes. They keep the triangle inequality where the table itself does not. */
public final class ShortestPaths {
    private ShortestPaths() {}

    /** In place. */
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
