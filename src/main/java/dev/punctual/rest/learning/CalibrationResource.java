package dev.punctual.rest.learning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.planning.Calibration;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.schedule.DayRange;
import dev.punctual.store.history.Completions;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneId;

/** The endpoint that compares what published plans predicted with what happened. */
@Path("territories/{territory}/calibration")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CalibrationResource {
    @Inject
    Territories territories;

    @Inject
    Completions completions;

    @Inject
    QueryParameters query;

    @GET
    public JsonNode get(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        DayRange days = query.read(QueryParameters::days);
        Calibration calibration = completions.calibration(territoryId, days.start(zone), days.end(zone));
        return new JsonBuilder()
                .put("visits", calibration.start().visits())
                .put("moved", calibration.moved())
                .put("lateness", write(calibration.lateness(), new JsonBuilder()))
                .put(
                        "bands",
                        JsonBuilder.array(
                                calibration.bands(),
                                band -> write(
                                        band.lateness(),
                                        new JsonBuilder()
                                                .put("fromProbability", band.fromProbability())
                                                .put("toProbability", band.toProbability()))))
                .put(
                        "coverage",
                        new JsonBuilder()
                                .put("start", write(calibration.start()))
                                .put("uncertainStart", write(calibration.uncertainStart()))
                                .put("end", write(calibration.end()))
                                .build())
                .build();
    }

    private static JsonNode write(Calibration.Lateness lateness, JsonBuilder json) {
        json.put("visits", lateness.visits());
        if (lateness.visits() > 0) {
            json.put("predictedLateRate", lateness.predictedLateRate())
                    .put("actualLateRate", lateness.actualLateRate())
                    .put("predictedLateMinutes", lateness.predictedLateMinutesSum() / lateness.visits())
                    .put("actualLateMinutes", lateness.actualLateMinutesSum() / lateness.visits());
        }
        return json.build();
    }

    private static JsonNode write(Calibration.Coverage coverage) {
        return new JsonBuilder()
                .put("before", coverage.before())
                .put("inside", coverage.inside())
                .put("after", coverage.after())
                .put("rate", coverage.visits() == 0 ? null : coverage.rate())
                .build();
    }
}
