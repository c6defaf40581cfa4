package dev.punctual.format.json.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.PlanJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Offers, bookings and moves in JSON. */
public final class DispatchJson {
    private DispatchJson() {}

    /**
     * Reads which request is meant: a whole one in the field {@code request}, or a stored one named by
     * {@code requestId}. A whole request may leave out its id unless {@code needsId} is set.
     */
    public static Subject readSubject(JsonFields fields, ZoneId zone, boolean needsId) {
        boolean whole = fields.has("request");
        if (fields.has("requestId") == whole) {
            fields.fail(
                    "request",
                    whole ? "cannot be given with requestId" : "is required, or else the requestId of a stored one");
        }
        Request request = fields.optional(
                "request", node -> RequestJson.read(node, needsId || node.has("id") ? null : "new request", zone));
        return new Subject(
                request != null ? request.id() : fields.optional("requestId", JsonValues::text, "?"), request);
    }

    /**
     * What an offer or a booking is for.
     *
     * @param request the whole request, or absent if the stored request with this id is meant
     */
    public record Subject(String requestId, @Nullable Request request) {}

    public static OfferTerms readTerms(JsonFields fields) {
        OfferTerms usual = OfferTerms.DEFAULT;
        return new OfferTerms(
                fields.optional("windowMinutes", JsonValues::integer, usual.windowMinutes()),
                fields.optional("stepMinutes", JsonValues::integer, usual.stepMinutes()),
                fields.optional("count", JsonValues::integer, usual.count()),
                readLeastOnTime(fields),
                readDisplace(fields));
    }

    /** Reads a booking's fields, and returns a function that makes the booking once its request is known. */
    public static Function<Request, Booking> readBooking(JsonFields fields, ZoneId zone) {
        Window.Dated window =
                fields.required("window", WindowJson.dated(zone), new Window.Dated(Instant.EPOCH, Instant.EPOCH));
        String technicianId = fields.optional("technicianId", JsonValues::text);
        double leastOnTime = readLeastOnTime(fields);
        boolean displace = readDisplace(fields);
        return request -> new Booking(request, window, technicianId, leastOnTime, displace);
    }

    public static boolean readDisplace(JsonFields fields) {
        return fields.optional("displace", JsonValues::bool, false);
    }

    private static double readLeastOnTime(JsonFields fields) {
        return fields.optional("minOnTimeProbability", JsonValues::number, OfferTerms.DEFAULT.minOnTimeProbability());
    }

    public static Move readMove(JsonFields fields) {
        return new Move(
                fields.text("requestId"), fields.text("shiftId"), fields.optional("position", JsonValues::integer));
    }

    public static ObjectNode write(Offer offer, ZoneId zone) {
        return new JsonBuilder()
                .put("window", WindowJson.write(offer.window(), zone).build())
                .put("technicianId", offer.technicianId())
                .put("shiftId", offer.shiftId())
                .put("start", new RouteJson(zone).writeSpread(offer.start()))
                .put("onTimeProbability", offer.onTimeProbability())
                .put("addedTravelMinutes", offer.addedTravelMinutes())
                .put("addedLateVisits", offer.addedLateVisits())
                .put("addedTardinessMinutes", offer.addedTardinessMinutes())
                .put("addedCost", offer.addedCost())
                .putAny("displaced", offer.displaced(), id -> id)
                .build();
    }

    public static JsonBuilder write(Effect effect, ZoneId zone, JsonBuilder json) {
        RouteJson routes = new RouteJson(zone);
        return json.put("addedCost", effect.addedCost())
                .put("addedTravelMinutes", effect.addedTravelMinutes())
                .put("addedTardinessMinutes", effect.addedTardinessMinutes())
                .put("addedLateVisits", effect.addedLateVisits())
                .putAny("displaced", effect.displaced(), id -> id)
                .put("violations", JsonBuilder.array(effect.violations(), PlanJson::write))
                .put("before", JsonBuilder.array(effect.before(), routes::write))
                .put("after", JsonBuilder.array(effect.after(), routes::write));
    }

    public static JsonBuilder write(Unassigned left, ZoneId zone) {
        return new JsonBuilder()
                .put("requestId", left.requestId())
                .put("reason", left.reason())
                .put("detail", left.detail())
                .put(
                        "window",
                        left.window(),
                        window -> WindowJson.write(window, zone).build())
                .put("displacedBy", left.displacedBy());
    }

    /** Writes the fields with which an alert describes a visit that is at risk. */
    public static JsonBuilder writeRisk(Route route, Visit visit, ZoneId zone) {
        return new JsonBuilder()
                .put("requestId", visit.requestId())
                .put("technicianId", route.technicianId())
                .put(
                        "window",
                        visit.window(),
                        window -> WindowJson.write(window, zone).build())
                .put("lateProbability", visit.lateProbability())
                .put("start", new RouteJson(zone).writeSpread(visit.start()))
                .put("address", visit.address())
                .putAny("attributes", visit.attributes(), text -> text);
    }

    /** Adds the request's address and attributes to an alert, so that its receiver can tell the customer. */
    public static JsonBuilder withDetails(JsonBuilder alert, Request request) {
        return alert.put("address", request.address()).putAny("attributes", request.attributes(), text -> text);
    }

    /** Writes the fields with which an alert describes a request that has become unassigned. */
    public static JsonBuilder writeRisk(Unassigned left, ZoneId zone) {
        return new JsonBuilder()
                .put("requestId", left.requestId())
                .put(
                        "window",
                        left.window(),
                        window -> WindowJson.write(window, zone).build())
                .put("lateProbability", 1.0)
                .put("reason", left.reason());
    }
}
