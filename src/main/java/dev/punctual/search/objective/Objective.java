package dev.punctual.search.objective;

import dev.punctual.model.Options;
import dev.punctual.search.problem.IndexedShift;
import java.util.Objects;

/** The weights and limits of a problem's options, with the defaults filled in. */
public record Objective(
        double travelWeight,
        double overtimeWeight,
        double fairnessWeight,
        double preferenceCost,
        double moveCost,
        double maxLateProbability,
        double maxFailureProbability) {
    public static Objective of(Options options) {
        return new Objective(
                options.objective() == Options.Objective.ROBUST
                        ? 1 - beta(options)
                        : Objects.requireNonNullElse(
                                options.travelWeight(), options.objective() == Options.Objective.SCENARIOS ? 0 : 0.1),
                Objects.requireNonNullElse(options.overtimeWeight(), 1.0),
                Objects.requireNonNullElse(options.fairnessWeight(), 0.0),
                Objects.requireNonNullElse(options.preferenceCost(), 10.0),
                Objects.requireNonNullElse(options.moveCost(), 10.0),
                Objects.requireNonNullElse(options.maxLateProbability(), 0.5),
                Objects.requireNonNullElse(options.maxFailureProbability(), 1.0));
    }

    static double beta(Options options) {
        return Objects.requireNonNullElse(options.beta(), 0.9);
    }

    /**
     * The cost of a shift's workload. It is convex in the work, so the sum over shifts is least when all are equally
     * full.
     */
    public double fairnessCost(IndexedShift shift, double driveAndJobMinutes) {
        return fairnessWeight == 0
                ? 0
                : fairnessWeight * driveAndJobMinutes * driveAndJobMinutes / (shift.end() - shift.start());
    }
}
