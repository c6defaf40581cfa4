package dev.punctual.format.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.planning.Planner;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.StraightLine;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plan as an RFC 7946 feature collection: a line for each route, and a point for each visit. */
@PublicApi
public final class GeoJson {
    private GeoJson() {}

    /** Writes the plan with straight lines between its stops. */
    static JsonNode of(Plan plan) {
        return of(plan, route -> new Planner().line(route, StraightLine.DEFAULT, plan.timeZone()));
    }

    /** Writes the plan with each route drawn through the given points, such as those of {@link Planner#line}. */
    public static JsonNode of(Plan plan, Function<Route, List<Coordinates>> lines) {
        List<JsonNode> features = new ArrayList<>();
        for (Route route : plan.routes()) {
            features.add(line(route, lines.apply(route)));
            for (int index = 0; index < route.visits().size(); index++) {
                features.add(point(route, index, plan.timeZone()));
            }
        }
        return new JsonBuilder()
                .put("type", "FeatureCollection")
                .put("features", features)
                .build();
    }

    private static JsonNode line(Route route, List<Coordinates> points) {
        List<List<Double>> positions = points.stream().map(GeoJson::position).toList();
        return feature(
                "LineString",
                positions.size() < 2 ? null : positions,
                properties("route", route)
                        .put("travelMinutes", route.travelMinutes())
                        .put("travelKm", route.travelKm())
                        .put("expectedTardinessMinutes", route.expectedTardinessMinutes())
                        .put("failureProbability", route.failureProbability()));
    }

    private static JsonNode point(Route route, int index, ZoneId zone) {
        Visit visit = route.visits().get(index);
        Coordinates point = visit.location().coordinates();
        return feature(
                "Point",
                point == null ? null : position(point),
                properties("visit", route)
                        .put("sequence", index + 1)
                        .put("requestId", visit.requestId())
                        .put("name", visit.name())
                        .put("startP10", IsoTimes.format(visit.start().p10(), zone))
                        .put("startP50", IsoTimes.format(visit.start().p50(), zone))
                        .put("startP90", IsoTimes.format(visit.start().p90(), zone))
                        .put("lateProbability", visit.lateProbability())
                        .put("expectedLateMinutes", visit.expectedLateMinutes())
                        .put("address", visit.address())
                        .putAny("attributes", visit.attributes(), text -> text));
    }

    private static JsonBuilder properties(String kind, Route route) {
        return new JsonBuilder()
                .put("kind", kind)
                .put("technicianId", route.technicianId())
                .put("shiftId", route.shiftId());
    }

    /** GeoJSON puts the longitude first. */
    private static List<Double> position(Coordinates point) {
        return List.of(point.lon(), point.lat());
    }

    /** A place known only by its id has a null geometry. */
    private static JsonNode feature(String type, @Nullable List<?> coordinates, JsonBuilder properties) {
        return new JsonBuilder()
                .put("type", "Feature")
                .put(
                        "geometry",
                        coordinates == null
                                ? NullNode.instance
                                : new JsonBuilder()
                                        .put("type", type)
                                        .put("coordinates", coordinates)
                                        .build())
                .put("properties", properties.build())
                .build();
    }
}
