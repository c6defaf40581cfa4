package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Keeps values that the API only showed from being stored as the ERP's own.
 *
 * <p>The API shows a request's promise as its window, and its hold as its pin. A caller may send that JSON back long
 * after the promise or hold has changed. The fields {@code promise}, {@code hold} and {@code own} in it tell which
 * values were only shown, and what the ERP's values were.
 */
public final class EchoedFields {
    private EchoedFields() {}

    /** Restores the ERP's own values in every request of a file that is being imported. */
    static void undoInFile(JsonNode file) {
        file.path("requests").forEach(request -> undo(request, MissingNode.getInstance()));
    }

    /**
     * Restores the ERP's own values in one request, in place. A field that the caller has edited is left alone.
     *
     * @param present the stored request's hold if the call must keep it, and otherwise a missing or empty node
     */
    public static JsonNode undo(JsonNode json, JsonNode present) {
        if (!(json instanceof ObjectNode request) || !request.path("own").isObject()) {
            return json;
        }
        JsonNode promise = request.path("promise");
        if (request.path("windows").size() == 1
                && promise.has("window")
                && request.at("/windows/0").equals(promise.get("window"))) {
            restore(request, "windows");
        }
        if (promise.has("maxLateProbability")
                && request.path("maxLateProbability").equals(promise.get("maxLateProbability"))) {
            restore(request, "maxLateProbability");
        }
        if (request.has("hold")
                && request.get("pin") instanceof ObjectNode pin
                && pin.path("technicianId").equals(request.at("/hold/technicianId"))) {
            JsonNode technician =
                    present.has("technicianId") ? present.get("technicianId") : request.at("/own/pin/technicianId");
            if (!technician.isMissingNode()) {
                pin.set("technicianId", technician);
            } else if (pin.<ObjectNode>without("technicianId").isEmpty()) {
                request.remove("pin");
            }
        }
        return request;
    }

    private static void restore(ObjectNode request, String field) {
        JsonNode own = request.get("own");
        if (own.has(field)) {
            request.set(field, own.get(field));
        } else {
            request.remove(field);
        }
    }
}
