package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.DispatchJson;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.JsonFields;
import dev.punctual.format.JsonValues;
import dev.punctual.format.OptionsJson;
import dev.punctual.format.PlanJson;
import dev.punctual.format.Times;
import dev.punctual.input.InputError;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Dispatch;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.scheduling.Dispatcher;
import dev.punctual.scheduling.Scheduler;
import dev.punctual.store.CurrentPlans;
import dev.punctual.store.Role;
import dev.punctual.store.Run;
import dev.punctual.store.Territories;
import dev.punctual.store.Today;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The current plan during its days: live risk, replans, offers, bookings and moves. */
@Path("territories")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DispatchResource {
    @Inject
    Territories territories;

    @Inject
    CurrentPlans plans;

    @Inject
    Dispatcher dispatcher;

    @Inject
    Scheduler scheduler;

    @Inject
    Turns turns;

    @Inject
    Body body;

    @Inject
    Query query;

    @GET
    @Path("{territory}/live")
    public JsonNode live(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Instant at = query.read(fields -> Optional.ofNullable(at(fields, zone))).orElse(null);
        return turns.dispatch(() -> {
            Today today = plans.today(territoryId, at, null);
            ObjectNode json = stamp(today)
                    .put("from", today.header().horizon().from())
                    .put("to", today.header().horizon().to())
                    .build();
            return json.setAll(PlanJson.write(dispatcher.ask(today, Dispatch::live)));
        });
    }

    @POST
    @Path("{territory}/replans")
    @Change
    public Response replan(@PathParam("territory") String territoryId, @Context UriInfo uri) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Replan> asked = read(
                zone,
                fields -> new Replan(
                        fields.optional("options", OptionsJson::read, Options.NONE),
                        fields.optional("publish", JsonValues::bool, false)));
        Run run = scheduler.replan(
                territoryId, asked.what().options(), asked.what().publish(), asked.at());
        return Response.accepted(RunsResource.write(run, zone))
                .location(uri.getBaseUriBuilder()
                        .path(RunsResource.class)
                        .path(run.id().toString())
                        .build(territoryId))
                .build();
    }

    @POST
    @Path("{territory}/slots")
    @Needs(Role.VIEWER)
    public JsonNode slots(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Enquiry> asked = read(
                zone, fields -> new Enquiry(DispatchJson.readEnquiry(fields, zone), DispatchJson.readTerms(fields)));
        Request request = asked.what().request();
        return turns.dispatch(() -> {
            Today today = plans.today(territoryId, asked.at(), request);
            List<Offer> offers = dispatcher.ask(
                    today, dispatch -> dispatch.offers(request, asked.what().terms()));
            return stamp(today)
                    .put("offers", JsonBuilder.array(offers, offer -> DispatchJson.write(offer, zone)))
                    .build();
        });
    }

    @POST
    @Path("{territory}/bookings")
    @Change
    public Response book(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Booking> asked = read(zone, fields -> DispatchJson.readBooking(fields, zone));
        return dispatcher
                .book(territoryId, asked.what(), asked.at())
                .map(booked -> answer(booked, asked.what().request().id(), zone))
                .orElseThrow(() -> new ProblemDocument(
                                Response.Status.CONFLICT,
                                "That window is not safe to promise now. Ask for offers again.")
                        .toException());
    }

    @POST
    @Path("{territory}/what-if")
    @Needs(Role.VIEWER)
    public JsonNode whatIf(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Move> asked = read(zone, DispatchJson::readMove);
        return turns.dispatch(() -> {
            Today today = plans.today(territoryId, asked.at(), null);
            Effect effect = dispatcher.ask(today, dispatch -> dispatch.whatIf(asked.what()));
            return DispatchJson.write(
                            effect,
                            zone,
                            new JsonBuilder()
                                    .put("planId", today.header().id())
                                    .put("requestId", asked.what().requestId()))
                    .build();
        });
    }

    @POST
    @Path("{territory}/moves")
    @Change
    public Response move(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Asked<Order> asked = read(zone, fields -> {
            boolean force = fields.optional("force", JsonValues::bool, false);
            return new Order(DispatchJson.readMove(fields), force);
        });
        Move move = asked.what().move();
        Consumer<Effect> check = asked.what().force() ? effect -> {} : DispatchResource::refuseViolations;
        return answer(dispatcher.move(territoryId, move, asked.at(), check), move.requestId(), zone);
    }

    private static void refuseViolations(Effect effect) {
        if (!effect.violations().isEmpty()) {
            List<InputError> broken = effect.violations().stream()
                    .map(rule -> new InputError(
                            rule.requestId() == null
                                    ? "shifts[id=" + rule.shiftId() + "]"
                                    : "requests[id=" + rule.requestId() + "]",
                            rule.detail()))
                    .toList();
            throw new ProblemDocument(
                            Response.Status.CONFLICT,
                            "The move breaks rules. Set force to make it all the same.",
                            broken)
                    .toException();
        }
    }

    private static Response answer(Dispatcher.Changed changed, String requestId, ZoneId zone) {
        JsonBuilder json = new JsonBuilder().put("planId", changed.plan().id()).put("requestId", requestId);
        return Response.ok(DispatchJson.write(changed.effect(), zone, json).build())
                .build();
    }

    private static JsonBuilder stamp(Today today) {
        return new JsonBuilder()
                .put("planId", today.header().id())
                .put("at", Times.format(today.now(), today.problem().timeZone()));
    }

    private <T> Asked<T> read(ZoneId zone, Function<JsonFields, T> reader) {
        return JsonFields.read(body.json(), fields -> {
            Instant at = at(fields, zone);
            return new Asked<>(reader.apply(fields), at);
        });
    }

    private static @Nullable Instant at(JsonFields fields, ZoneId zone) {
        return fields.optional("at", JsonValues.instant(zone));
    }

    /** @param at absent for now */
    private record Asked<T>(T what, @Nullable Instant at) {}

    private record Replan(Options options, boolean publish) {}

    private record Enquiry(Request request, OfferTerms terms) {}

    private record Order(Move move, boolean force) {}
}
