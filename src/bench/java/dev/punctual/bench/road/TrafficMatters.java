package dev.punctual.bench.road;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.distribution.Fixed;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.WeekCurve;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables 5 to 7 of Cristian et al. One technician has 14 hours for as many visits of 5 minutes as will fit. The paper's
 * regional set has windows of 560 minutes, and its urban one of 300.
 */
public final class TrafficMatters {
    private static final int INSTANCES = 5;
    private static final Instant START = Instant.parse("2027-01-12T06:00:00Z");
    private static final int SHIFT_MINUTES = 840;

    private TrafficMatters() {}

    public static void run() throws IOException {
        SensorSpeeds sensors = new SensorSpeeds();
        Markdown.header(
                "Map",
                "Requests",
                "Planned at free flow",
                "Of those, missed",
                "At most",
                "Served with traffic",
                "Served at the worst time",
                "Gain",
                "At most");
        for (String name : List.of("andorra", "monaco")) {
            BenchMap map = new BenchMap(PublicData.path("osm/" + name + ".osm.pbf"), sensors, ways -> ways);
            for (int requests : new int[] {21, 61, 101, 141}) {
                Stream<Counts> runs = IntStream.range(0, INSTANCES)
                        .mapToObj(seed -> count(map, requests, name.equals("andorra") ? 560 : 300, seed));
                print(name, requests, runs.toList());
            }
        }
    }

    private static void print(String name, int requests, List<Counts> runs) {
        Function<ToDoubleFunction<Counts>, DoubleSummaryStatistics> of =
                figure -> runs.stream().mapToDouble(figure).summaryStatistics();
        DoubleSummaryStatistics missed = of.apply(run -> 100.0 * run.missed / run.hopeful);
        DoubleSummaryStatistics gain = of.apply(run -> 100.0 * run.aware / run.wary - 100);
        Markdown.row(
                name,
                requests,
                Markdown.fixed(of.apply(Counts::hopeful).getAverage(), 1),
                Markdown.fixed(missed.getAverage(), 1) + "%",
                Markdown.fixed(missed.getMax(), 1) + "%",
                Markdown.fixed(of.apply(Counts::aware).getAverage(), 1),
                Markdown.fixed(of.apply(Counts::wary).getAverage(), 1),
                Markdown.fixed(gain.getAverage(), 1) + "%",
                Markdown.fixed(gain.getMax(), 1) + "%");
    }

    private static Counts count(BenchMap map, int count, int windowMinutes, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Coordinates> points = map.reference.points(count + 1, 1000 * seed + count);
        RoadMatrix roads = map.matrix(map.busy, points, BenchMap.BOTH_THREADS).matrix();
        List<Location> places = IntStream.rangeClosed(0, count)
                .mapToObj(i -> new Location(Integer.toString(i), points.get(i)))
                .toList();
        List<Request> requests = places.stream()
                .skip(1)
                .map(place -> {
                    Instant opens = START.plusSeconds(60L * random.nextInt(SHIFT_MINUTES - windowMinutes));
                    return Request.builder(place.id(), place)
                            .duration(new Fixed(5))
                            .windows(List.of(new Window.Dated(opens, opens.plusSeconds(60L * windowMinutes))))
                            .build();
                })
                .toList();
        Shift shift = Shift.builder("s", "t", START, START.plusSeconds(60L * SHIFT_MINUTES), places.get(0))
                .build();
        Problem problem = Problem.of(ZoneOffset.UTC, List.of(Technician.of("t")), List.of(shift), requests);
        Function<TravelSource, Plan> plan = source -> TimedRun.of(
                        problem.withTravel(Travel.of(source)), Options.builder().seconds(0.5))
                .plan();
        Plan hopeful = plan.apply(fixed(places, roads, WeekCurve::freeFlow));
        Plan wary = plan.apply(fixed(
                places,
                roads,
                curve -> IntStream.rangeClosed(0, SHIFT_MINUTES / 15)
                        .mapToDouble(slot -> WeekCurve.minutes(curve, minuteOfWeek(START) + 15 * slot))
                        .max()
                        .orElseThrow()));
        return new Counts(
                hopeful.summary().served(),
                missed(hopeful, roads),
                plan.apply(roads).summary().served(),
                wary.summary().served());
    }

    private static TravelMatrix fixed(List<Location> places, RoadMatrix roads, ToDoubleFunction<byte[]> minutes) {
        int[] rows = places.stream()
                .mapToInt(place -> roads.indexOf(place.coordinates()))
                .toArray();
        double[][] table = Arrays.stream(rows)
                .mapToObj(from -> Arrays.stream(rows)
                        .mapToDouble(to -> roads.curve(from, to) == null
                                ? TravelMatrix.UNREACHABLE
                                : minutes.applyAsDouble(roads.curve(from, to)))
                        .toArray())
                .toArray(double[][]::new);
        return TravelMatrix.constant(places.stream().map(Location::id).toList(), table);
    }

    /** The visits that start after their window when the route is driven as planned. */
    private static int missed(Plan plan, RoadMatrix roads) {
        Route route = plan.routes().get(0);
        double time = minuteOfWeek(START);
        int at = roads.indexOf(route.from().coordinates());
        int missed = 0;
        for (Visit visit : route.visits()) {
            int next = roads.indexOf(visit.location().coordinates());
            time = Math.max(
                    time + roads.minutes(at, next, time),
                    minuteOfWeek(visit.window().earliestStart()));
            missed += time > minuteOfWeek(visit.window().latestStart()) ? 1 : 0;
            time += 5;
            at = next;
        }
        return missed;
    }

    private static double minuteOfWeek(Instant time) {
        return Duration.between(Instant.parse("2027-01-11T00:00:00Z"), time).toMinutes();
    }

    /**
     * The numbers of visits in one instance.
     *
     * @param hopeful served by a plan for empty roads
     * @param missed how many of those start after their window in traffic
     * @param aware served by a plan that knows the traffic
     * @param wary served by a plan that takes each drive at its slowest
     */
    private record Counts(int hopeful, int missed, int aware, int wary) {}
}
