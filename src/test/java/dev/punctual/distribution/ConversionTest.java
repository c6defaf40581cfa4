package dev.punctual.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that converting a distribution stays within the errors that docs/developer/durations.md states. */
class ConversionTest {
    /**
     * A stated distribution, its true mean and quantiles, and the errors allowed in its distribution function and its
     * tail.
     */
    record Case(Distribution stated, double mean, DoubleUnaryOperator quantile, double gap, double tail) {
        Case(Distribution stated, RealDistribution truth, double gap, double tail) {
            this(stated, truth.getNumericalMean(), truth::inverseCumulativeProbability, gap, tail);
        }

        @Override
        public String toString() {
            return stated.toString();
        }
    }

    private static Stream<Case> over(double from, double to, java.util.function.DoubleFunction<Case> family) {
        return IntStream.rangeClosed(0, 11).mapToObj(i -> family.apply(from * Math.pow(to / from, i / 11.0)));
    }

    private static Case lognormal(double variation) {
        double sigma = Math.sqrt(Math.log1p(variation * variation));
        return new Case(
                new Lognormal(60, 60 * variation),
                new LogNormalDistribution(Math.log(60) - sigma * sigma / 2, sigma),
                0.02,
                0.05);
    }

    private static Case burr(double c, double k) {
        double mean = 40 * k * Math.exp(org.hipparchus.special.Beta.logBeta(k - 1 / c, 1 + 1 / c));
        return new Case(new Burr(c, k, 40), mean, p -> 40 * Math.pow(Math.pow(1 - p, -1 / k) - 1, 1 / c), 0.02, 0.06);
    }

    private static Case threePoint(double mode) {
        BetaDistribution beta = new BetaDistribution(1 + 4 * mode, 5 - 4 * mode);
        return new Case(
                new ThreePoint(30, 30 + 90 * mode, 120),
                30 + 90 * beta.getNumericalMean(),
                p -> 30 + 90 * beta.inverseCumulativeProbability(p),
                mode <= 0.5 ? 0.03 : 0.11,
                mode <= 0.5 ? 0.05 : 0.1);
    }

    static Stream<Case> cases() {
        return Stream.of(
                        over(
                                0.7,
                                1000,
                                shape -> new Case(
                                        new Gamma(shape, 60 / shape),
                                        new GammaDistribution(shape, 60 / shape),
                                        0.025,
                                        0.02)),
                        over(0.05, 3, ConversionTest::lognormal),
                        over(
                                0.8,
                                5,
                                shape -> new Case(
                                        new Weibull(shape, 60), new WeibullDistribution(shape, 60), 0.02, 0.05)),
                        over(2, 10, c -> burr(c, 1)),
                        over(0.7, 5, k -> burr(3, k)),
                        IntStream.rangeClosed(0, 12).mapToObj(i -> threePoint(i / 12.0)))
                .flatMap(family -> family);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aNamedDistributionKeepsItsMeanAndStaysWithinItsStatedError(Case sample) {
        PhaseType distribution = sample.stated.toPhaseType();

        assertThat(distribution.mean()).isCloseTo(sample.mean, withinPercentage(1e-8));
        assertThat(distribution.phases()).isBetween(1, 40);
        assertThat(distribution.shiftMinutes()).isNotNegative();
        for (int i = 1; i < 500; i++) {
            assertThat(distribution.cdf(sample.quantile.applyAsDouble(i / 500.0)))
                    .isCloseTo(i / 500.0, within(sample.gap));
        }
        for (double probability : new double[] {0.95, 0.99}) {
            assertThat(distribution.quantile(probability))
                    .isCloseTo(sample.quantile.applyAsDouble(probability), withinPercentage(100 * sample.tail));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 15, 25, 42.5, 60, 61, 180, 1200})
    void momentsAreMatchedExactlyWithAtMostSixteenPhases(double sd) {
        PhaseType distribution = new Moments(60, sd).toPhaseType();

        assertThat(distribution.mean()).isCloseTo(60, within(1e-9));
        assertThat(distribution.sd()).isCloseTo(sd, withinPercentage(1e-7));
        assertThat(distribution.phases()).isBetween(1, 16);
        assertThat(distribution.shiftMinutes()).isNotNegative();
    }

    @Test
    void distributionsThatArePhaseTypeAlreadyAreConvertedExactly() {
        assertThat(new Gamma(3, 20).toPhaseType()).isEqualTo(HyperErlang.erlang(0, 3, 0.05));
        assertThat(new ThreePoint(45, 45, 45).toPhaseType()).isEqualTo(new Fixed(45).toPhaseType());
    }

    @Test
    void theEndsOfEveryRangeConvert() {
        List<Distribution> extremes = List.of(
                new Gamma(0.2, 1e-6),
                new Gamma(1e6, 0.1),
                new Lognormal(1, 10),
                new Lognormal(1e5, 1e-6),
                new Weibull(0.4, 1e4),
                new Weibull(100, 1e-3),
                new Burr(0.5, 2.8, 1),
                new Burr(100, 0.02, 1),
                new Burr(100, 100, 1),
                new ThreePoint(0, 1, 1));
        assertThat(extremes).allSatisfy(stated -> {
            PhaseType distribution = stated.toPhaseType();
            assertThat(distribution.cdf(distribution.quantile(0.9))).isCloseTo(0.9, within(1e-3));
        });
    }
}
