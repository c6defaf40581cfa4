package dev.punctual.bench.risk;

import dev.punctual.bench.support.Markdown;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The accuracy half of Marshall and Tankayev's Table 1, on the reference routes. */
public final class EvaluatorAccuracy {
    static final List<String> EVALUATORS = List.of(
            "accurate",
            "sweep",
            "regression",
            "infeasibility-tracking",
            "shift-and-scale",
            "product-bound",
            "discrete-1",
            "discrete-10",
            "simulation",
            "normal",
            "mean");

    /** Smaller errors are counted as this, because only about seven of the reference's nine decimals are right. */
    private static final double LEAST_ERROR = 1e-8;

    private EvaluatorAccuracy() {}

    public static void run() {
        Markdown.header(
                "Evaluator",
                "Traffic",
                "Largest error of failure probability",
                "Largest error of tardiness, relative above 1 minute");
        for (boolean traffic : List.of(false, true)) {
            List<ReferenceRoute> routes = ReferenceRoute.of("", traffic);
            for (String name : List.of("accurate", "sweep")) {
                RouteEvaluator evaluator = ReferenceRoute.evaluator(name);
                double tardiness = routes.stream()
                        .mapToDouble(route ->
                                Math.abs(evaluator.tardiness(route.itinerary(), new Lateness()) - route.tardiness())
                                        / Math.max(1, route.tardiness()))
                        .max()
                        .orElseThrow();
                double[] errors = failureErrors(evaluator, routes);
                Markdown.row(
                        name,
                        traffic ? "yes" : "no",
                        "%.1e".formatted(errors[errors.length - 1]),
                        "%.1e".formatted(tardiness));
            }
        }
        for (boolean traffic : List.of(false, true)) {
            Markdown.header(
                    traffic ? "Decimal places, with traffic" : "Decimal places, no traffic",
                    "SIMPLE",
                    "MODERATE",
                    "COMPLEX");
            List<List<ReferenceRoute>> byShapes = ReferenceRoute.SHAPES.stream()
                    .map(shapes -> ReferenceRoute.of(shapes, traffic))
                    .toList();
            for (String name : EVALUATORS) {
                Markdown.row(Stream.concat(
                                Stream.of(name),
                                byShapes.stream()
                                        .map(routes -> places(failureErrors(ReferenceRoute.evaluator(name), routes))))
                        .toArray());
            }
        }
    }

    private static double[] failureErrors(RouteEvaluator evaluator, List<ReferenceRoute> routes) {
        return routes.stream()
                .mapToDouble(route -> Math.abs(evaluator.failureProbability(route.itinerary()) - route.failure()))
                .sorted()
                .toArray();
    }

    private static String places(double[] errors) {
        return DoubleStream.of(0.5, 0.9, 0.99)
                .map(share -> errors[(int) Math.ceil(share * errors.length) - 1])
                .mapToObj(error -> Markdown.fixed(Math.abs(Math.log10(Math.max(LEAST_ERROR, error))), 1))
                .collect(Collectors.joining(" / "));
    }
}
