package dev.punctual.rest.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.PlanJson;
import dev.punctual.format.export.PlanFormat;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Absence;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Shift;
import dev.punctual.planning.field.Outages;
import dev.punctual.rest.ConcurrencyLimit;
import dev.punctual.rest.http.ETags;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.view.PublishedSchedule;
import dev.punctual.schedule.view.Viewpoint;
import dev.punctual.scheduling.day.Dispatcher;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.Ledgers;
import dev.punctual.store.territory.Territories;
import dev.punctual.store.territory.Territory;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the schedule: as it was published, and as it stands at a moment. */
@Path("territories")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ScheduleResource {
    @Inject
    Territories territories;

    @Inject
    Ledgers ledgers;

    @Inject
    ChangeLog changes;

    @Inject
    Dispatcher dispatcher;

    @Inject
    Clock clock;

    @Inject
    ConcurrencyLimit concurrency;

    @Inject
    QueryParameters query;

    @Inject
    ETags etags;

    @Inject
    PlanExports exports;

    @GET
    @Path("{territory}/schedule")
    public Response schedule(@PathParam("territory") String territoryId) {
        Span span = query.read(Span::read);
        return concurrency.dispatch(() -> etags.read(ledgers.read(territoryId, ledger -> {
            DayRange days = span.or(usualDays(ledger));
            ObjectNode json = new JsonBuilder()
                    .put("from", days.from())
                    .put("to", days.to())
                    .put(
                            "days",
                            JsonBuilder.array(
                                    ledger.plans().days(days).entrySet(),
                                    day -> new JsonBuilder()
                                            .put("date", day.getKey())
                                            .put("planId", day.getValue().planId())
                                            .build()))
                    .build();
            return json.setAll(PlanJson.write(PublishedSchedule.schedule(ledger, days))
                    .retain("timeZone", "routes", "unassigned"));
        })));
    }

    @GET
    @Path("{territory}/schedule/export")
    @Produces(MediaType.WILDCARD)
    public Response export(@PathParam("territory") String territoryId) {
        Export asked = query.read(fields -> {
            PlanExports.Order order = PlanExports.Order.read(fields);
            if (order.format() == PlanFormat.JSON) {
                fields.fail("format", "cannot be json here; get the schedule itself");
            }
            return new Export(order, Span.read(fields));
        });
        return concurrency.dispatch(() -> {
            DayRange days = ledgers.read(territoryId, ledger -> asked.span().or(usualDays(ledger)));
            Plan plan = ledgers.read(territoryId, ledger -> PublishedSchedule.schedule(ledger, days));
            return exports.of(territoryId, plan, asked.order(), "schedule-" + days.from(), clock.instant());
        });
    }

    private static DayRange usualDays(Ledger ledger) {
        return ledger.plans().current().isPresent()
                ? Viewpoint.reading(ledger, null).scheduleDays(ledger)
                : DayRange.of(ledger.dayOf(ledger.now()));
    }

    @GET
    @Path("{territory}/live")
    public Response live(@PathParam("territory") String territoryId) {
        Territory territory = territories.get(territoryId);
        ZoneId zone = territory.timeZone();
        Asked asked =
                query.read(fields -> new Asked(fields.optional("at", JsonValues.instant(zone)), Span.read(fields)));
        // The live figures change every second. The time is cut to the minute, so that the ETag lasts that long.
        String inputs = List.of(
                        territory.incarnation(),
                        territory.travelRevision(),
                        OptionsJson.write(territory.options()),
                        changes.version(territoryId),
                        asked,
                        asked.at() == null ? clock.instant().truncatedTo(ChronoUnit.MINUTES) : "")
                .toString();
        return etags.readChanging(
                inputs,
                "at",
                () -> concurrency.dispatch(() -> {
                    Dispatcher.Answer<Dispatcher.Live> live =
                            dispatcher.live(territoryId, asked.at(), asked.span()::or);
                    ObjectNode json = new JsonBuilder()
                            .put("planId", live.planId())
                            .put("at", IsoTimes.format(live.at(), zone))
                            .put("from", live.value().days().from())
                            .put("to", live.value().days().to())
                            .build();
                    return json.setAll(PlanJson.write(live.value().plan()));
                }));
    }

    /** Lists the parts of each shift for which its technician was reported out. */
    @GET
    @Path("{territory}/outages")
    public JsonNode outages(@PathParam("territory") String territoryId) {
        Span span = query.read(Span::read);
        return ledgers.read(territoryId, ledger -> {
            DayRange days = span.or(usualDays(ledger));
            List<Shift> shifts = ledger.roster().shifts(days);
            List<JsonNode> items = new ArrayList<>();
            for (FieldEvent report : ledger.field().outagesSince(days.start(ledger.zone()))) {
                Outages outage = new Outages(List.of(report), ledger.zone());
                shifts.forEach(shift ->
                        outage.during(shift).forEach(out -> items.add(write(report, shift, out, ledger.zone()))));
            }
            return new JsonBuilder().put("items", items).build();
        });
    }

    private static JsonNode write(FieldEvent report, Shift shift, Absence out, ZoneId zone) {
        return new JsonBuilder()
                .put("eventId", FieldLog.id(report))
                .put("shiftId", shift.id())
                .put("technicianId", shift.technicianId())
                .put("start", IsoTimes.format(Collections.max(List.of(out.start(), shift.start())), zone))
                .put("end", IsoTimes.format(Collections.min(List.of(out.end(), shift.end())), zone))
                .build();
    }

    /** The query of an export of the schedule. */
    private record Export(PlanExports.Order order, Span span) {}

    /** The query of the live view. */
    private record Asked(@Nullable Instant at, Span span) {}

    /** The days that a caller asks for. An end that is left out is taken from the schedule's own days. */
    private record Span(@Nullable LocalDate from, @Nullable LocalDate to) {
        static Span read(JsonFields fields) {
            return new Span(fields.optional("from", JsonValues::date), fields.optional("to", JsonValues::date));
        }

        DayRange or(DayRange usual) {
            LocalDate first = from != null ? from : to != null && to.isBefore(usual.from()) ? to : usual.from();
            return new DayRange(first, to != null ? to : first.isAfter(usual.to()) ? first : usual.to())
                    .checkedForOnePlan();
        }
    }
}
