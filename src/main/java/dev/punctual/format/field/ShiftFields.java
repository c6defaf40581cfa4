package dev.punctual.format.field;

import static dev.punctual.format.field.Field.optional;
import static dev.punctual.format.field.ValueTypes.DATE_TIME;
import static dev.punctual.format.field.ValueTypes.FLAG;
import static dev.punctual.format.field.ValueTypes.INTEGER;
import static dev.punctual.format.field.ValueTypes.LOADS;
import static dev.punctual.format.field.ValueTypes.LOCATION;
import static dev.punctual.format.field.ValueTypes.MINUTES;
import static dev.punctual.format.field.ValueTypes.NUMBER;
import static dev.punctual.format.field.ValueTypes.TEXT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Shift;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Declares the fields of a shift. A field that is given no column here is read by {@code ShiftTable} itself. */
public final class ShiftFields {
    private static final ValueType<Break> BREAK =
            ValueType.object("Break", ShiftFields::readBreak, ShiftFields::writeBreak);

    private static final ValueType<Absence> ABSENCE =
            ValueType.object("Absence", ShiftFields::readAbsence, ShiftFields::writeAbsence);

    public static final RecordFields<Shift, Shift.Builder> ALL = new RecordFields<>(
            Shift.builder("?", "?", Instant.EPOCH, Instant.EPOCH.plusSeconds(1), LocationJson.STAND_IN)
                    .build(),
            List.of(
                    required("id", TEXT, Shift::id).described("Required unless the URL gives it."),
                    required("technicianId", TEXT, Shift::technicianId)
                            .described("Required unless the shift is inside its technician."),
                    required("start", DATE_TIME, Shift::start),
                    required("end", DATE_TIME, Shift::end),
                    required("from", LOCATION, Shift::from)
                            .described("Every answer has it. It may be left out of a shift that is sent to a territory"
                                    + " with a startPlace."),
                    optional("to", LOCATION, Shift::to, Shift.Builder::to)
                            .described("By default the route ends where it began."),
                    optional("openEnd", FLAG, Shift::openEnd, Shift.Builder::openEnd)
                            .column()
                            .described("The route ends at its last job."),
                    optional("breaks", BREAK.list(), Shift::breaks, Shift.Builder::breaks),
                    optional("absences", ABSENCE.list(), Shift::absences, Shift.Builder::absences),
                    optional("capacity", LOADS, Shift::capacity, Shift.Builder::capacity)
                            .column()
                            .described("By kind of load. A kind that is not listed is not limited."),
                    optional("maxVisits", INTEGER, Shift::maxVisits, Shift.Builder::maxVisits)
                            .column("maxjobs"),
                    optional("maxTravelMinutes", MINUTES, Shift::maxTravelMinutes, Shift.Builder::maxTravelMinutes)
                            .column("maxtravel")
                            .described("On a day when everything takes its mean time."),
                    optional("maxDutyMinutes", MINUTES, Shift::maxDutyMinutes, Shift.Builder::maxDutyMinutes)
                            .column("maxduty")
                            .described("On a day when everything takes its mean time."),
                    optional("fixedCost", NUMBER, Shift::fixedCost, Shift.Builder::fixedCost)
                            .column()
                            .described("Paid if the shift has any visit.")));

    private ShiftFields() {}

    private static <V> Field<Shift, Shift.Builder, V> required(
            String name, ValueType<V> type, Function<Shift, @Nullable V> getter) {
        return Field.required(name, type, getter);
    }

    private static Break readBreak(JsonNode node, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            double minutes = fields.number("minutes");
            return new Break(WindowJson.read(fields, node, zone), minutes);
        });
    }

    private static ObjectNode writeBreak(Break rest, ZoneId zone) {
        return WindowJson.write(rest.window(), zone)
                .put("minutes", rest.minutes())
                .build();
    }

    private static Absence readAbsence(JsonNode node, ZoneId zone) {
        return JsonFields.read(node, fields -> new Absence(fields.instant("start", zone), fields.instant("end", zone)));
    }

    private static ObjectNode writeAbsence(Absence absence, ZoneId zone) {
        return new JsonBuilder()
                .put("start", IsoTimes.format(absence.start(), zone))
                .put("end", IsoTimes.format(absence.end(), zone))
                .build();
    }
}
