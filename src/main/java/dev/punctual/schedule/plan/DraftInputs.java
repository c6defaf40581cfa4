package dev.punctual.schedule.plan;

import java.util.Map;

/**
 * A summary of the data that a draft was made from. It is stored with the plan, and publishing compares it with the
 * present data to find what has changed since.
 *
 * @param digests by collection and then by id; besides the collections of records, there are entries for outages and
 *     for each request's promise, hold, attempt and progress
 */
public record DraftInputs(long scheduleRevision, long travelRevision, Map<String, Map<String, String>> digests) {
    /** The key under which the digests of the requests are kept. */
    public static final String REQUESTS = "requests";

    public Map<String, String> of(String collection) {
        return digests.getOrDefault(collection, Map.of());
    }
}
