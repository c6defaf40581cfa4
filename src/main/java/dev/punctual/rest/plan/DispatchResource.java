package dev.punctual.rest.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.format.json.plan.DispatchJson;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ConcurrencyLimit;
import dev.punctual.rest.access.NeedsRole;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.rest.territory.EchoedFields;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.dispatch.PublishedEdit;
import dev.punctual.scheduling.day.Dispatcher;
import dev.punctual.scheduling.imports.SingleRequests;
import dev.punctual.scheduling.run.Scheduler;
import dev.punctual.store.access.Role;
import dev.punctual.store.run.Run;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes to the schedule during its days, and questions about them: replans, offers, bookings and moves. */
@Path("territories")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DispatchResource {
    @Inject
    Territories territories;

    @Inject
    Dispatcher dispatcher;

    @Inject
    Scheduler scheduler;

    @Inject
    ConcurrencyLimit concurrency;

    @Inject
    SingleRequests singleRequests;

    @Inject
    RequestBody body;

    @POST
    @Path("{territory}/replans")
    @AuditedChange
    public Response replan(@PathParam("territory") String territoryId, @Context UriInfo uri) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Replan> asked = read(
                territoryId,
                zone,
                fields -> new Replan(
                        fields.optional("options", OptionsJson::read, Options.NONE),
                        fields.optional("publish", JsonValues::bool, false),
                        DispatchJson.readDisplace(fields)));
        Replan replan = asked.what();
        Run run = scheduler.replan(territoryId, replan.options(), replan.publish(), replan.displace(), asked.at());
        return Response.accepted(RunsResource.write(run, zone))
                .location(uri.getBaseUriBuilder()
                        .path(RunsResource.class)
                        .path(run.id().toString())
                        .build(territoryId))
                .build();
    }

    @POST
    @Path("{territory}/slots")
    @NeedsRole(Role.VIEWER)
    public JsonNode slots(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Enquiry> asked = read(territoryId, zone, fields -> {
            DispatchJson.Subject subject = DispatchJson.readSubject(fields, zone, false);
            List.of("from", "to").forEach(fields::has);
            return new Enquiry(subject, DispatchJson.readTerms(fields), QueryParameters.days(fields));
        });
        Enquiry enquiry = asked.what();
        Dispatcher.Answer<List<Offer>> offers = concurrency.dispatch(
                () -> dispatcher.offers(territoryId, enquiry.subject(), enquiry.terms(), enquiry.days(), asked.at()));
        return new JsonBuilder()
                .put("planId", offers.planId())
                .put("at", IsoTimes.format(offers.at(), zone))
                .put("offers", JsonBuilder.array(offers.value(), offer -> DispatchJson.write(offer, zone)))
                .build();
    }

    @POST
    @Path("{territory}/bookings")
    @AuditedChange
    public Response book(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<BookingOrder> asked = read(
                territoryId,
                zone,
                fields -> new BookingOrder(
                        DispatchJson.readSubject(fields, zone, true), DispatchJson.readBooking(fields, zone)));
        DispatchJson.Subject subject = asked.what().subject();
        PublishedEdit booked =
                dispatcher.book(territoryId, subject, asked.what().terms(), asked.at());
        return Response.ok(write(booked.plan().id(), subject.requestId(), booked.effect(), zone))
                .build();
    }

    @POST
    @Path("{territory}/what-if")
    @NeedsRole(Role.VIEWER)
    public JsonNode whatIf(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<MoveOrder> asked = read(territoryId, zone, fields -> readMove(fields, false));
        MoveOrder order = asked.what();
        Dispatcher.Answer<Effect> effect =
                concurrency.dispatch(() -> dispatcher.whatIf(territoryId, order.move(), order.handOver(), asked.at()));
        return write(effect.planId(), order.move().requestId(), effect.value(), zone);
    }

    @POST
    @Path("{territory}/moves")
    @AuditedChange
    public Response move(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<MoveOrder> asked =
                read(territoryId, zone, fields -> readMove(fields, fields.optional("force", JsonValues::bool, false)));
        MoveOrder order = asked.what();
        PublishedEdit moved = dispatcher.move(territoryId, order.move(), order.handOver(), order.force(), asked.at());
        return Response.ok(write(moved.plan().id(), order.move().requestId(), moved.effect(), zone))
                .build();
    }

    private static MoveOrder readMove(JsonFields fields, boolean force) {
        boolean handOver = fields.optional("handOver", JsonValues::bool, false);
        return new MoveOrder(DispatchJson.readMove(fields), handOver, force);
    }

    private static JsonNode write(@Nullable UUID planId, String requestId, Effect effect, ZoneId zone) {
        return DispatchJson.write(
                        effect, zone, new JsonBuilder().put("planId", planId).put("requestId", requestId))
                .build();
    }

    private <T> Asked<T> read(String territoryId, ZoneId zone, Function<JsonFields, T> reader) {
        JsonNode json = body.json();
        EchoedFields.undo(json.path("request"), MissingNode.getInstance());
        FaultCollector.under(
                "request",
                () -> singleRequests.complete(
                        territoryId,
                        json.path("request"),
                        json.at("/request/id").textValue()));
        return JsonFields.read(json, fields -> {
            Instant at = fields.optional("at", JsonValues.instant(zone));
            return new Asked<>(reader.apply(fields), at);
        });
    }

    /**
     * The content of a request body, with the moment that it applies to.
     *
     * @param at null for now
     */
    private record Asked<T>(T what, @Nullable Instant at) {}

    /** The body of a call that starts a replan. */
    private record Replan(Options options, boolean publish, boolean displace) {}

    /** The body of a call that asks for offers. */
    private record Enquiry(DispatchJson.Subject subject, OfferTerms terms, DayRange days) {}

    /** The body of a booking. */
    private record BookingOrder(DispatchJson.Subject subject, Function<Request, Booking> terms) {}

    /** The body of a move or a what-if. */
    private record MoveOrder(Move move, boolean handOver, boolean force) {}
}
