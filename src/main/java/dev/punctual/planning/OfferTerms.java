package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/**
 * Which appointments to look for.
 *
 * @param windowMinutes from a window's earliest start to its latest
 * @param stepMinutes windows open at multiples of this on the local clock
 * @param minOnTimeProbability of starting within the window
 * @param displace the request is urgent: the earliest windows come first, and lower work that is neither promised nor pinned may give way
 */
@PublicApi
public record OfferTerms(int windowMinutes, int stepMinutes, int count, double minOnTimeProbability, boolean displace) {
    public static final OfferTerms DEFAULT = new OfferTerms(120, 60, 5, 0.9);

    public OfferTerms {
        new Checks()
                .between("windowMinutes", windowMinutes, 0, 1440)
                .between("stepMinutes", stepMinutes, 5, 1440)
                .between("count", count, 1, 50)
                .between("minOnTimeProbability", minOnTimeProbability, 0, 1)
                .throwIfAny();
    }

    /** With nothing displaced. */
    public OfferTerms(int windowMinutes, int stepMinutes, int count, double minOnTimeProbability) {
        this(windowMinutes, stepMinutes, count, minOnTimeProbability, false);
    }
}
