package dev.punctual.bench.road;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.road.OsmFile;
import dev.punctual.travel.road.RoadWork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Matrices on made-up networks of growing size, with a profile for each class of road. Junctions lie on a grid of 150
 * m. Every 8th line is a tertiary road, every 32nd a primary one and every 128th a motorway; the streets between are
 * random trees with a few more links, so that junctions have about as many roads as real ones.
 */
public final class RoadGrowth {
    private RoadGrowth() {}

    public static void run() throws IOException {
        SensorSpeeds sensors = new SensorSpeeds();
        Markdown.header(
                "Nodes",
                "Import, s",
                "Hierarchies for traffic, s",
                "100 x 100 on empty roads, s",
                "100 x 100 x 672, s",
                "Within 1% of Dijkstra");
        for (int side : new int[] {100, 316, 1000}) {
            BenchMap map = new BenchMap(
                    network(side), sensors, ways -> List.of("motorway", "primary", "tertiary", "residential"));
            map.matrix(map.busy, map.reference.points(20, 0), RoadWork.ALONE);
            List<Coordinates> points = map.reference.points(100, 1);
            BenchMap.Timed week = map.matrix(map.busy, points, RoadWork.ALONE);
            Markdown.row(
                    Markdown.fixed(map.reference.junctions(), 0),
                    Markdown.figure(map.importSeconds),
                    Markdown.figure(map.trafficSeconds) + " (" + (map.reference.hierarchies() - 1) + ")",
                    Markdown.figure(map.matrix(map.free, points, RoadWork.ALONE).seconds()),
                    Markdown.figure(week.seconds()),
                    RoadMatrices.errors(map, week.matrix(), false, 50));
        }
    }

    private static Path network(int side) throws IOException {
        RandomGenerator random = new SplittableRandom(side);
        OsmFile osm = new OsmFile();
        for (int i = 0; i < side * side; i++) {
            osm.node(
                    0.00135 * (Math.floorDiv(i, side) + random.nextDouble(0.6)),
                    0.00135 * (i % side + random.nextDouble(0.6)));
        }
        for (int i = 0; i < side * side; i++) {
            boolean south = random.nextBoolean();
            boolean both = random.nextInt(12) == 0;
            if (i >= side && (south || both || i % side % 8 == 0) && (i / side % 8 != 0 || i % side % 8 == 0)) {
                osm.way(roadClass(i % side), i + 1 - side, i + 1);
            }
            if (i % side > 0 && (!south || both || i / side % 8 == 0) && (i % side % 8 != 0 || i / side % 8 == 0)) {
                osm.way(roadClass(i / side), i, i + 1);
            }
        }
        return osm.write(PublicData.output("grid-" + side + ".osm.pbf"));
    }

    private static String roadClass(int line) {
        return line % 128 == 0
                ? "highway=motorway oneway=no"
                : line % 32 == 0 ? "highway=primary" : line % 8 == 0 ? "highway=tertiary" : "highway=residential";
    }
}
