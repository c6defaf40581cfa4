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

/** A territory's events and finished jobs. */
public interface FieldLog {
    /** What an event is stored under. It follows from the content, so a repeat has the same. */
    static String id(FieldEvent event) {
        return Digests.sha256(Json.compact(FieldEventJson.write(event, ZoneOffset.UTC, new JsonBuilder())
                        .build()))
                .substring(0, 22);
    }

    /** Those of these that exist. */
    List<FieldEvent> find(Set<String> ids);

    /** They are all new. */
    void add(List<FieldEvent> events);

    void remove(FieldEvent event);

    /** At least the reports of technicians who are out or have left that can bear on a shift from this time on. */
    List<FieldEvent> outagesSince(Instant time);

    /** By id, those that exist. */
    Map<String, Completion> completions(Collection<String> ids);

    /** Each takes the place of any with its id. */
    void save(List<Completion> completions);

    void remove(Completion completion);
}
