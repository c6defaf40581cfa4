package dev.punctual.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.GeneralPhaseType;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelTimes;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Itineraries for tests, and a plain simulation of them. */
final class Itineraries {
    static final double DEPARTURE = 1440 + 7 * 60;
    static final double OPEN = Double.NEGATIVE_INFINITY;
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final TrafficProfile RUSH =
            new TrafficProfile(List.of(point(6, 1), point(8, 1.7), point(11, 1.1), point(17, 1.9), point(20, 1)));

    private static final int PLACES = 12;

    private Itineraries() {}

    private static TrafficProfile.Point point(int hour, double factor) {
        return new TrafficProfile.Point(null, LocalTime.of(hour, 0), factor);
    }

    /** An itinerary with no stops yet, on places up to 40 minutes apart. Place 0 is where it starts. */
    static Itinerary start(TrafficProfile traffic, Distribution variation) {
        RandomGenerator random = new SplittableRandom(7);
        List<Location> places = Stream.generate(
                        () -> Location.at(50 + 0.2 * random.nextDouble(), 10 + 0.2 * random.nextDouble()))
                .limit(PLACES)
                .toList();
        Timeline timeline = Timeline.spanning(ZoneOffset.UTC, Instant.EPOCH, Instant.EPOCH);
        TravelTimes travel =
                new TravelTimes(new Travel(StraightLine.DEFAULT, traffic, variation, List.of()), places, timeline);
        Itinerary itinerary = new Itinerary(
                travel,
                travel.spreads().stream().map(ServiceDistribution::ofSpread).toList());
        itinerary.leave(0, DEPARTURE);
        return itinerary;
    }

    static Itinerary random(long seed, int visits, TrafficProfile traffic, Distribution variation) {
        RandomGenerator random = new SplittableRandom(seed);
        return of(random, visits, () -> distribution(random), start(traffic, variation));
    }

    /** Adds visits with windows around their mean arrivals, some of them missed, and an end. */
    static Itinerary of(RandomGenerator random, int visits, Supplier<PhaseType> distributions, Itinerary itinerary) {
        double time = DEPARTURE;
        for (int visit = 0; visit < visits; visit++) {
            PhaseType distribution = distributions.get();
            double opens = time + random.nextDouble(-90, 70);
            double closes = opens + (random.nextInt(8) == 0 ? 0 : random.nextDouble(60, 260));
            itinerary.add(
                    random.nextInt(PLACES),
                    opens,
                    random.nextInt(8) == 0 ? NEVER : closes,
                    ServiceDistribution.of(distribution),
                    1);
            time = Math.max(time + itinerary.drive(visit, time), opens) + distribution.mean();
        }
        itinerary.add(0, OPEN, time + random.nextDouble(30, 200), ServiceDistribution.ZERO, 1);
        return itinerary;
    }

    /** Draws a duration from constants, exponentials with negative shifts, long chains, humps, atoms and cycles. */
    static PhaseType distribution(RandomGenerator random) {
        int phases = random.nextInt(1, 12);
        double mean = random.nextDouble(20, 80);
        return switch (random.nextInt(6)) {
            case 0 -> HyperErlang.constant(mean);
            case 1 -> HyperErlang.erlang(-10, 1, 1 / mean);
            case 2 -> HyperErlang.erlang(5, phases, phases / mean);
            case 3 ->
                new HyperErlang(
                        0,
                        List.of(
                                new HyperErlang.Branch(0.7, phases, 2 * phases / mean),
                                new HyperErlang.Branch(0.3, 9, 4.5 / mean)));
            case 4 ->
                new HyperErlang(
                        10,
                        List.of(new HyperErlang.Branch(0.3, 0, 0), new HyperErlang.Branch(0.7, phases, phases / mean)));
            default ->
                new GeneralPhaseType(3, new double[] {0.6, 0.3}, new double[][] {
                    {-4 / mean, 3 / mean}, {1 / mean, -2 / mean}
                });
        };
    }

    /** Each stop's start on each of so many random days. */
    static double[][] simulate(Itinerary itinerary, int days) {
        RandomGenerator random = new SplittableRandom(99);
        double[][] starts = new double[itinerary.size()][days];
        for (int day = 0; day < days; day++) {
            double time = itinerary.departure();
            for (int stop = 0; stop < itinerary.size(); stop++) {
                time += itinerary.drive(stop, time) * itinerary.spread[stop].distribution.sample(random);
                starts[stop][day] = Math.max(time, itinerary.opens(stop));
                time = starts[stop][day] + itinerary.service(stop).distribution.sample(random);
            }
        }
        return starts;
    }

    /** Checks an evaluator's figures against simulated days, to five standard errors. */
    static void assertMatchesSimulation(RouteEvaluator evaluator, Itinerary itinerary, int days) {
        double[][] starts = simulate(itinerary, days);
        Lateness lateness = new Lateness();
        evaluator.tardiness(itinerary, lateness);
        double[] failed = new double[days];
        for (int stop = 0; stop < itinerary.size(); stop++) {
            double closes = itinerary.closes(stop);
            double[] minutes = Arrays.stream(starts[stop])
                    .map(start -> start > closes + 1e-7 ? start - closes : 0)
                    .toArray();
            assertMean("late minutes at " + stop, lateness.minutes(stop), minutes, 1000.0 / days);
            assertMean(
                    "late probability at " + stop,
                    lateness.probability(stop),
                    Arrays.stream(minutes).map(Math::signum).toArray(),
                    5.0 / days);
            Arrays.setAll(failed, day -> Math.max(failed[day], Math.signum(minutes[day])));
        }
        assertMean("failure", evaluator.failureProbability(itinerary), failed, 5.0 / days);
    }

    static void assertMean(String what, double figure, double[] samples, double forRareEvents) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        double variance = Arrays.stream(samples)
                .map(sample -> (sample - mean) * (sample - mean))
                .average()
                .orElseThrow();
        assertThat(figure).as(what).isCloseTo(mean, within(5 * Math.sqrt(variance / samples.length) + forRareEvents));
    }
}
