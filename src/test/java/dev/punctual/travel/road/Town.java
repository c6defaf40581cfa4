package dev.punctual.travel.road;

import dev.punctual.travel.Coordinates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A made-up grid of bent streets, 200 m apart, with one-way streets and forbidden turns of both kinds. */
public final class Town {
    public static final String MAP = "town.osm.pbf";

    private static final int SIDE = 12;
    private static final double STEP = 0.002;

    private Town() {}

    public static Path write(Path folder, long seed) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        OsmFile osm = new OsmFile();
        IntStream.range(0, SIDE * SIDE)
                .forEach(i -> osm.node(52.5 + STEP * Math.floorDiv(i, SIDE), 13.4 + 1.5 * STEP * (i % SIDE)));
        int[][] ways = new int[2][SIDE * SIDE + SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            for (int north = 0; north < 2; north++) {
                int row = i / SIDE;
                int column = i % SIDE;
                if ((north == 1 ? row : column) < SIDE - 1) {
                    int bend = osm.node(
                            52.5 + STEP * (row + 0.5 * north + random.nextDouble(-0.1, 0.1)),
                            13.4 + 1.5 * STEP * (column + 0.5 * (1 - north) + random.nextDouble(-0.1, 0.1)));
                    boolean inner = row > 0 && column > 0 && row < SIDE - 2 && column < SIDE - 2;
                    String tags = ((north == 1 ? column : row) % 4 == 0 ? "highway=primary" : "highway=residential")
                            + (inner && random.nextInt(6) == 0
                                    ? " oneway=" + (random.nextBoolean() ? "yes" : "-1")
                                    : "");
                    ways[north][i] = osm.way(tags, i + 1, bend, i + 1 + (north == 1 ? SIDE : 1));
                }
            }
        }
        for (int i = 0; i < SIDE * SIDE - 2 * SIDE; i++) {
            if (i % SIDE < SIDE - 2 && random.nextInt(3) == 0) {
                boolean viaWay = random.nextInt(3) == 0;
                osm.forbid(
                        ways[0][i],
                        viaWay ? ways[1][i + 1] : i + 2,
                        viaWay,
                        viaWay ? ways[0][i + 1 + SIDE] : ways[1][i + 1]);
            }
        }
        return osm.write(folder.resolve(MAP));
    }

    /** Returns places in the town, of which every fifth is at a junction. */
    public static List<Coordinates> points(int count, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> i % 5 == 0
                        ? new Coordinates(52.5 + STEP * random.nextInt(SIDE), 13.4 + 1.5 * STEP * random.nextInt(SIDE))
                        : new Coordinates(
                                52.5 + STEP * random.nextDouble(SIDE - 1),
                                13.4 + 1.5 * STEP * random.nextDouble(SIDE - 1)))
                .distinct()
                .toList();
    }
}
