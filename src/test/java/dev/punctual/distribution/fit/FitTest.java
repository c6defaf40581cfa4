package dev.punctual.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.table.record.DurationColumn;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that fitting recovers known distributions, also from rounded, few or stray records. */
class FitTest {
    private final SplittableRandom random = new SplittableRandom(5);

    private static double[] draw(int count, DoubleSupplier source) {
        return DoubleStream.generate(source).limit(count).toArray();
    }

    private double lognormal(double median, double spread) {
        return median * Math.exp(spread * random.nextGaussian());
    }

    private static double largestGap(PhaseType distribution, DoubleUnaryOperator cdf) {
        return IntStream.range(1, 600)
                .mapToDouble(minutes -> Math.abs(distribution.cdf(minutes) - cdf.applyAsDouble(minutes)))
                .max()
                .orElseThrow();
    }

    @Test
    void recoversAShiftedErlangDistributionWithFewPhases() {
        HyperErlang truth = HyperErlang.erlang(30, 3, 0.1);

        Fit fit = Fit.of(draw(5000, () -> truth.sample(random)));

        assertThat(largestGap(fit.law(), truth::cdf)).isLessThan(0.02);
        assertThat(fit.law().phases()).isLessThanOrEqualTo(5);
        assertThat(fit.law().shiftMinutes()).isBetween(22.0, 33.0);
        assertThat(fit.setAside()).isZero();
    }

    @Test
    void findsTwoHumpsAndKeepsToItsBudget() {
        double[] minutes = draw(3000, () -> random.nextDouble() < 0.6 ? lognormal(30, 0.2) : lognormal(120, 0.2));

        Fit fit = Fit.of(minutes);
        Fit thrifty = Fit.of(minutes, new FitOptions(Fit.Method.EM, 8, null));

        assertThat(fit.law().density(65)).isLessThan(fit.law().density(115) / 3);
        assertThat(fit.law().cdf(65)).isCloseTo(0.6, within(0.03));
        assertThat(fit.largestGap()).isLessThan(0.025).isLessThan(thrifty.largestGap());
        assertThat(thrifty.law().phases()).isLessThanOrEqualTo(8);
    }

