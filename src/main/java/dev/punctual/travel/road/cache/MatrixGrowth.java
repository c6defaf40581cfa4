package dev.punctual.travel.road.cache;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.Router;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a matrix from a known one, computing only the rows and columns of the points that are new. */
final class MatrixGrowth {
    private MatrixGrowth() {}

    static RoadMatrix complete(
            RoadMatrix known, List<Coordinates> points, double maxSnapMetres, Router router, RoadWork work) {
        int[] indices = points.stream().mapToInt(known::indexOf).toArray();
        Map<Coordinates, String> faults = new HashMap<>(router.faults(
                points.stream().filter(point -> known.indexOf(point) < 0).toList(), maxSnapMetres, work));
        points.forEach(point -> Stream.ofNullable(known.fault(point)).forEach(fault -> faults.put(point, fault)));
        int[] usable = IntStream.range(0, points.size())
                .filter(i -> !faults.containsKey(points.get(i)))
                .toArray();
        int[] old = Arrays.stream(usable).filter(i -> indices[i] >= 0).toArray();
        int[] added = Arrays.stream(usable).filter(i -> indices[i] < 0).toArray();
        byte[] @Nullable [][] curves = new byte[points.size()][points.size()][];
        for (int from : old) {
            for (int to : old) {
                curves[from][to] = known.curve(indices[from], indices[to]);
            }
        }
        for (int[][] block : new int[][][] {{added, usable}, {old, added}}) {
            int[] rows = block[0];
            int[] columns = block[1];
            if (rows.length > 0 && columns.length > 0) {
                byte[] @Nullable [][] legs =
                        router.legs(pick(points, rows), pick(points, columns), maxSnapMetres, work);
                for (int row = 0; row < rows.length; row++) {
                    for (int column = 0; column < columns.length; column++) {
                        curves[rows[row]][columns[column]] = legs[row][column];
                    }
                }
            }
        }
        return new RoadMatrix(points, curves, faults);
    }

    private static List<Coordinates> pick(List<Coordinates> points, int[] indices) {
        return Arrays.stream(indices).mapToObj(points::get).toList();
    }
}
