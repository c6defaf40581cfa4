package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.options.FitJson;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.json.travel.TravelJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.store.territory.NightlyRule;
import dev.punctual.store.territory.Territory;
import dev.punctual.store.territory.TerritorySettings;
import java.time.ZoneOffset;

/** A territory's settings in JSON. */
final class TerritoryJson {
    private TerritoryJson() {}

    static TerritorySettings read(JsonNode json, String id) {
        return JsonFields.read(json, fields -> {
            // Accept the read-only fields, so that the response of a GET can be sent back unchanged.
            fields.id("id", id);
            fields.has("currentPlanId");
            fields.has("nextNightlyAt");
            boolean stopNightly = isSwitchedOff(json, fields, "nightly");
            boolean stopAutoPromise = isSwitchedOff(json, fields, "autoPromise");
            boolean removeStartPlace = isSwitchedOff(json, fields, "startPlace");
            return new TerritorySettings(
                    fields.optional("name", JsonValues::text),
                    fields.required("timeZone", JsonValues::zone, ZoneOffset.UTC),
                    fields.optional("options", OptionsJson::read),
                    fields.optional("fitting", FitJson::readOptions),
                    fields.optional("riskThreshold", JsonValues::number),
                    fields.optional("travel", TravelJson::read),
                    stopNightly ? null : fields.optional("nightly", TerritoryJson::readNightly),
                    stopNightly,
                    stopAutoPromise ? null : fields.optional("autoPromise", TerritoryJson::readAutoPromise),
                    stopAutoPromise,
                    removeStartPlace ? null : fields.optional("startPlace", LocationJson::read),
                    removeStartPlace);
        });
    }

    private static boolean isSwitchedOff(JsonNode json, JsonFields fields, String name) {
        return fields.has(name) && json.get(name).isObject() && json.get(name).isEmpty();
    }

    private static AutoPromise readAutoPromise(JsonNode json) {
        return JsonFields.read(
                json,
                fields -> new AutoPromise(
                        fields.integer("daysAhead"), fields.optional("windowMinutes", JsonValues::integer)));
    }

    private static NightlyRule readNightly(JsonNode json) {
        return JsonFields.read(
                json,
                fields -> new NightlyRule(
                        fields.text("cron"),
                        fields.optional("days", JsonValues::integer, 1),
                        fields.optional("daysAhead", JsonValues::integer),
                        fields.optional("seconds", JsonValues::number),
                        fields.optional("publish", JsonValues::bool, false)));
    }

    /** Writes a territory without its travel data, which may be large. */
    static JsonBuilder write(Territory territory) {
        return new JsonBuilder()
                .put("id", territory.id())
                .put("name", territory.name())
                .put("timeZone", territory.timeZone())
                .put("options", OptionsJson.write(territory.options()))
                .put("fitting", FitJson.write(territory.fitting()))
                .put("riskThreshold", territory.riskThreshold())
                .put(
                        "nightly",
                        territory.nightly(),
                        nightly -> new JsonBuilder()
                                .put("cron", nightly.cron())
                                .put("days", nightly.days())
                                .put("daysAhead", nightly.daysAhead())
                                .put("seconds", nightly.seconds())
                                .put("publish", nightly.publish())
                                .build())
                .put(
                        "autoPromise",
                        territory.autoPromise(),
                        rule -> new JsonBuilder()
                                .put("daysAhead", rule.daysAhead())
                                .put("windowMinutes", rule.windowMinutes())
                                .build())
                .put("startPlace", territory.startPlace(), LocationJson::write)
                .put("nextNightlyAt", territory.nextNightlyAt(), time -> IsoTimes.format(time, territory.timeZone()))
                .put("currentPlanId", territory.currentPlanId());
    }
}
