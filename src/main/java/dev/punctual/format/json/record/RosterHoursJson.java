package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.field.ShiftFields;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Shift;
import dev.punctual.model.roster.Roster;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of a roster's hours in JSON. */
public final class RosterHoursJson {
    private final @Nullable DayOfWeek dayOne;
    private final ZoneId zone;

    /** Takes the weekday that is day 1 of a weekly cycle. In any other cycle there is none, and days have no names. */
    RosterHoursJson(@Nullable DayOfWeek dayOne, ZoneId zone) {
        this.dayOne = dayOne;
        this.zone = zone;
    }

    Roster.Hours read(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new Roster.Hours(
                        fields.required(
                                "days",
                                days -> Set.copyOf(
                                        JsonValues.list(this::readDay).apply(days)),
                                Set.of(1)),
                        fields.required("start", JsonValues::timeOfDay, LocalTime.MIDNIGHT),
                        fields.required("end", RosterHoursJson::readEnd, LocalTime.NOON),
                        fields.optional("from", LocationJson::read),
                        readTerms(fields, zone)));
    }

    private int readDay(JsonNode node) {
        if (!node.isTextual()) {
            return JsonValues.integer(node);
        }
        if (dayOne == null) {
            throw new InvalidInputException("", "must be a day's number in the cycle, as the cycle is not a week");
        }
        return 1 + Math.floorMod(IsoTimes.dayOfWeek(node.textValue()).getValue() - dayOne.getValue(), 7);
    }

    private static LocalTime readEnd(JsonNode node) {
        return IsoTimes.isEndOfDay(JsonValues.text(node)) ? LocalTime.MIDNIGHT : JsonValues.timeOfDay(node);
    }

    ObjectNode write(Roster.Hours hours) {
        return new JsonBuilder()
                .put("days", JsonBuilder.array(hours.days(), day -> dayOne == null ? day : dayOne.plus(day - 1L)))
                .put("start", hours.start())
                .put("end", hours.end())
                .put("from", hours.from(), LocationJson::write)
                .build()
                .setAll(writeTerms(hours.terms(), zone));
    }

    /** Reads an object that holds only the optional fields of a line's shifts. */
    public static Shift readTerms(JsonNode node) {
        return JsonFields.read(node, fields -> readTerms(fields, ZoneOffset.UTC));
    }

    private static Shift readTerms(JsonFields fields, ZoneId zone) {
        return ShiftFields.ALL.readJson(fields, zone, Roster.Hours.blankTerms()).build();
    }

    /** Writes only the optional fields of a line's shifts. */
    public static ObjectNode writeTerms(Shift terms, ZoneId zone) {
        ObjectNode json = ShiftFields.ALL.writeJson(terms, zone);
        ShiftFields.ALL.fields().stream()
                .filter(field -> field.setter() == null)
                .forEach(field -> json.remove(field.name()));
        return json;
    }
}
