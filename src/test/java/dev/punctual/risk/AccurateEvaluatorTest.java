package dev.punctual.risk;

import static dev.punctual.risk.Itineraries.DEPARTURE;
import static dev.punctual.risk.Itineraries.NEVER;
import static dev.punctual.risk.Itineraries.OPEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.GeneralPhaseType;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.PhaseType;
import dev.punctual.risk.lattice.AccurateEvaluator;
import dev.punctual.travel.TrafficProfile;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the reported figures against simulation, also for distributions that are hard on lattices. */
class AccurateEvaluatorTest {
    private static final PhaseType NARROW = new Moments(30, 0.1).toPhaseType();
    private static final PhaseType WIDE = new Moments(200, 180).toPhaseType();

    private final AccurateEvaluator accurate = new AccurateEvaluator();

    static LongStream seeds() {
        return LongStream.range(100, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void matchesSimulationUnderTrafficAndRandomTravel(long seed) {
        Distribution variation = seed % 2 == 0 ? new Moments(1.1, 0.4) : null;
        Itineraries.assertMatchesSimulation(
                accurate, Itineraries.random(seed, 1 + (int) seed % 6, Itineraries.RUSH, variation), 40_000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void startTimesHaveTheSimulatedMeanAndQuantiles(long seed) {
        Itinerary itinerary = Itineraries.random(seed, 4, Itineraries.RUSH, null);
        double[][] starts = Itineraries.simulate(itinerary, 20_000);
        RouteFigures figures = accurate.figures(itinerary);
        for (int stop = 0; stop < itinerary.size(); stop++) {
            RouteFigures.Spread start = figures.stops().get(stop).start();
            Itineraries.assertMean("mean", start.mean(), starts[stop], 0.05);
            assertQuantile(starts[stop], start.p10(), 0.1);
            assertQuantile(starts[stop], start.p50(), 0.5);
            assertQuantile(starts[stop], start.p90(), 0.9);
        }
    }

    /** Checks a quantile from both sides, because it may fall on an atom. */
    private static void assertQuantile(double[] samples, double quantile, double probability) {
        assertThat(Arrays.stream(samples).filter(time -> time < quantile - 0.01).count())
                .isLessThan((long) ((probability + 0.015) * samples.length));
        assertThat(Arrays.stream(samples).filter(time -> time < quantile + 0.01).count())
                .isGreaterThan((long) ((probability - 0.015) * samples.length));
    }

    @Test
    void aDeviationOfSecondsIsResolvedBesideOneOfHours() {
        // Most days wait for the second window, so the third arrival has a spike 0.1 minutes wide, which its due time
        // cuts.
        Itinerary itinerary = Itineraries.start(Itineraries.RUSH, null);
        itinerary.add(1, OPEN, NEVER, ServiceDistribution.of(WIDE), 1);
        itinerary.add(2, DEPARTURE + 400, DEPARTURE + 500, ServiceDistribution.of(NARROW), 1);
        itinerary.add(2, OPEN, DEPARTURE + 430.05, ServiceDistribution.of(WIDE), 1);
        itinerary.add(0, OPEN, DEPARTURE + 1440, ServiceDistribution.ZERO, 1);

        Itineraries.assertMatchesSimulation(accurate, itinerary, 200_000);
    }

    static Stream<PhaseType> hardDistributions() {
        return Stream.of(
                NARROW,
                new Moments(20, 1e-4).toPhaseType(),
                new Moments(10, 100).toPhaseType(),
                HyperErlang.erlang(0, 100, 4),
                HyperErlang.erlang(-40, 2, 0.03),
                new HyperErlang(
                        0,
                        List.of(
                                new HyperErlang.Branch(0.5, 50, 100),
                                new HyperErlang.Branch(0.2, 0, 0),
                                new HyperErlang.Branch(0.3, 1, 0.01))),
                new GeneralPhaseType(0, new double[] {0.5, 0.5}, new double[][] {{-50, 49}, {0.01, -0.05}}));
    }

    @ParameterizedTest
    @MethodSource("hardDistributions")
    void fiftyHardVisitsMatchSimulation(PhaseType distribution) {
        RandomGenerator random = new SplittableRandom(5);
        Supplier<PhaseType> distributions = () -> random.nextInt(12) == 0 ? WIDE : distribution;
        for (TrafficProfile traffic : Arrays.asList(null, Itineraries.RUSH)) {
            Itinerary itinerary = Itineraries.of(random, 50, distributions, Itineraries.start(traffic, null));
            Itineraries.assertMatchesSimulation(accurate, itinerary, 8000);
        }
    }

    @Test
    void aWindowAlreadyMissedIsSurelyLateByTheWholeDelay() {
        Itinerary itinerary = Itineraries.start(null, null);
        itinerary.add(0, OPEN, NEVER, ServiceDistribution.of(new Moments(60, 20).toPhaseType()), 1);
        itinerary.add(0, DEPARTURE - 100, DEPARTURE - 30, ServiceDistribution.ZERO, 1);

        RouteFigures figures = accurate.figures(itinerary);

        assertThat(figures.failureProbability()).isEqualTo(1);
        assertThat(figures.stops().get(1).lateProbability()).isEqualTo(1);
        assertThat(figures.stops().get(1).lateMinutes()).isCloseTo(90, within(1e-6));
    }
}
