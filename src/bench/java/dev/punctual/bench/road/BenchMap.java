package dev.punctual.bench.road;

import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.SpeedFiles;
import dev.punctual.search.SearchThreads;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Roads;
import dev.punctual.travel.road.Maps;
import dev.punctual.travel.road.RoadReference;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.SpeedProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.apache.commons.io.file.PathUtils;

/** A map with its speeds, imported into a cache of its own. */
final class BenchMap {
    static final RoadWork BOTH_THREADS = new RoadWork() {
        @Override
        public void run(IntConsumer task) {
            new SearchThreads(TimedRun.EXECUTOR, TimedRun.THREADS).run(task);
        }
    };

    final Maps maps;
    final Roads free = Roads.of("map");
    final Roads busy = new Roads("map", "speeds", 500);
    final RoadReference freeReference;
    final RoadReference reference;
    final double importSeconds;
    final double trafficSeconds;

    /**
     * Imports the map, and gives its roads speed profiles.
     *
     * @param roads chooses the roads that get a profile, given the ids of the map's ways
     */
    BenchMap(Path map, SensorSpeeds sensors, Function<List<Integer>, List<?>> roads) throws IOException {
        Path folder = PublicData.output(map.getFileName() + "-cache");
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
        Path speeds = Files.createDirectories(folder).resolve("speeds.csv");
        maps = Maps.cachedIn(folder).withFiles(name -> name.equals("map") ? map : speeds, SpeedFiles::read);
        long started = System.nanoTime();
        freeReference = new RoadReference(maps, free, List.of());
        importSeconds = since(started);
        Files.write(speeds, SpeedFiles.write(sensors.forRoads(roads.apply(freeReference.wayIds()))));
        List<SpeedProfile> profiles = SpeedFiles.read(speeds);
        started = System.nanoTime();
        reference = new RoadReference(maps, busy, profiles);
        trafficSeconds = since(started);
    }

    static double since(long started) {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Computes a matrix and times it, including the time to write it to the cache. */
    Timed matrix(Roads roads, List<Coordinates> points, RoadWork work) {
        long started = System.nanoTime();
        return new Timed((RoadMatrix) maps.resolve(roads, points, work), since(started));
    }

    record Timed(RoadMatrix matrix, double seconds) {}
}
