package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.field.RequestFields;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.model.Request;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request in JSON. */
public final class RequestJson {
    private RequestJson() {}

    /** Reads a request. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static Request read(JsonNode node, @Nullable String id, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            Request.Builder request = Request.builder(
                    readId(fields, id), fields.required("location", LocationJson::read, LocationJson.STAND_IN));
            return RequestFields.ALL.readJson(fields, zone, request).build();
        });
    }

    /**
     * Reads the id, and accepts but ignores the fields that the server adds to a request, so that a client can send the
     * server's answer back unchanged.
     */
    private static String readId(JsonFields fields, @Nullable String id) {
        List.of("promise", "hold", "own").forEach(fields::has);
        return fields.id("id", id);
    }

    public static ObjectNode write(Request request, ZoneId zone) {
        return RequestFields.ALL.writeJson(request, zone);
    }
}
