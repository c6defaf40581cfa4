package dev.punctual.schedule.ledger;

import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.plan.FieldEventJson;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.schedule.Digests;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stores a territory's field events and completions (finished jobs). */
public interface FieldLog {
    /** The id of an event. It is a digest of the content, so an event that is sent twice has the same id. */
    static String id(FieldEvent event) {
        return Digests.sha256(Json.compact(FieldEventJson.write(event, ZoneOffset.UTC, new JsonBuilder())
                        .build()))
                .substring(0, 22); // 132 bits of the digest
    }

    /** The stored events with these ids. Unknown ids are skipped. */
    List<FieldEvent> find(Set<String> ids);

    /** Stores events. The caller must have removed any that are already stored. */
    void add(List<FieldEvent> events);

    void remove(FieldEvent event);

    /**
     * The reports of technicians who are out or have left that can affect a shift from this time on. The result may
     * include older reports too.
     */
    List<FieldEvent> outagesSince(Instant time);

    /** The stored completions with these ids, by id. Unknown ids are skipped. */
    Map<String, Completion> completions(Collection<String> ids);

    /** Stores completions, replacing any with the same ids. */
    void save(List<Completion> completions);

    void remove(Completion completion);
}
