package dev.punctual.search.objective;

import dev.punctual.model.Options;
import dev.punctual.search.problem.IndexedShift;
import java.util.Objects;

/**
 * The weights and limits of a problem's options, with the defaults filled in.
 *
 * @param workWeight the cost of a minute of driving or on a job, which is 0 except while the search packs a backlog
 */
public record Objective(
        double travelWeight,
        double overtimeWeight,
        double fairnessWeight,
        double dutyWeight,
        double workWeight,
        double preferenceCost,
        double moveCost,
        double maxLateProbability,
        double maxOvertimeProbability,
        double maxFailureProbability) {
    public static Objective of(Options options) {
        double maxLateProbability = Objects.requireNonNullElse(options.maxLateProbability(), 0.5);
        return new Objective(
                options.objective() == Options.Objective.ROBUST
                        ? 1 - beta(options)
                        : Objects.requireNonNullElse(
                                options.travelWeight(), options.objective() == Options.Objective.SCENARIOS ? 0 : 0.1),
                Objects.requireNonNullElse(options.overtimeWeight(), 1.0),
                Objects.requireNonNullElse(options.fairnessWeight(), 0.0),
                Objects.requireNonNullElse(options.dutyWeight(), 0.0),
                0,
                Objects.requireNonNullElse(options.preferenceCost(), 10.0),
                Objects.requireNonNullElse(options.moveCost(), 10.0),
                maxLateProbability,
                Objects.requireNonNullElse(options.maxOvertimeProbability(), maxLateProbability),
                Objects.requireNonNullElse(options.maxFailureProbability(), 1.0));
    }

    static double beta(Options options) {
        return Objects.requireNonNullElse(options.beta(), 0.9);
    }

    /** Returns this objective with a price on each minute of work. */
    public Objective withWorkWeight(double weight) {
        return new Objective(
                travelWeight,
                overtimeWeight,
                fairnessWeight,
                dutyWeight,
                weight,
                preferenceCost,
                moveCost,
                maxLateProbability,
                maxOvertimeProbability,
                maxFailureProbability);
    }

    /**
     * The cost of a shift's workload. The part for fairness is convex in the work, so its sum over shifts is least when
     * all are equally full.
     */
    public double workloadCost(IndexedShift shift, double driveAndJobMinutes) {
        double fairness = fairnessWeight == 0 ? 0 : fairnessWeight * driveAndJobMinutes / (shift.end() - shift.start());
        return (workWeight + fairness) * driveAndJobMinutes;
    }

    /** Whether the length of a route's day has a price or a cap. */
    public boolean countsDuty(IndexedShift shift) {
        return dutyWeight > 0 || shift.maxDuty() < Double.POSITIVE_INFINITY;
    }
}
