package dev.punctual.format.field;

import static dev.punctual.format.field.Field.optional;
import static dev.punctual.format.field.ValueTypes.DATE;
import static dev.punctual.format.field.ValueTypes.DURATION;
import static dev.punctual.format.field.ValueTypes.FLAG;
import static dev.punctual.format.field.ValueTypes.FREE_TEXT;
import static dev.punctual.format.field.ValueTypes.IDS;
import static dev.punctual.format.field.ValueTypes.INTEGER;
import static dev.punctual.format.field.ValueTypes.LOADS;
import static dev.punctual.format.field.ValueTypes.LOCATION;
import static dev.punctual.format.field.ValueTypes.NUMBER;
import static dev.punctual.format.field.ValueTypes.PROBABILITY;
import static dev.punctual.format.field.ValueTypes.SKILLS;
import static dev.punctual.format.field.ValueTypes.TEXT;
import static dev.punctual.format.field.ValueTypes.WINDOW;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.Meanings;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares the fields of a request. A field that is given no column here is either read by {@code RequestTable} itself,
 * usually from several columns, or cannot be set in a table.
 */
public final class RequestFields {
    private static final ValueType<Request.Status> STATUS =
            ValueType.scalar(ValueType.named("RequestStatus"), JsonValues.constant(Request.Status.class));

    private static final ValueType<Integer> PRIORITY = INTEGER.inCell(Meanings::priority);

    private static final ValueType<Pin> PIN = ValueType.object("Pin", RequestFields::readPin, RequestFields::writePin);

    public static final RecordFields<Request, Request.Builder> ALL = new RecordFields<>(
            Request.builder("?", LocationJson.STAND_IN).build(),
            List.of(
                    required("id", TEXT, Request::id).described("Required unless the URL gives it."),
                    optional("name", TEXT, Request::name, Request.Builder::name)
                            .column("customername customer title subject"),
                    optional("status", STATUS, Request::status, Request.Builder::status)
                            .described("If it is absent, a stored request keeps its own."),
                    required("location", LOCATION, Request::location),
                    optional("serviceType", TEXT, Request::serviceType, Request.Builder::serviceType)
                            .column(CellValues.SERVICE_TYPE),
                    optional("skills", SKILLS, Request::skills, Request.Builder::skills)
                            .column(CellValues.SKILLS)
                            .described("The least levels needed."),
                    optional("priority", PRIORITY, Request::priority, Request.Builder::priority)
                            .column("prio")
                            .evenIfDefault()
                            .described("From 1, the default, to 1000. It decides what is served, not how soon."),
                    optional("optional", FLAG, Request::optional, Request.Builder::optional)
                            .column()
                            .described("An optional request never displaces one that is not optional."),
                    optional("windows", WINDOW.list(), Request::windows, Request.Builder::windows)
                            .described("The plan chooses one. With none, any time will do."),
                    optional("duration", DURATION, Request::duration, Request.Builder::duration)
                            .described("It wins over the durations of the service type."),
                    optional(
                                    "technicianDurations",
                                    DURATION.byName(),
                                    Request::technicianDurations,
                                    Request.Builder::technicianDurations)
                            .described("By technician id. These win over duration."),
                    optional(
                                    "requiredTechnicians",
                                    IDS,
                                    Request::requiredTechnicians,
                                    Request.Builder::requiredTechnicians)
                            .column("requiredtechnician")
                            .described("Only these may serve it."),
                    optional(
                                    "preferredTechnicians",
                                    IDS,
                                    Request::preferredTechnicians,
                                    Request.Builder::preferredTechnicians)
                            .column("preferredtechnician")
                            .described("Anyone else costs preferenceCost."),
                    optional(
                                    "excludedTechnicians",
                                    IDS,
                                    Request::excludedTechnicians,
                                    Request.Builder::excludedTechnicians)
                            .column("excludedtechnician")
                            .described("These never serve it."),
                    optional("dueDate", DATE, Request::dueDate, Request.Builder::dueDate)
                            .column("due deadline"),
                    optional("costPerDayLate", NUMBER, Request::costPerDayLate, Request.Builder::costPerDayLate)
                            .column()
                            .described("For each day after dueDate."),
                    optional("latenessWeight", NUMBER, Request::latenessWeight, Request.Builder::latenessWeight)
                            .column()
                            .described("The cost of an expected minute late; 1 by default."),
                    optional(
                                    "maxLateProbability",
                                    PROBABILITY,
                                    Request::maxLateProbability,
                                    Request.Builder::maxLateProbability)
                            .column()
                            .described("Replaces the option for this request."),
                    optional("pin", PIN, Request::pin, Request.Builder::pin),
                    optional("after", IDS, Request::after, Request.Builder::after)
                            .column("predecessors predecessor")
                            .described("Requests that must come first, on the same route or an earlier day."),
                    optional("demand", LOADS, Request::demand, Request.Builder::demand)
                            .column("load")
                            .described("By kind of load."),
                    optional("address", FREE_TEXT, Request::address, Request.Builder::address)
                            .described("Where the job is, in words. It is looked up if there is no location."),
                    optional("attributes", FREE_TEXT.byName(), Request::attributes, Request.Builder::attributes)
                            .described("Your own text fields, by name, such as a phone number.")));

    private RequestFields() {}

    private static <V> Field<Request, Request.Builder, V> required(
            String name, ValueType<V> type, Function<Request, @Nullable V> getter) {
        return Field.required(name, type, getter);
    }

    private static Pin readPin(JsonNode node, ZoneId zone) {
        return JsonFields.read(
                node,
                fields -> new Pin(
                        fields.optional("technicianId", JsonValues::text),
                        fields.optional("start", JsonValues.instant(zone))));
    }

    private static ObjectNode writePin(Pin pin, ZoneId zone) {
        return new JsonBuilder()
                .put("technicianId", pin.technicianId())
                .put("start", pin.start(), start -> IsoTimes.format(start, zone))
                .build();
    }
}
