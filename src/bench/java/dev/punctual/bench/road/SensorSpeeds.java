package dev.punctual.bench.road;

import dev.punctual.bench.support.PublicData;
import dev.punctual.format.SpeedFiles;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.SpeedHistory;
import dev.punctual.travel.road.SpeedProfile;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Weekly profiles that are built from the Los Angeles readings, each as a share of its sensor's free-flow speed. */
final class SensorSpeeds {
    private final List<SpeedProfile> sensors;

    SensorSpeeds() {
        List<List<String>> rows = PublicData.rows("traffic/los_speed.csv");
        StringBuilder csv = new StringBuilder("road,time,speedMph\n");
        for (int row = 0; row < rows.size(); row++) {
            LocalDateTime time = LocalDateTime.of(2012, 3, 1, 0, 0).plusMinutes(5L * row);
            for (int sensor = 0; sensor < rows.get(row).size(); sensor++) {
                csv.append(sensor + 1)
                        .append(',')
                        .append(time)
                        .append(',')
                        .append(rows.get(row).get(sensor))
                        .append('\n');
            }
        }
        sensors = SpeedFiles.fromObservations(
                csv.toString().getBytes(StandardCharsets.UTF_8), ZoneOffset.UTC, SpeedHistory.DEFAULT_HALF_LIFE_WEEKS);
    }

    /** Each road follows a sensor drawn at random, whatever its neighbours do. */
    List<SpeedProfile> forRoads(List<?> roads) {
        RandomGenerator random = new SplittableRandom(1);
        return roads.stream()
                .map(road -> share(road.toString(), sensors.get(random.nextInt(sensors.size()))))
                .toList();
    }

    private static SpeedProfile share(String road, SpeedProfile sensor) {
        double[] speeds =
                IntStream.range(0, WeekCurve.SLOTS).mapToDouble(sensor::speed).toArray();
        double free = Arrays.stream(speeds).sorted().toArray()[9 * speeds.length / 10];
        return new SpeedProfile(
                new SpeedProfile.Scope(road, SpeedProfile.Direction.BOTH),
                SpeedProfile.Unit.SHARE,
                Arrays.stream(speeds).map(speed -> Math.min(1, speed / free)).toArray());
    }
}
