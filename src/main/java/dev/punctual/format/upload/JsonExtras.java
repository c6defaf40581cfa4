package dev.punctual.format.upload;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.record.RosterJson;
import dev.punctual.format.json.record.TimeOffJson;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.UploadContents;
import java.time.ZoneId;
import java.util.List;

/** Takes out of a JSON file what a {@code Dataset} cannot hold, and marks the places that are to be filled in later. */
public final class JsonExtras {
    private JsonExtras() {}

    /** Changes the tree in place, and adds its rosters and time off to {@code contents}. */
    public static void takeFrom(JsonNode json, ZoneId zone, UploadContents contents) {
        if (!(json instanceof ObjectNode file)) {
            return;
        }
        JsonFields.readSome(file, fields -> {
            contents.jsonRosters.addAll(fields.list("rosters", roster -> RosterJson.read(roster, null, zone)));
            return contents.timeOff.addAll(fields.list("timeOff", off -> TimeOffJson.read(off, null, zone)));
        });
        file.remove(List.of("rosters", "timeOff"));
        file.path("requests")
                .valueStream()
                .filter(request -> request.hasNonNull("address"))
                .forEach(request -> markMissing(request, "location"));
        file.path("shifts").forEach(shift -> markMissing(shift, "from"));
        file.path("technicians")
                .forEach(technician -> technician.path("shifts").forEach(shift -> markMissing(shift, "from")));
    }

    private static void markMissing(JsonNode record, String place) {
        if (record instanceof ObjectNode object && !object.hasNonNull(place)) {
            object.set(place, LocationJson.write(LocationJson.STAND_IN));
        }
    }
}
