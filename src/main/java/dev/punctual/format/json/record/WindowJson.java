package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Window;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads and writes {@code earliestStart} and {@code latestStart}, the JSON fields of a window or a break. */
public final class WindowJson {
    private static final Window STAND_IN = new Window.Daily(LocalTime.NOON, LocalTime.NOON);
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]");

    private WindowJson() {}

    public static Window read(JsonNode node, ZoneId zone) {
        return JsonFields.read(node, fields -> read(fields, node, zone));
    }

    public static Window read(JsonFields fields, JsonNode node, ZoneId zone) {
        JsonNode earliest = node.path("earliestStart");
        JsonNode latest = node.path("latestStart");
        if (earliest.isTextual() && latest.isTextual() && hasDate(earliest) != hasDate(latest)) {
            fields.text("earliestStart");
            fields.text("latestStart");
            fields.fail("latestStart", "must be like earliestStart: both times of day, or both with a date");
            return STAND_IN;
        }
        if (hasDate(earliest) || hasDate(latest)) {
            return readDated(fields, zone);
        }
        LocalTime opening = fields.required("earliestStart", JsonValues::timeOfDay, LocalTime.NOON);
        return new Window.Daily(
                opening,
                fields.required("latestStart", text -> IsoTimes.closingTime(JsonValues.text(text), opening), opening));
    }

    public static Function<JsonNode, Window.Dated> dated(ZoneId zone) {
        return node -> JsonFields.read(node, fields -> readDated(fields, zone));
    }

    private static Window.Dated readDated(JsonFields fields, ZoneId zone) {
        return new Window.Dated(fields.instant("earliestStart", zone), fields.instant("latestStart", zone));
    }

    public static JsonBuilder write(Window window, ZoneId zone) {
        if (window instanceof Window.Daily daily) {
            return new JsonBuilder()
                    .put("earliestStart", daily.earliestStart())
                    .put("latestStart", daily.latestStart());
        }
        Window.Dated dated = (Window.Dated) window;
        return new JsonBuilder()
                .put("earliestStart", IsoTimes.format(dated.earliestStart(), zone))
                .put("latestStart", IsoTimes.format(dated.latestStart(), zone));
    }

    private static boolean hasDate(JsonNode time) {
        return DATE.matcher(time.asText()).lookingAt();
    }
}
