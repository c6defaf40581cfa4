package dev.punctual.store.columns;

import dev.punctual.model.Options;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/** Planning options as columns. A null column is an option that is not set. */
@Embeddable
public record OptionsColumns(
        @Nullable Double seconds,
        @Nullable Long iterations,
        @Nullable Long idleIterations,
        @Nullable Integer threads,
        @Nullable Long seed,
        @Nullable String method,
        @Nullable String evaluator,
        @Nullable Double stepMinutes,
        @Nullable Integer samples,
        @Nullable Double travelWeight,
        @Nullable Double overtimeWeight,
        @Nullable Double fairnessWeight,
        @Nullable Double preferenceCost,
        @Nullable Double moveCost,
        @Nullable Double maxLateProbability,
        @Nullable Double maxFailureProbability,
        @Nullable DistributionColumns defaultDuration,
        @Enumerated(EnumType.STRING) Options.@Nullable Objective objective,
        @Nullable PenaltyColumns penalty,
        @Nullable Integer heldOut,
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double dutyWeight,
        @Nullable Double maxOvertimeProbability) {
    public static OptionsColumns of(Options options) {
        return new OptionsColumns(
                options.seconds(),
                options.iterations(),
                options.idleIterations(),
                options.threads(),
                options.seed(),
                options.method(),
                options.evaluator(),
                options.stepMinutes(),
                options.samples(),
                options.travelWeight(),
                options.overtimeWeight(),
                options.fairnessWeight(),
                options.preferenceCost(),
                options.moveCost(),
                options.maxLateProbability(),
                options.maxFailureProbability(),
                Convert.optional(options.defaultDuration(), DistributionColumns::of),
                options.objective(),
                Convert.optional(options.penalty(), PenaltyColumns::of),
                options.heldOut(),
                options.alpha(),
                options.beta(),
                options.dutyWeight(),
                options.maxOvertimeProbability());
    }

    /**
     * Converts to options. The argument may be null, because Hibernate reads an embeddable with only null columns so.
     */
    public static Options toModel(@Nullable OptionsColumns columns) {
        return columns == null ? Options.NONE : columns.toModel();
    }

    private Options toModel() {
        return new Options(
                seconds,
                iterations,
                idleIterations,
                threads,
                seed,
                method,
                evaluator,
                stepMinutes,
                samples,
                travelWeight,
                overtimeWeight,
                fairnessWeight,
                preferenceCost,
                moveCost,
                maxLateProbability,
                maxFailureProbability,
                Convert.optional(defaultDuration, DistributionColumns::toModel),
                objective,
                Convert.optional(penalty, PenaltyColumns::toModel),
                heldOut,
                alpha,
                beta,
                dutyWeight,
                maxOvertimeProbability);
    }
}
