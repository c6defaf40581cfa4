package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A request is shown with its promise as its window and its hold as its pin. A caller may send such a copy back long after
 * those have changed. Its fields {@code promise}, {@code hold} and {@code own} tell which values were only shown, so they are
 * never taken for the ERP's own.
 */
public final class EchoedFields {
    private EchoedFields() {}

    /** Puts the ERP's own values back into each such copy in a file to import. */
    static void undoInFile(JsonNode file) {
        file.path("requests").forEach(request -> undo(request, MissingNode.getInstance()));
    }

    /**
     * Changes the request in place, and leaves any field that the caller has edited.
     *
     * @param present the stored request's hold, if the call must keep that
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
