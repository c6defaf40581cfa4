package dev.punctual.distribution.fit;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.PhaseType;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How distributions are learned.
 *
 * @param method {@code EM} or {@code MOMENTS}
 * @param maxPhases the phase budget of an EM fit; planning time grows with phases
 * @param maxMinutes longer records are set aside; if absent, the limit follows from the sample
 */
@PublicApi
public record FitOptions(
        Fit.Method method, int maxPhases, @Nullable Double maxMinutes) {
    public static final FitOptions DEFAULT = new FitOptions(Fit.Method.EM, 40, null);

    public FitOptions {
        new Checks()
                .that(method == Fit.Method.EM || method == Fit.Method.MOMENTS, "method", "must be em or moments")
                .between("maxPhases", maxPhases, 2, PhaseType.MAX_PHASES)
                .positive("maxMinutes", maxMinutes, Distribution.MAX_MINUTES)
                .throwIfAny();
    }
}
