package dev.punctual.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.punctual.model.Request;
import dev.punctual.travel.Location;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the phase-type operations against simulation and closed forms. */
class PhaseTypeTest {
    private static final int DRAWS = 60_000;
    private static final PhaseType HUMPS = new HyperErlang(
            -5,
            List.of(
                    new HyperErlang.Branch(0.6, 3, 0.2),
                    new HyperErlang.Branch(0.1, 0, 0),
                    new HyperErlang.Branch(0.3, 9, 0.1)));
    private static final PhaseType CYCLE = new GeneralPhaseType(
            10, new double[] {0.5, 0.3, 0}, new double[][] {{-0.2, 0.1, 0.05}, {0, -0.1, 0.1}, {0.04, 0, -0.08}});

    /** A distribution, and a way to draw from it that does not use the operation that made it. */
    record Case(String name, PhaseType distribution, ToDoubleFunction<RandomGenerator> draw) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("humps", HUMPS, HUMPS::sample),
                new Case("humps as a matrix", HUMPS.toGeneral(), HUMPS::sample),
                new Case("cycle", CYCLE, CYCLE::sample),
                new Case("sum", HUMPS.plus(CYCLE), random -> HUMPS.sample(random) + CYCLE.sample(random)),
                new Case("maximum", CYCLE.max(40), random -> Math.max(40, CYCLE.sample(random))),
                new Case("scaled", CYCLE.times(2.5).plus(-7), random -> 2.5 * CYCLE.sample(random) - 7),
                new Case(
                        "given above",
                        HUMPS.givenAbove(30),
                        random -> DoubleStream.generate(() -> HUMPS.sample(random))
                                .filter(x -> x > 30)
                                .findFirst()
                                .orElseThrow()),
                new Case(
                        "mixture",
                        PhaseType.mixture(List.of(0.25, 0.75), List.of(HUMPS.plus(15), CYCLE)),
                        random -> random.nextDouble() < 0.25 ? HUMPS.sample(random) + 15 : CYCLE.sample(random)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyFigureMatchesSimulation(Case sample) {
        RandomGenerator random = new SplittableRandom(1);
        double[] draws = DoubleStream.generate(() -> sample.draw.applyAsDouble(random))
                .limit(DRAWS)
                .toArray();
        PhaseType distribution = sample.distribution;
        double cut = distribution.quantile(0.7);

        assertMean(distribution.mean(), draws, x -> x);
        assertMean(distribution.variance(), draws, x -> Math.pow(x - distribution.mean(), 2));
        assertMean(distribution.moment(3), draws, x -> x * x * x);
        assertMean(distribution.atom(), draws, x -> Math.abs(x - distribution.shiftMinutes()) < 1e-12 ? 1 : 0);
        assertMean(0.7, draws, x -> x <= cut ? 1 : 0);
        assertMean(distribution.excess(cut), draws, x -> Math.max(0, x - cut));
        assertMean(
                distribution.momentBelow(2, cut),
                Arrays.stream(draws).filter(x -> x <= cut).toArray(),
                x -> x * x);
        assertMean(
                distribution.momentAbove(1, cut),
                Arrays.stream(draws).filter(x -> x > cut).toArray(),
                x -> x);
    }

    private static void assertMean(double figure, double[] draws, DoubleUnaryOperator of) {
        double mean = Arrays.stream(draws).map(of).average().orElseThrow();
        double variance = Arrays.stream(draws)
                .map(of)
                .map(x -> (x - mean) * (x - mean))
                .average()
                .orElseThrow();
        assertThat(figure).isCloseTo(mean, within(4.5 * Math.sqrt(variance / draws.length) + 1e-9));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void densityAndExcessAreTheSlopeAndTheIntegralOfTheTail(Case sample) {
        PhaseType distribution = sample.distribution;
        double[] table = distribution.excessTable(7, 30);
        for (int k = 1; k < table.length; k++) {
            double x = distribution.shiftMinutes() + 7 * k;
            assertThat(table[k]).isCloseTo(distribution.excess(x), within(1e-10));
            assertThat(distribution.density(x))
                    .isCloseTo((distribution.cdf(x + 1e-3) - distribution.cdf(x - 1e-3)) / 2e-3, within(1e-8));
            assertThat(distribution.survival(x))
                    .isCloseTo((distribution.excess(x - 1e-3) - distribution.excess(x + 1e-3)) / 2e-3, within(1e-7));
        }
    }

    @Test
    void aChainThatLoopsIsAnExponentialOfLowerRate() {
        PhaseType loop = new GeneralPhaseType(0, new double[] {1, 0}, new double[][] {{-3, 2}, {2, -3}});
        assertThat(loop.survival(40)).isCloseTo(Math.exp(-40), withinPercentage(1e-6));
        assertThat(loop.quantile(0.5)).isCloseTo(Math.log(2), within(1e-10));
        assertThat(loop.givenAbove(5000).mean())
                .as("no memory, even past underflow")
                .isCloseTo(5001, within(1e-6));
        assertThat(loop.momentBelow(1, 1e-6)).isCloseTo(5e-7, withinPercentage(1e-3));
    }

    @Test
    void secondsBesideHoursOverADayStayExact() {
        PhaseType sum = new Moments(30, 0.1).toPhaseType().plus(HyperErlang.erlang(0, 1, 1 / 180.0));
        // Far from the start, the sum's tail is the exponential's times the other's moment generating function.
        assertThat(sum.survival(1440))
                .isCloseTo(
                        Math.exp(-(1440 - 29.6) / 180) * Math.pow(1 - 1 / (180 * 40.0), -16), withinPercentage(1e-6));
    }

    @Test
    void thousandsOfPhasesAreNearlyNormal() {
        PhaseType distribution = HyperErlang.erlang(0, 4900, 7);
        assertThat(distribution.cdf(710)).isCloseTo(0.8413, within(1e-3));
        assertThat(distribution.toGeneral().cdf(710)).isCloseTo(distribution.cdf(710), within(1e-9));
        assertThatThrownBy(() -> distribution.plus(distribution)).hasMessageContaining("phases");
    }

    @Test
    void aMixtureOfDifferentShiftsKeepsTheMeanAndAddsTheStatedVariance() {
        PhaseType mixture =
                PhaseType.mixture(List.of(0.5, 0.5), List.of(HyperErlang.constant(10), HyperErlang.constant(50)));
        assertThat(mixture.mean()).isCloseTo(30, within(1e-9));
        assertThat(mixture.variance()).isCloseTo(400 + 0.5 * Math.pow(40 / 8.0, 2), within(1e-9));
    }

    @Test
    void theExampleOfGomezEtAlHasItsPublishedFigures() {
        PhaseType route = HyperErlang.erlang(0, 1, 0.1)
                .plus(HyperErlang.erlang(0, 1, 0.2))
                .plus(PhaseType.mixture(
                        List.of(0.68, 0.31, 0.01),
                        List.of(
                                HyperErlang.erlang(0, 2, 0.3),
                                HyperErlang.erlang(0, 1, 0.05),
                                HyperErlang.erlang(0, 1, 0.01))))
                .plus(new GeneralPhaseType(0, new double[] {0.5, 0.5}, new double[][] {{-0.1, 0}, {0, -0.5}}))
                .plus(HyperErlang.erlang(0, 2, 0.4));

        assertThat(route.mean()).isCloseTo(37.7333, within(5e-5));
        assertThat(route.variance()).isCloseTo(561.162, within(5e-4));
        assertThat(route.cdf(50)).isCloseTo(0.79875, within(5e-6));
        assertThat(route.cdf(75)).isCloseTo(0.94674, within(5e-6));
    }

    @Test
    void aDistributionThatCannotBeIsRefusedAtItsField() {
        assertThatThrownBy(() -> new GeneralPhaseType(0, new double[] {1, 0}, new double[][] {{-1, 1}, {1, -1}}))
                .hasMessageContaining("generator[0]: the chain can never finish");
        assertThatThrownBy(() -> new GeneralPhaseType(0, new double[] {0.8, 0.8}, new double[][] {{-1, 2}, {-1, -1}}))
                .hasMessageContainingAll("initial:", "generator[0]:", "generator[1][0]:");
        assertThatThrownBy(() -> new HyperErlang(0, List.of(new HyperErlang.Branch(0.5, 1, 1))))
                .hasMessageContaining("add up to 1");
        assertThatThrownBy(() -> HyperErlang.constant(5).givenAbove(5)).hasMessageContaining("never above");
        assertThatThrownBy(() -> Request.builder("r", Location.at(1, 1))
                        .duration(HyperErlang.erlang(0, 201, 1))
                        .build())
                .hasMessageContaining("duration: has 201 phases; the limit is 200");
    }
}
