package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;

/**
 * The duration that a visit was planned with.
 *
 * @param distribution a {@link Fitted} one if it was learned
 */
@PublicApi
public record VisitDuration(Source source, double meanMinutes, double sdMinutes, Distribution distribution) {
    /** Where the duration comes from. The first that exists applies. */
    public enum Source {
        REQUEST,
        TECHNICIAN_AND_TYPE,
        TYPE,
        DEFAULT
    }
}
