package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/** A duration that never varies. */
@PublicApi
public record Fixed(double minutes) implements Distribution {
    public Fixed {
        new Checks().between("minutes", minutes, 0, MAX_MINUTES).throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        return HyperErlang.constant(minutes);
    }
}
