package dev.punctual.risk;

import static dev.punctual.risk.Itineraries.DEPARTURE;
import static dev.punctual.risk.Itineraries.NEVER;
import static dev.punctual.risk.Itineraries.OPEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.model.Options;
import dev.punctual.risk.lattice.AccurateEvaluator;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the sweep against closed forms, simulation and the lattice evaluator. */
class SweepEvaluatorTest {
    private final RouteEvaluator sweep = Evaluators.named(Evaluators.SWEEP, Options.NONE);
    private final Lateness lateness = new Lateness();

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @Test
    void twoExponentialJobsWithAWaitBetweenMatchTheClosedForm() {
        ServiceDistribution hour = ServiceDistribution.of(HyperErlang.erlang(0, 1, 1 / 60.0));
        Itinerary itinerary = Itineraries.start(null, null);
        itinerary.add(0, OPEN, NEVER, hour, 1);
        itinerary.add(0, DEPARTURE + 60, DEPARTURE + 120, hour, 2);
        itinerary.add(0, OPEN, DEPARTURE + 240, ServiceDistribution.ZERO, 1);

        double cost = sweep.tardiness(itinerary, lateness);

        // In hours, the second job starts at max(X, 1). The first is still running then with probability 1/e, and by
        // lack of memory the end is then 1 + Erlang(2); otherwise it is 1 + Exp(1).
        double running = Math.exp(-1);
        double overtime = 60 * Math.exp(-3) * ((1 - running) + running * 5);
        assertThat(lateness.probability(1)).isCloseTo(Math.exp(-2), within(1e-7));
        assertThat(lateness.probability(2)).isCloseTo(Math.exp(-3) * (1 + 3 * running), within(1e-7));
        assertThat(cost).isCloseTo(2 * 60 * Math.exp(-2) + overtime, within(1e-5));
        // It fails if X > 2, or if X < 1 and Y > 3, or if 1 < X < 2 and X + Y > 4.
        double failure = Math.exp(-2) + (1 - running) * Math.exp(-3) + Math.exp(-4);
        assertThat(sweep.failureProbability(itinerary)).isCloseTo(failure, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void matchesSimulationWithConstantAndRandomTravel(long seed) {
        Distribution variation = seed % 3 == 0 ? HyperErlang.erlang(0.5, 1, 2) : null;
        Itineraries.assertMatchesSimulation(
                sweep, Itineraries.random(seed, 1 + (int) seed % 7, null, variation), 40_000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithTheLatticeFarBeyondWhatSimulationCanShow(long seed) {
        Itinerary itinerary = Itineraries.random(seed, 1 + (int) seed % 9, null, null);
        RouteFigures lattice = new AccurateEvaluator().integrate(itinerary);

        sweep.tardiness(itinerary, lateness);

        for (int stop = 0; stop < itinerary.size(); stop++) {
            assertThat(lateness.probability(stop))
                    .isCloseTo(lattice.stops().get(stop).lateProbability(), within(1e-4));
            assertThat(lateness.minutes(stop))
                    .isCloseTo(lattice.stops().get(stop).lateMinutes(), within(2e-3));
        }
        assertThat(sweep.failureProbability(itinerary)).isCloseTo(lattice.failureProbability(), within(1e-4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void staysCloseToTheTruthUnderTraffic(long seed) {
        Itinerary itinerary = Itineraries.random(seed, 1 + (int) seed % 6, Itineraries.RUSH, null);
        double truth = new AccurateEvaluator().tardiness(itinerary, lateness);
        assertThat(sweep.tardiness(itinerary, lateness)).isCloseTo(truth, within(0.15 * truth + 0.05));
    }

    @Test
    void allocatesNothingOnceWarm() {
        List<Itinerary> itineraries = seeds().mapToObj(seed -> Itineraries.random(seed, 6, Itineraries.RUSH, null))
                .toList();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < itineraries.size(); i++) {
                sweep.tardiness(itineraries.get(i), lateness);
                sweep.failureProbability(itineraries.get(i));
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(bytes).isZero();
    }
}
