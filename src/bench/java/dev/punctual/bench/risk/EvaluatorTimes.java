package dev.punctual.bench.risk;

import dev.punctual.bench.support.Markdown;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Microseconds per route by JMH, each figure from a JVM of its own. */
public final class EvaluatorTimes {
    private EvaluatorTimes() {}

    public static void sweep() {
        Markdown.header("Routes", "Tardiness", "With traffic", "Ratio", "Failure", "Bytes per evaluation");
        for (String shapes : ReferenceRoute.SHAPES) {
            double plain = percentile(run(setUp("tardiness", "sweep", shapes, false, 1500)), 50);
            double traffic = percentile(run(setUp("tardiness", "sweep", shapes, true, 1500)), 50);
            double failure = percentile(run(setUp("failure", "sweep", shapes, false, 1000)), 50);
            RunResult allocation = run(
                    setUp("tardiness", "sweep", shapes, true, 500)
                            .mode(Mode.AverageTime)
                            .addProfiler(GCProfiler.class),
                    false);
            Markdown.row(
                    shapes,
                    Markdown.fixed(plain, 2),
                    Markdown.fixed(traffic, 2),
                    Markdown.fixed(traffic / plain, 2),
                    Markdown.fixed(failure, 2),
                    Markdown.fixed(
                            allocation
                                    .getSecondaryResults()
                                    .get("gc.alloc.rate.norm")
                                    .getScore(),
                            1));
        }
    }

    /** The time half of Marshall and Tankayev's Table 1. */
    public static void evaluators() {
        for (boolean traffic : List.of(false, true)) {
            Markdown.header(
                    traffic ? "Microseconds, with traffic" : "Microseconds, no traffic",
                    "SIMPLE",
                    "MODERATE",
                    "COMPLEX");
            for (String name : EvaluatorAccuracy.EVALUATORS) {
                Stream<String> cells = ReferenceRoute.SHAPES.stream()
                        .map(shapes -> run(setUp("failure", name, shapes, traffic, 400)))
                        .map(result -> IntStream.of(50, 90, 99)
                                .mapToObj(rank -> Markdown.figure(percentile(result, rank)))
                                .collect(Collectors.joining(" / ")));
                Markdown.row(Stream.concat(Stream.of(name), cells).toArray());
            }
        }
    }

    public static void lengths() {
        List<String> lengths = List.of("3", "6", "12", "20", "30");
        Markdown.header(Stream.concat(Stream.of("Visits"), lengths.stream()).toArray(String[]::new));
        for (String name : List.of("sweep", "shift-and-scale", "infeasibility-tracking", "discrete-10", "simulation")) {
            // Past 14 visits infeasibility tracking hands over to the sweep.
            Stream<String> cells = lengths.stream()
                    .map(visits -> name.startsWith("infeasibility") && Integer.parseInt(visits) > 14
                            ? ""
                            : Markdown.figure(percentile(run(setUp("failure", name, visits, false, 400)), 50)));
            Markdown.row(Stream.concat(Stream.of(name), cells).toArray());
        }
    }

    private static ChainedOptionsBuilder setUp(
            String figure, String evaluator, String routes, boolean traffic, int milliseconds) {
        return new OptionsBuilder()
                .include(EvaluatorJmh.class.getName() + "." + figure)
                .param("evaluator", evaluator)
                .param("routes", routes)
                .param("traffic", String.valueOf(traffic))
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(milliseconds))
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(milliseconds))
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static RunResult run(ChainedOptionsBuilder options) {
        return run(options, true);
    }

    private static RunResult run(ChainedOptionsBuilder options, boolean sampled) {
        try {
            return new Runner((sampled ? options.mode(Mode.SampleTime) : options).build()).runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double percentile(RunResult result, double rank) {
        return result.getPrimaryResult().getStatistics().getPercentile(rank);
    }
}
