package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.roster.Roster;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A roster in JSON. Its id is that of its technician. */
public final class RosterJson {
    private static final int WEEK = 7;

    private RosterJson() {}

    /** Reads a roster. If {@code id} is given, for example by a URL, the JSON may leave out the technician. */
    public static Roster read(JsonNode node, @Nullable String id, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            String technicianId = fields.id("technicianId", id);
            int cycleDays = fields.optional("cycleDays", JsonValues::integer, WEEK);
            if (cycleDays != WEEK && !fields.has("cycleStart")) {
                fields.fail("cycleStart", "is required unless the cycle is a week; give any date that is day 1");
            }
            LocalDate cycleStart = fields.optional("cycleStart", JsonValues::date, Roster.A_MONDAY);
            RosterHoursJson lines = new RosterHoursJson(cycleDays == WEEK ? cycleStart.getDayOfWeek() : null, zone);
            if (!fields.has("hours")) {
                fields.fail("hours", "is required");
            }
            return new Roster(
                    technicianId,
                    cycleDays,
                    cycleStart,
                    fields.optional("firstDate", JsonValues::date),
                    fields.optional("lastDate", JsonValues::date),
                    fields.list("hours", lines::read));
        });
    }

    public static ObjectNode write(Roster roster, ZoneId zone) {
        boolean weekly = roster.cycleDays() == WEEK;
        RosterHoursJson lines = new RosterHoursJson(weekly ? roster.cycleStart().getDayOfWeek() : null, zone);
        return new JsonBuilder()
                .put("technicianId", roster.technicianId())
                .put("cycleDays", roster.cycleDays())
                .put("cycleStart", weekly && roster.cycleStart().equals(Roster.A_MONDAY) ? null : roster.cycleStart())
                .put("firstDate", roster.firstDate())
                .put("lastDate", roster.lastDate())
                .put("hours", JsonBuilder.array(roster.hours(), lines::write))
                .build();
    }
}
