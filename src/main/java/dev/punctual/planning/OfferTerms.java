package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/**
 * Says which appointment windows to look for.
 *
 * @param windowMinutes the time from a window's earliest start to its latest
 * @param stepMinutes windows open at multiples of this on the local clock
 * @param count the most offers to return
 * @param minOnTimeProbability the least probability that the visit starts within its window
 * @param displace whether the request is urgent: the earliest windows then come first, and lower-priority work that is
 *     neither promised nor pinned may be pushed out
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

    /** Makes terms under which no other work is displaced. */
    public OfferTerms(int windowMinutes, int stepMinutes, int count, double minOnTimeProbability) {
        this(windowMinutes, stepMinutes, count, minOnTimeProbability, false);
    }
}
