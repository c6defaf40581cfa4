package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.table.UniqueCompletions;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Completion;
import java.time.ZoneId;
import java.util.List;

/** A finished job in JSON. */
public final class CompletionJson {
    private CompletionJson() {}

    /** Reads an array, and drops exact repeats. */
    public static List<Completion> readAll(JsonNode node, ZoneId zone) {
        UniqueCompletions completions = new UniqueCompletions();
        return JsonValues.list(element -> {
                    Completion completion = read(element, zone);
                    completions.add(completion);
                    return completion;
                })
                .apply(node)
                .stream()
                .distinct()
                .toList();
    }

    public static Completion read(JsonNode node, ZoneId zone) {
        return JsonFields.read(
                node,
                fields -> UniqueCompletions.of(
                        fields.optional("id", JsonValues::text),
                        fields.optional("requestId", JsonValues::text),
                        fields.optional("technicianId", JsonValues::text),
                        fields.optional("serviceType", JsonValues::text),
                        fields.optional("start", JsonValues.instant(zone)),
                        fields.optional("end", JsonValues.instant(zone)),
                        fields.optional("minutes", JsonValues::number)));
    }

    public static ObjectNode write(Completion completion, ZoneId zone) {
        return new JsonBuilder()
                .put("id", completion.id())
                .put("requestId", completion.requestId())
                .put("technicianId", completion.technicianId())
                .put("serviceType", completion.serviceType())
                .put("start", completion.start(), start -> IsoTimes.format(start, zone))
                .put("minutes", completion.minutes())
                .build();
    }
}
