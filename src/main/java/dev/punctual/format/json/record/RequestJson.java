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

    /** With an id, such as the one in a URL, the JSON need not have its own. */
    public static Request read(JsonNode node, @Nullable String id, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            Request.Builder request = Request.builder(
                    readId(fields, id), fields.required("location", LocationJson::read, LocationJson.STAND_IN));
            return RequestFields.ALL.readJson(fields, zone, request).build();
        });
    }

    /** What a server adds to a request is passed over, so that its answer can be sent again as it is. */
    private static String readId(JsonFields fields, @Nullable String id) {
        List.of("promise", "hold", "own").forEach(fields::has);
        return fields.id("id", id);
    }

    public static ObjectNode write(Request request, ZoneId zone) {
        return RequestFields.ALL.writeJson(request, zone);
    }
}
