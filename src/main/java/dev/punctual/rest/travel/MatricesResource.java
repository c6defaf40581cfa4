package dev.punctual.rest.travel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.travel.MatrixPlaces;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.input.Checks;
import dev.punctual.planning.TravelTable;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ProblemDocument;
import dev.punctual.rest.http.GeneratedIds;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.scheduling.run.DirectPlanning;
import dev.punctual.scheduling.run.Scheduler;
import dev.punctual.store.queue.MatrixJob;
import dev.punctual.store.queue.MatrixJobs;
import dev.punctual.store.run.Run;
import dev.punctual.store.territory.Territories;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.WeekCurve;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The endpoints for travel matrices, which use a territory's travel settings. A small matrix is returned at once, and a
 * large one is queued.
 */
@Path("territories/{territory}/matrices")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class MatricesResource {
    /** A matrix with more places than this, or more entries than the next limit, is queued. */
    private static final int MOST_PLACES_AT_ONCE = 100;

    private static final int MOST_ENTRIES_AT_ONCE = 250_000;

    @Inject
    Territories territories;

    @Inject
    MatrixJobs matrices;

    @Inject
    Scheduler scheduler;

    @Inject
    DirectPlanning planning;

    @Inject
    MapSettings settings;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @POST
    @AuditedChange
    public Response order(@PathParam("territory") String territoryId, @Context UriInfo uri) {
        MatrixJob.Order order = JsonFields.read(body.json(), MatricesResource::readOrder);
        Travel travel = territories.travel(territoryId);
        TravelTable.check(travel.source(), order.places());
        new Checks()
                .that(
                        order.entries() <= TravelMatrix.MAX_ENTRIES,
                        "places",
                        "and the departures make " + order.entries() + " entries; the limit is "
                                + TravelMatrix.MAX_ENTRIES)
                .throwIfAny();
        settings.maps().check(travel.source());
        if (order.places().size() > MOST_PLACES_AT_ONCE
                || order.entries() > MOST_ENTRIES_AT_ONCE
                || !settings.maps().isReady(travel.source())) {
            MatrixJob job = scheduler.submit(territoryId, order);
            return Response.accepted(write(job))
                    .location(uri.getAbsolutePathBuilder()
                            .path(job.id().toString())
                            .build())
                    .build();
        }
        TravelTable table = planning.matrix(travel, order.places());
        List<JsonNode> lines = IntStream.range(0, order.places().size())
                .mapToObj(origin -> write(order, MatrixJob.Line.of(table, order, origin)))
                .toList();
        return Response.ok(write(order, Run.Status.SUCCEEDED, table.warnings())
                        .put("lines", lines)
                        .build())
                .build();
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return write(matrices.get(territoryId, GeneratedIds.inPath("matrix", id)));
    }

    @GET
    @Path("{id}/lines")
    public JsonNode lines(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        MatrixJob job = matrices.get(territoryId, GeneratedIds.inPath("matrix", id));
        if (job.status() != Run.Status.SUCCEEDED) {
            throw new ProblemDocument(
                            Response.Status.CONFLICT,
                            "The matrix has no lines, as its status is " + JsonBuilder.code(job.status()) + ".")
                    .toException();
        }
        return JsonWriter.page(
                matrices.lines(job, query.read(QueryParameters::page)), line -> write(job.order(), line));
    }

    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response delete(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        matrices.delete(territoryId, GeneratedIds.inPath("matrix", id));
        return Response.noContent().build();
    }

    private static MatrixJob.Order readOrder(JsonFields fields) {
        List<Location> places = fields.required("places", JsonValues.list(LocationJson::read), List.of());
        List<DayOfWeek> days = fields.list("days", day -> IsoTimes.dayOfWeek(JsonValues.text(day)));
        int[] departures = TravelTable.departures(
                days, fields.optional("stepMinutes", JsonValues::integer, WeekCurve.SLOT_MINUTES));
        return new MatrixJob.Order(places, Arrays.stream(departures).boxed().toList());
    }

    private static JsonNode write(MatrixJob job) {
        return write(job.order(), job.status(), job.warnings())
                .put("id", job.id())
                .put("stage", job.stage())
                .put("failure", job.failure())
                .build();
    }

    private static JsonBuilder write(MatrixJob.Order order, Run.Status status, List<String> warnings) {
        return new JsonBuilder()
                .put("status", status)
                .putAny("placeIds", order.places(), place -> Objects.requireNonNull(place.id()))
                .putAny("departures", order.departures(), departure -> MatrixPlaces.departure(departure, true))
                .put("warnings", warnings);
    }

    private static JsonNode write(MatrixJob.Order order, MatrixJob.Line line) {
        int places = order.places().size();
        int departures = order.departures().size();
        return new JsonBuilder()
                .put("from", order.places().get(line.origin()).id())
                .put("km", figures(line.km(), 0, places))
                .put("freeFlowMinutes", figures(line.freeFlowMinutes(), 0, places))
                .put(
                        "minutes",
                        departures == 0
                                ? null
                                : IntStream.range(0, places)
                                        .mapToObj(to -> figures(line.minutes(), to * departures, departures))
                                        .toList())
                .build();
    }

    private static List<Object> figures(float[] values, int first, int count) {
        return IntStream.range(first, first + count)
                .<Object>mapToObj(
                        i -> Float.isFinite(values[i]) ? Math.rint(1000.0 * values[i]) / 1000 : NullNode.instance)
                .toList();
    }
}
