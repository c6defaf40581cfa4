package dev.punctual.risk;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.risk.baseline.DiscreteEvaluator;
import dev.punctual.risk.baseline.InfeasibilityTrackingEvaluator;
import dev.punctual.risk.baseline.ProductBoundEvaluator;
import dev.punctual.risk.baseline.ShiftAndScaleEvaluator;
import dev.punctual.risk.baseline.SimulationEvaluator;
import dev.punctual.risk.coarse.CoarseEvaluator;
import dev.punctual.risk.lattice.AccurateEvaluator;
import dev.punctual.risk.moments.MomentEvaluator;
import dev.punctual.risk.sweep.SweepEvaluator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Creates route evaluators by the names that the {@code evaluator} option takes. */
public final class Evaluators {
    /** The evaluator that gives the reported figures. */
    public static final String ACCURATE = "accurate";

    /** The evaluator that steers a search unless another is named, or the durations have many phases. */
    public static final String SWEEP = "sweep";

    /** The evaluator that steers a search on durations with many phases. */
    public static final String COARSE = "coarse";

    private static final double DEFAULT_STEP_MINUTES = 1;
    private static final int DEFAULT_SAMPLES = 2000;
    private static final Map<String, Function<Options, RouteEvaluator>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put(ACCURATE, options -> new AccurateEvaluator());
        BY_NAME.put(SWEEP, options -> new SweepEvaluator(new TrafficLine.Secant()));
        BY_NAME.put(COARSE, options -> new CoarseEvaluator());
        BY_NAME.put("regression", options -> new SweepEvaluator(new TrafficLine.Regression()));
        BY_NAME.put("infeasibility-tracking", options -> new InfeasibilityTrackingEvaluator());
        BY_NAME.put("shift-and-scale", options -> new ShiftAndScaleEvaluator());
        BY_NAME.put("product-bound", options -> new ProductBoundEvaluator());
        BY_NAME.put(
                "discrete",
                options ->
                        new DiscreteEvaluator(Objects.requireNonNullElse(options.stepMinutes(), DEFAULT_STEP_MINUTES)));
        BY_NAME.put(
                "simulation",
                options -> new SimulationEvaluator(
                        Objects.requireNonNullElse(options.samples(), DEFAULT_SAMPLES),
                        Objects.requireNonNullElse(options.seed(), 1L)));
        BY_NAME.put("normal", options -> new MomentEvaluator(2));
        BY_NAME.put("mean", options -> new MomentEvaluator(1));
    }

    private Evaluators() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** A new evaluator, for one thread. */
    public static RouteEvaluator named(String name, Options options) {
        Function<Options, RouteEvaluator> maker = BY_NAME.get(name);
        if (maker == null) {
            throw new InvalidInputException(
                    "options.evaluator", "must be one of " + String.join(", ", names()) + ", not '" + name + "'");
        }
        return maker.apply(options);
    }

    /** Returns this evaluator if it is accurate enough to enforce risk limits, and otherwise a sweep evaluator. */
    public static RouteEvaluator guardFor(RouteEvaluator evaluator) {
        return evaluator.holdsLimits() ? evaluator : named(SWEEP, Options.NONE);
    }
}