    @Test
    void followsALongTail() {
        PhaseType distribution = Fit.of(draw(10_000, () -> lognormal(40, 0.8))).law();

        // 2.326 is the normal distribution's 99th percentile.
        assertThat(distribution.quantile(0.99)).isCloseTo(40 * Math.exp(0.8 * 2.326), withinPercentage(8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 15})
    void seesThroughRounding(double step) {
        HyperErlang truth = HyperErlang.erlang(0, 2, 0.06);

        Fit fit = Fit.of(draw(4000, () -> step * Math.rint(truth.sample(random) / step)));

        assertThat(fit.roundedToMinutes()).isEqualTo(step);
        assertThat(largestGap(fit.law(), truth::cdf)).isLessThan(0.03);
    }

    @Test
    void zerosBecomeAnAtom() {
        Fit fit = Fit.of(draw(2000, () -> random.nextDouble() < 0.15 ? 0 : lognormal(50, 0.3)));

        assertThat(fit.law().cdf(0)).isCloseTo(0.15, within(0.02));
        assertThat(fit.largestGap()).isLessThan(0.03);
    }

    @Test
    void oneStrayShortRecordDoesNotSpoilANarrowDistribution() {
        double[] minutes = draw(500, () -> 120 + 6 * random.nextGaussian());
        minutes[0] = 1;

        assertThat(Fit.of(minutes).law().sd()).isCloseTo(6, within(0.8));
    }

    @Test
    void equalRecordsAreAConstantAndThreeKeepTheirMean() {
        assertThat(Fit.of(new double[] {45, 45, 45, 45}).law()).isEqualTo(HyperErlang.constant(45));
        assertThat(Fit.of(new double[1]).law()).isEqualTo(HyperErlang.constant(0));

        Fit three = Fit.of(new double[] {30, 45, 60});

        assertThat(three.method()).isEqualTo(Fit.Method.MOMENTS);
        assertThat(three.law().mean()).isCloseTo(45, within(1e-9));
        assertThat(three.law().sd()).isCloseTo(15 * Math.sqrt(4 / 3.0), within(1e-9));
    }

    @Test
    void aTimerLeftRunningIsSetAsideUnlessTheLimitIsRaised() {
        double[] minutes = draw(300, () -> lognormal(60, 0.5));
        Arrays.fill(minutes, 0, 9, 60 + 14 * 60);

        Fit fit = Fit.of(minutes);

        assertThat(List.of(fit.samples(), fit.setAside())).containsExactly(291, 9);
        assertThat(fit.law().mean()).isCloseTo(60 * Math.exp(0.125), withinPercentage(8));
        assertThat(Fit.of(minutes, new FitOptions(Fit.Method.EM, 40, 2000.0)).setAside())
                .isZero();
    }

    @Test
    void anyRecordsGiveAValidDistributionNearTheirMean() {
        for (int round = 0; round < 300; round++) {
            double scale = Math.pow(10, random.nextDouble(-3, 4));
            double spread = Math.pow(10, random.nextDouble(-7, 0.2));
            double step = random.nextBoolean() ? 1e-12 : scale * random.nextDouble(2);
            double zeros = random.nextBoolean() ? 0 : random.nextDouble();
            double[] minutes = draw(
                    1 + random.nextInt(80),
                    () -> random.nextDouble() < zeros
                            ? 0
                            : Math.min(5e5, step * Math.rint(lognormal(scale, spread) / step)));

            Fit fit = Fit.of(minutes);

            double mean = Arrays.stream(minutes)
                    .filter(value -> value <= fit.limitMinutes())
                    .average()
                    .orElseThrow();
            assertThat(fit.law().mean())
                    .as(Arrays.toString(minutes))
                    .isCloseTo(mean, within(0.1 * mean + fit.roundedToMinutes() / 2 + 1e-5));
            assertThat(fit.law().shiftMinutes()).isNotNegative();
            assertThat(fit.largestGap()).isBetween(0.0, 1.0);
        }
    }

    @Test
    void refusesWhatIsNoDuration() {
        assertThatThrownBy(() -> Fit.of(new double[] {5, -1, Double.NaN}))
                .hasMessageContainingAll("[1]: must be from 0", "[2]");
        assertThatThrownBy(() -> Fit.of(new double[0])).hasMessage("has no durations");
    }

    @Test
    void aMemberIsDrawnTowardTheGroupUntilTheirRecordsTell() {
        Map<String, double[]> minutes = new HashMap<>();
        for (int member = 0; member < 10; member++) {
            double pace = 0.85 + member / 30.0;
            minutes.put("m" + member, draw(100, () -> lognormal(60 * pace, 0.3)));
        }
        minutes.put("new", new double[] {100});
        minutes.put("slow", draw(400, () -> lognormal(96, 0.3)));
        minutes.put("erratic", draw(400, () -> lognormal(random.nextBoolean() ? 25 : 100, 0.15)));

        GroupFit fit = GroupFit.of(minutes, new double[0], FitOptions.DEFAULT);

        assertThat(fit.members().get("new").law().mean())
                .isBetween(fit.group().law().mean(), 85.0);
        assertThat(fit.members().get("slow").law().mean()).isCloseTo(96 * Math.exp(0.045), withinPercentage(4));
        assertThat(fit.members().get("m0").law().mean()).isCloseTo(51 * Math.exp(0.045), withinPercentage(8));
        assertThat(fit.members().get("erratic").method()).isEqualTo(Fit.Method.EM);
        assertThat(fit.members().get("erratic").largestGap()).isLessThan(0.06);
    }

    @ParameterizedTest
    @CsvSource({"telephone-repairs, 0.06", "transceiver-repairs, 0.10", "snack-bar-service, 0.04", "old-faithful, 0.05"
    })
    void describesRecordedDurations(String name, double gap) {
        String data = System.getProperty("punctual.data", "");
        assumeTrue(!data.isEmpty(), "needs the public data");
        double[] minutes = DurationColumn.read(
                        ProblemFiles.bytes(Path.of(data, "durations", name + ".csv")), null, null, FileOptions.DEFAULT)
                .minutes();

        PhaseType distribution = Fit.of(minutes).law();

        double[] distinct = Arrays.stream(minutes).distinct().sorted().toArray();
        for (int i = 1; i < distinct.length; i++) {
            double between = (distinct[i - 1] + distinct[i]) / 2;
            double share = (double) Arrays.stream(minutes)
                            .filter(value -> value < between)
                            .count()
                    / minutes.length;
            assertThat(distribution.cdf(between)).isCloseTo(share, within(gap));
        }
    }
}
