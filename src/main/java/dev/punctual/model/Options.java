package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How to plan. Every field may be absent, so that a run's options can be laid over a territory's with {@link #or}; what
 * is still absent then takes the default named here.
 *
 * @param seconds the time limit; 10 unless {@code iterations} is given
 * @param iterations the iteration limit over all threads; without {@code seconds}, it makes a run repeatable
 * @param idleIterations stop after so many iterations without a better plan; by default it grows with the problem
 * @param threads by default, as many as the planner is allowed
 * @param seed the seed of the random numbers; 1 by default
 * @param method {@code alns}, the default, {@code sampling} or {@code exact}
 * @param evaluator the name of the evaluator that steers a search, or gives the figures of an evaluation
 * @param stepMinutes the step of the {@code discrete} evaluator; 1
 * @param samples the days that the {@code simulation} evaluator plays; 2,000
 * @param travelWeight the cost of a minute of driving; 0.1, or 0 over scenarios; the robust objective has {@code beta}
 *     instead
 * @param overtimeWeight the cost of an expected minute past the shift's end; 1
 * @param fairnessWeight the cost of each shift's work minutes times the share of the shift that they fill; 0
 * @param preferenceCost the cost of a visit by someone who is not among its preferred technicians; 10
 * @param moveCost in a replan, the cost of giving a visit to another shift, or of changing a route's order; 10
 * @param maxLateProbability the limit for each visit, break, absence and shift end; 0.5, and 1 is no limit
 * @param maxFailureProbability the limit for any lateness on a route; 1
 * @param defaultDuration for requests that have no duration of their own or from their type; none
 * @param objective how a route is priced; by expected lateness
 * @param penalty what lateness costs in a scenario; linear
 * @param heldOut how many of the last scenarios the search does not see; 0
 * @param alpha the share of their deviations by which a route's jobs may overrun together in the worst case; 0.5
 * @param beta the cost of a minute late in the worst case, while a minute of driving costs 1 - beta; 0.9
 * @param dutyWeight the cost of a minute from a technician's leaving to their return; 0
 * @param maxOvertimeProbability the limit for each shift's end alone; the same as {@code maxLateProbability}
 */
@PublicApi
public record Options(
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
        @Nullable Distribution defaultDuration,
        @Nullable Objective objective,
        @Nullable Penalty penalty,
        @Nullable Integer heldOut,
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double dutyWeight,
        @Nullable Double maxOvertimeProbability) {
    public static final Options NONE = builder().build();

    public Options {
        Checks checks = new Checks();
        Distribution.check(checks, "defaultDuration", defaultDuration);
        checks.positive("seconds", seconds, Limits.MAX_SECONDS)
                .between("iterations", iterations, 0, 1e15)
                .between("idleIterations", idleIterations, 1, 1e15)
                .between("threads", threads, 1, Limits.MAX_THREADS)
                .text("method", method)
                .text("evaluator", evaluator)
                .between("stepMinutes", stepMinutes, 0.01, 60)
                .between("samples", samples, 1, 10_000_000)
                .between("travelWeight", travelWeight, 0, Limits.MAX_AMOUNT)
                .between("overtimeWeight", overtimeWeight, 0, Limits.MAX_AMOUNT)
                .between("fairnessWeight", fairnessWeight, 0, Limits.MAX_AMOUNT)
                .between("preferenceCost", preferenceCost, 0, Limits.MAX_AMOUNT)
                .between("moveCost", moveCost, 0, Limits.MAX_AMOUNT)
                .between("maxLateProbability", maxLateProbability, 0, 1)
                .between("maxFailureProbability", maxFailureProbability, 0, 1)
                .between("heldOut", heldOut, 0, Limits.MAX_SCENARIOS)
                .between("alpha", alpha, 0, 10)
                .between("beta", beta, 0, 1)
                .between("dutyWeight", dutyWeight, 0, Limits.MAX_AMOUNT)
                .between("maxOvertimeProbability", maxOvertimeProbability, 0, 1)
                .throwIfAny();
    }

    /** Makes options without a price on duty or a limit of their own on overtime. */
    public Options(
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
            @Nullable Distribution defaultDuration,
            @Nullable Objective objective,
            @Nullable Penalty penalty,
            @Nullable Integer heldOut,
            @Nullable Double alpha,
            @Nullable Double beta) {
        this(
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
                defaultDuration,
                objective,
                penalty,
                heldOut,
                alpha,
                beta,
                null,
                null);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns these options, filled in from the fallback where they are absent. The limits {@code seconds} and
     * {@code iterations} count as one: if either is given here, neither is taken from the fallback.
     */
    public Options or(Options fallback) {
        Options stop = seconds == null && iterations == null ? fallback : this;
        return new Options(
                stop.seconds,
                stop.iterations,
                either(idleIterations, fallback.idleIterations),
                either(threads, fallback.threads),
                either(seed, fallback.seed),
                either(method, fallback.method),
                either(evaluator, fallback.evaluator),
                either(stepMinutes, fallback.stepMinutes),
                either(samples, fallback.samples),
                either(travelWeight, fallback.travelWeight),
                either(overtimeWeight, fallback.overtimeWeight),
                either(fairnessWeight, fallback.fairnessWeight),
                either(preferenceCost, fallback.preferenceCost),
                either(moveCost, fallback.moveCost),
                either(maxLateProbability, fallback.maxLateProbability),
                either(maxFailureProbability, fallback.maxFailureProbability),
                either(defaultDuration, fallback.defaultDuration),
                either(objective, fallback.objective),
                either(penalty, fallback.penalty),
                either(heldOut, fallback.heldOut),
                either(alpha, fallback.alpha),
                either(beta, fallback.beta),
                either(dutyWeight, fallback.dutyWeight),
                either(maxOvertimeProbability, fallback.maxOvertimeProbability));
    }

    private static <T> @Nullable T either(@Nullable T value, @Nullable T fallback) {
        return value != null ? value : fallback;
    }

    /** What the search minimises, beside the priced terms that all share. */
    public enum Objective {
        /** Expected lateness and driving. */
        EXPECTED,
        /** Over the problem's scenarios, the mean route duration and penalty. */
        SCENARIOS,
        /** Lateness in the worst case, and driving. */
        ROBUST
    }

    /** Sets the optional fields by name. */
    public static final class Builder {
        private @Nullable Double seconds;
        private @Nullable Long iterations;
        private @Nullable Long idleIterations;
        private @Nullable Integer threads;
        private @Nullable Long seed;
        private @Nullable String method;
        private @Nullable String evaluator;
        private @Nullable Double stepMinutes;
        private @Nullable Integer samples;
        private @Nullable Double travelWeight;
        private @Nullable Double overtimeWeight;
        private @Nullable Double fairnessWeight;
        private @Nullable Double preferenceCost;
        private @Nullable Double moveCost;
        private @Nullable Double maxLateProbability;
        private @Nullable Double maxFailureProbability;
        private @Nullable Distribution defaultDuration;
        private @Nullable Objective objective;
        private @Nullable Penalty penalty;
        private @Nullable Integer heldOut;
        private @Nullable Double alpha;
        private @Nullable Double beta;
        private @Nullable Double dutyWeight;
        private @Nullable Double maxOvertimeProbability;

        private Builder() {}

        public Builder seconds(@Nullable Double seconds) {
            this.seconds = seconds;
            return this;
        }

        public Builder iterations(@Nullable Long iterations) {
            this.iterations = iterations;
            return this;
        }

        public Builder idleIterations(@Nullable Long idleIterations) {
            this.idleIterations = idleIterations;
            return this;
        }

        public Builder threads(@Nullable Integer threads) {
            this.threads = threads;
            return this;
        }

        public Builder seed(@Nullable Long seed) {
            this.seed = seed;
            return this;
        }

        public Builder method(@Nullable String method) {
            this.method = method;
            return this;
        }

        public Builder evaluator(@Nullable String evaluator) {
            this.evaluator = evaluator;
            return this;
        }

        public Builder stepMinutes(@Nullable Double stepMinutes) {
            this.stepMinutes = stepMinutes;
            return this;
        }

        public Builder samples(@Nullable Integer samples) {
            this.samples = samples;
            return this;
        }

        public Builder travelWeight(@Nullable Double travelWeight) {
            this.travelWeight = travelWeight;
            return this;
        }

        public Builder overtimeWeight(@Nullable Double overtimeWeight) {
            this.overtimeWeight = overtimeWeight;
            return this;
        }

        public Builder fairnessWeight(@Nullable Double fairnessWeight) {
            this.fairnessWeight = fairnessWeight;
            return this;
        }

        public Builder preferenceCost(@Nullable Double preferenceCost) {
            this.preferenceCost = preferenceCost;
            return this;
        }

        public Builder moveCost(@Nullable Double moveCost) {
            this.moveCost = moveCost;
            return this;
        }

        public Builder maxLateProbability(@Nullable Double maxLateProbability) {
            this.maxLateProbability = maxLateProbability;
            return this;
        }

        public Builder maxFailureProbability(@Nullable Double maxFailureProbability) {
            this.maxFailureProbability = maxFailureProbability;
            return this;
        }

        public Builder defaultDuration(@Nullable Distribution defaultDuration) {
            this.defaultDuration = defaultDuration;
            return this;
        }

        public Builder objective(@Nullable Objective objective) {
            this.objective = objective;
            return this;
        }

        public Builder penalty(@Nullable Penalty penalty) {
            this.penalty = penalty;
            return this;
        }

        public Builder heldOut(@Nullable Integer heldOut) {
            this.heldOut = heldOut;
            return this;
        }

        public Builder alpha(@Nullable Double alpha) {
            this.alpha = alpha;
            return this;
        }

        public Builder beta(@Nullable Double beta) {
            this.beta = beta;
            return this;
        }

        public Builder dutyWeight(@Nullable Double dutyWeight) {
            this.dutyWeight = dutyWeight;
            return this;
        }

        public Builder maxOvertimeProbability(@Nullable Double maxOvertimeProbability) {
            this.maxOvertimeProbability = maxOvertimeProbability;
            return this;
        }

        public Options build() {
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
                    defaultDuration,
                    objective,
                    penalty,
                    heldOut,
                    alpha,
                    beta,
                    dutyWeight,
                    maxOvertimeProbability);
        }
    }
}
