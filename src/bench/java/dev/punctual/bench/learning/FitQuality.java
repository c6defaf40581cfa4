package dev.punctual.bench.learning;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.distribution.fit.Fit;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.table.record.DurationColumn;
import dev.punctual.planning.Calibration;
import dev.punctual.planning.reference.ClosedLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Measures how well distributions are learned: the fit to recorded durations, the time that fitting takes, and the
 * calibration of plans that are made from learned durations.
 */
public final class FitQuality {
    private static final int FOLDS = 10;

    /**
     * Every model is mixed with this share of a uniform distribution, so that one held-out record cannot score minus
     * infinity.
     */
    private static final double SURPRISE = 1e-3;

    private FitQuality() {}

    public static void recorded() {
        Markdown.header(
                "Records", "Count", "Set aside", "Phases", "Largest gap", "Punctual", "Normal", "Gamma", "Lognormal");
        for (String name : List.of("telephone-repairs", "transceiver-repairs", "snack-bar-service", "old-faithful")) {
            double[] minutes = DurationColumn.read(
                            ProblemFiles.bytes(PublicData.path("durations/" + name + ".csv")),
                            null,
                            null,
                            FileOptions.DEFAULT)
                    .minutes();
            Fit fit = Fit.of(minutes);
            Markdown.row(
                    name,
                    minutes.length,
                    fit.setAside(),
                    fit.law().phases(),
                    Markdown.fixed(fit.largestGap(), 3),
                    crossValidated(
                            minutes,
                            fit.roundedToMinutes(),
                            known -> Fit.of(known).law()::cdf),
                    crossValidated(minutes, fit.roundedToMinutes(), withZeros(FitQuality::normal)),
                    crossValidated(minutes, fit.roundedToMinutes(), withZeros(FitQuality::gamma)),
                    crossValidated(minutes, fit.roundedToMinutes(), withZeros(FitQuality::lognormal)));
        }
    }

    /** The mean log of the probability of each held-out record's rounding interval. */
    private static String crossValidated(
            double[] minutes, double step, Function<double[], DoubleUnaryOperator> learner) {
        List<Double> shuffled = new ArrayList<>(Arrays.stream(minutes).boxed().toList());
        Collections.shuffle(shuffled, new Random(1));
        double range = Collections.max(shuffled);
        double total = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            int held = fold;
            DoubleUnaryOperator cdf = learner.apply(IntStream.range(0, minutes.length)
                    .filter(i -> i % FOLDS != held)
                    .mapToDouble(shuffled::get)
                    .toArray());
            for (int i = fold; i < minutes.length; i += FOLDS) {
                double mass =
                        cdf.applyAsDouble(shuffled.get(i) + step / 2) - cdf.applyAsDouble(shuffled.get(i) - step / 2);
                total += Math.log((1 - SURPRISE) * mass + SURPRISE * step / range);
            }
        }
        return Markdown.fixed(total / minutes.length, 3);
    }

    /** Gives a rival model a point mass at zero, as Punctual's own fit has. */
    private static Function<double[], DoubleUnaryOperator> withZeros(Function<double[], RealDistribution> learner) {
        return known -> {
            double[] positive = Arrays.stream(known).filter(value -> value > 0).toArray();
            double share = (double) positive.length / known.length;
            RealDistribution distribution = learner.apply(positive);
            return x -> (x < 0 ? 0 : 1 - share) + share * distribution.cumulativeProbability(x);
        };
    }

    private static RealDistribution normal(double[] values) {
        return new NormalDistribution(mean(values), sd(values));
    }

    private static RealDistribution lognormal(double[] values) {
        double[] logs = Arrays.stream(values).map(Math::log).toArray();
        return new LogNormalDistribution(mean(logs), sd(logs));
    }

    private static RealDistribution gamma(double[] values) {
        double spread = Math.log(mean(values))
                - mean(Arrays.stream(values).map(Math::log).toArray());
        double shape = new BrentSolver()
                .solve(200, k -> Math.log(k) - org.hipparchus.special.Gamma.digamma(k) - spread, 1e-3, 1e4);
        return new GammaDistribution(shape, mean(values) / shape);
    }

    public static void speed() {
        Markdown.header("Records, two humps", "Fit, ms");
        SplittableRandom random = new SplittableRandom(1);
        for (int count : List.of(10_000, 10_000, 1_000_000)) {
            double[] minutes = DoubleStream.generate(
                            () -> (random.nextBoolean() ? 30 : 100) * Math.exp(0.35 * random.nextGaussian()))
                    .limit(count)
                    .toArray();
            long started = System.nanoTime();
            Fit fit = Fit.of(minutes);
            Markdown.row(fit.samples(), Markdown.fixed((System.nanoTime() - started) / 1e6, 0));
        }
    }

    public static void closedLoop() {
        Markdown.header(
                "Jobs per technician and type",
                "Predicted late",
                "Actually late",
                "Largest miss of a band",
                "Ends covered",
                "Uncertain starts covered",
                "All starts covered");
        for (int jobs : List.of(3, 10, 30, 100)) {
            Calibration calibration = new Calibration();
            IntStream.rangeClosed(1, 10).forEach(seed -> new ClosedLoop(seed).run(jobs, 3, 200, calibration));
            Markdown.row(
                    jobs,
                    share(calibration.lateness().predictedLateRate()),
                    share(calibration.lateness().actualLateRate()),
                    share(calibration.bands().stream()
                            .mapToDouble(band -> Math.abs(band.lateness().predictedLateRate()
                                    - band.lateness().actualLateRate()))
                            .max()
                            .orElseThrow()),
                    share(calibration.end().rate()),
                    share(calibration.uncertainStart().rate()),
                    share(calibration.start().rate()));
        }
    }

    private static String share(double share) {
        return Markdown.fixed(100 * share, 1) + "%";
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double sd(double[] values) {
        double mean = mean(values);
        return Math.sqrt(mean(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray()));
    }
}
