package dev.punctual.bench.method;

import dev.punctual.bench.support.PublicData;
import dev.punctual.distribution.Fixed;
import dev.punctual.model.Options;
import dev.punctual.model.Penalty;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelTimes;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Instances after section 5.1 of Avraham and Raviv: 57 places, of which 19 are watched every 90 minutes on 60 days, and
 * customers in three slots of three hours with six hours of work among them.
 *
 * <p>Each watched leg has three road sensors of the Los Angeles data, and is as much slower than free flow as they are.
 * The data hold five weekdays, so a day is one of those, moved by up to 45 minutes, with a different choice of the
 * sensors.
 */
final class PastDays {
    static final int TRAINING = 40;
    static final int TEST = 20;

    private static final int PLACES = 57;
    private static final int WATCHED = 19;
    private static final int SENSORS_PER_PLACE = 4;
    private static final int[] WEEKDAYS = {0, 1, 4, 5, 6};
    private static final Instant MIDNIGHT = Instant.parse("2027-01-11T00:00:00Z");

    private final List<Location> places;
    private final List<List<Scenario.Leg>> days = new ArrayList<>();

    PastDays() {
        RandomGenerator random = new SplittableRandom(1);
        // A square of about 12 km, in which 24 customers just fill the nine hours.
        places = Stream.generate(() -> Location.at(32 + random.nextDouble(0.11), 34.8 + random.nextDouble(0.13)))
                .limit(PLACES)
                .toList();
        double[][] speeds = PublicData.rows("traffic/los_speed.csv").stream()
                .map(row -> row.stream().mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new);
        double[] free = IntStream.range(0, speeds[0].length)
                .mapToDouble(sensor -> Arrays.stream(speeds)
                        .mapToDouble(row -> row[sensor])
                        .sorted()
                        .toArray()[speeds.length * 9 / 10])
                .toArray();
        int[][] sensors = Stream.generate(
                        () -> random.ints(SENSORS_PER_PLACE, 0, free.length).toArray())
                .limit(WATCHED)
                .toArray(int[][]::new);
        TravelTimes travel =
                new TravelTimes(Travel.DEFAULT, places, Timeline.spanning(ZoneOffset.UTC, MIDNIGHT, MIDNIGHT));
        for (int day = 0; day < TRAINING + TEST; day++) {
            int firstRow = 288 * WEEKDAYS[day % WEEKDAYS.length] + random.nextInt(-9, 10);
            int[] today = Arrays.stream(sensors)
                    .mapToInt(own -> own[random.nextInt(own.length)])
                    .toArray();
            List<Scenario.Leg> legs = new ArrayList<>();
            for (int pair = 0; pair < WATCHED * WATCHED; pair++) {
                int from = pair / WATCHED;
                int to = pair % WATCHED;
                Map<LocalTime, Double> minutes = new HashMap<>();
                for (int minute = 480; minute <= 1110 && from != to; minute += 90) {
                    double[] row = speeds[firstRow + minute / 5];
                    double share = IntStream.of(today[from], today[to], today[(from + to) % WATCHED])
                            .mapToDouble(sensor -> row[sensor] / free[sensor])
                            .average()
                            .orElseThrow();
                    minutes.put(LocalTime.MIDNIGHT.plusMinutes(minute), travel.freeFlow(from, to) / Math.min(1, share));
                }
                if (from != to) {
                    legs.add(new Scenario.Leg(places.get(from), places.get(to), minutes));
                }
            }
            days.add(legs);
        }
    }

    /** Each job's duration is uniform within half of its mean. */
    Problem instance(int customers, long seed) {
        Random random = new Random(1000L * customers + seed);
        List<Location> chosen = new ArrayList<>(places);
        Collections.shuffle(chosen, random);
        List<Request> requests = IntStream.range(0, customers)
                .mapToObj(i -> Request.builder("r" + i, chosen.get(i + 1))
                        .duration(new Fixed(360.0 / customers))
                        .windows(List.of(
                                new Window.Daily(LocalTime.of(8 + 3 * (i % 3), 0), LocalTime.of(11 + 3 * (i % 3), 0))))
                        .build())
                .toList();
        List<Scenario> scenarios = IntStream.range(0, days.size())
                .mapToObj(day -> new Scenario(
                        "day" + day,
                        Map.of(),
                        days.get(day),
                        requests.stream()
                                .collect(Collectors.toMap(
                                        Request::id, request -> 360.0 / customers * (0.5 + random.nextDouble()))),
                        1))
                .toList();
        Shift shift = Shift.builder(
                        "s", "t", MIDNIGHT.plusSeconds(8 * 3600), MIDNIGHT.plusSeconds(17 * 3600), chosen.get(0))
                .build();
        return Problem.of(ZoneOffset.UTC, List.of(Technician.of("t")), List.of(shift), requests)
                .withScenarios(scenarios)
                .withOptions(Options.builder()
                        .objective(Options.Objective.SCENARIOS)
                        .penalty(Penalty.QUADRATIC)
                        .heldOut(TEST)
                        .maxLateProbability(1.0)
                        .overtimeWeight(0.0)
                        .build());
    }
}
