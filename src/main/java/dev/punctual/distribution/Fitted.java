package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;

/**
 * A law that was learned from finished jobs and not stated.
 *
 * @param version counts the fits of its service type
 * @param samples the jobs that it was learned from
 */
@PublicApi
public record Fitted(HyperErlang law, int version, int samples) implements Distribution {
    @Override
    public PhaseType toPhaseType() {
        return law;
    }
}
