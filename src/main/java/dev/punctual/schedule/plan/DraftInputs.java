package dev.punctual.schedule.plan;

import java.util.Map;

/**
 * What a plan's run had read, so that publishing can tell what has happened since. It is stored with the plan, and needs no
 * other history.
 *
 * @param digests by collection and id; the collections are those of records, and those that the publishing checks add
 */
public record DraftInputs(long scheduleRevision, long travelRevision, Map<String, Map<String, String>> digests) {
    /** The key under which the digests of the requests are kept. */
    public static final String REQUESTS = "requests";

    public Map<String, String> of(String collection) {
        return digests.getOrDefault(collection, Map.of());
    }
}
