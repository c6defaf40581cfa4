package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;

/**
 * A distribution that was learned from finished jobs, as opposed to one that a user stated.
 *
 * @param law the learned distribution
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
