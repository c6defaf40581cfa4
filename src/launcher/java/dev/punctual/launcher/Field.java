package dev.punctual.launcher;

import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.plan.FieldEventJson;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Simulates the technicians in the field, who follow a plan and report each start and end. */
public final class Field {
    private Field() {}

    /**
     * Returns the events that are reported before a time. A visit that the plan shows as begun keeps its start time.
     */
    public static List<FieldEvent> play(Plan plan, Instant until, ToDoubleFunction<Visit> minutes) {
        List<FieldEvent> events = new ArrayList<>();
        for (Route route : plan.routes()) {
            Instant free = route.start();
            for (int position = 0; position < route.visits().size(); position++) {
                Visit visit = route.visits().get(position);
                Instant start = start(route, position, free);
                free = start.plusMillis(Math.round(60_000 * minutes.applyAsDouble(visit)));
                events.add(FieldEvent.of(FieldEvent.Type.STARTED, start, visit.requestId(), route.technicianId()));
                events.add(FieldEvent.of(FieldEvent.Type.FINISHED, free, visit.requestId(), route.technicianId()));
            }
        }
        return events.stream().filter(event -> event.time().isBefore(until)).toList();
    }

    private static Instant start(Route route, int position, Instant free) {
        Visit visit = route.visits().get(position);
        boolean firstAhead = position == 0 || route.visits().get(position - 1).state() == Visit.State.FINISHED;
        if (firstAhead || visit.state() != Visit.State.PLANNED) {
            // No job of uncertain length comes before this visit, so it starts when the plan says.
            return visit.start().p50();
        }
        double rest = route.breaks().stream()
                .filter(each -> each.afterVisits() == position)
                .mapToDouble(PlannedBreak::minutes)
                .sum();
        Instant arrival = free.plusMillis(Math.round(60_000 * (rest + visit.travelMinutes())));
        return visit.window() != null && visit.window().earliestStart().isAfter(arrival)
                ? visit.window().earliestStart()
                : arrival;
    }

    public static byte[] toJson(List<FieldEvent> events) {
        return Json.compact(JsonBuilder.array(
                events,
                event -> FieldEventJson.write(event, ZoneOffset.UTC, new JsonBuilder())
                        .build()));
    }
}
