package dev.punctual.format.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.Times;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.travel.Coordinates;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as an RFC 7946 feature collection: a line for each route, and a point for each visit. */
final class GeoJson {
    private GeoJson() {}

    static JsonNode of(Plan plan) {
        List<JsonNode> features = new ArrayList<>();
        for (Route route : plan.routes()) {
            features.add(line(route));
            for (int index = 0; index < route.visits().size(); index++) {
                features.add(point(route, index, plan.timeZone()));
            }
        }
        return new JsonBuilder()
                .put("type", "FeatureCollection")
                .put("features", features)
                .build();
    }

    private static JsonNode line(Route route) {
        List<List<Double>> positions = Stream.of(
                        Stream.of(route.from()),
                        route.visits().stream().map(Visit::location),
                        Stream.ofNullable(route.to()))
                .flatMap(places -> places)
                .flatMap(place -> Stream.ofNullable(place.coordinates()))
                .map(GeoJson::position)
                .toList();
        return feature(
                "LineString",
                positions.size() < 2 ? null : positions,
                properties("route", route)
                        .put("travelMinutes", route.travelMinutes())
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
                        .put("startP10", Times.format(visit.start().p10(), zone))
                        .put("startP50", Times.format(visit.start().p50(), zone))
                        .put("startP90", Times.format(visit.start().p90(), zone))
                        .put("lateProbability", visit.lateProbability())
                        .put("expectedLateMinutes", visit.expectedLateMinutes()));
    }

    private static JsonBuilder properties(String kind, Route route) {
        return new JsonBuilder()
                .put("kind", kind)
                .put("technicianId", route.technicianId())
                .put("shiftId", route.shiftId());
    }

    /** Longitude first, as the standard has it. */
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
