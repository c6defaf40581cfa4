package dev.punctual.format.export;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan as rows of cells, each of which is text, a {@link FreeText}, a number, a date or time, or null. */
final class PlanTables {
    private static final String REQUEST_TITLES =
            "status date technicianId shiftId sequence requestId name serviceType locationId lat lon"
                    + " earliestStart latestStart startP10 startP50 startP90 endP50 lateProbability expectedLateMinutes"
                    + " travelMinutes travelKm meanDurationMinutes durationSource reason detail";

    private final Plan plan;

    PlanTables(Plan plan) {
        this.plan = plan;
    }

    /**
     * The visits in order, then the unassigned requests, so that one table accounts for every request. The columns for
     * the address and the attributes come last, and only if some visit has them.
     */
    List<List<@Nullable Object>> requests() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        boolean hasAddresses = plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .anyMatch(visit -> visit.address() != null);
        AttributeCells attributes = new AttributeCells(plan);
        List<String> ownTitles = List.of((REQUEST_TITLES + (hasAddresses ? " address" : "")).split(" "));
        List<@Nullable Object> titles = new ArrayList<@Nullable Object>(ownTitles);
        titles.addAll(attributes.titles(ownTitles));
        rows.add(titles);
        for (Route route : plan.routes()) {
            for (int index = 0; index < route.visits().size(); index++) {
                Visit visit = route.visits().get(index);
                List<@Nullable Object> row = new ArrayList<>(visit(route, index));
                if (hasAddresses) {
                    row.add(visit.address() == null ? null : new FreeText(visit.address()));
                }
                row.addAll(attributes.of(visit));
                rows.add(row);
            }
        }
        for (Unassigned left : plan.unassigned()) {
            Map<String, String> cells = Map.of(
                    "status",
                    "unassigned",
                    "requestId",
                    left.requestId(),
                    "reason",
                    JsonBuilder.code(left.reason()),
                    "detail",
                    left.detail());
            rows.add(row(titles.stream().map(cells::get).toArray()));
        }
        return rows;
    }

    private List<@Nullable Object> visit(Route route, int index) {
        Visit visit = route.visits().get(index);
        Coordinates point = visit.location().coordinates();
        Window.Dated window = visit.window();
        return row(
                status(visit.state()),
                local(route.start()).toLocalDate(),
                route.technicianId(),
                route.shiftId(),
                index + 1,
                visit.requestId(),
                visit.name(),
                visit.serviceType(),
                visit.location().id(),
                point == null ? null : point.lat(),
                point == null ? null : point.lon(),
                window == null ? null : local(window.earliestStart()),
                window == null ? null : local(window.latestStart()),
                local(visit.start().p10()),
                local(visit.start().p50()),
                local(visit.start().p90()),
                local(visit.end().p50()),
                rounded(visit.lateProbability(), 4),
                rounded(visit.expectedLateMinutes(), 2),
                rounded(visit.travelMinutes(), 2),
                km(visit.travelKm()),
                rounded(visit.duration().meanMinutes(), 2),
                JsonBuilder.code(visit.duration().source()),
                null,
                null);
    }

    /** Names a visit's state with the matching request status. */
    private static String status(Visit.State state) {
        return JsonBuilder.code(
                switch (state) {
                    case PLANNED, ON_THE_WAY, UNREPORTED -> Request.Status.PLANNED;
                    case STARTED, PAUSED -> Request.Status.IN_PROGRESS;
                    case FINISHED -> Request.Status.DONE;
                });
    }

    List<List<@Nullable Object>> routes() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(titles("technicianId shiftId leaves endP10 endP50 endP90 visits breaks travelMinutes travelKm"
                + " expectedTardinessMinutes failureProbability overtimeProbability expectedOvertimeMinutes"));
        for (Route route : plan.routes()) {
            rows.add(row(
                    route.technicianId(),
                    route.shiftId(),
                    local(route.leaveAt()),
                    local(route.end().p10()),
                    local(route.end().p50()),
                    local(route.end().p90()),
                    route.visits().size(),
                    route.breaks().stream()
                            .map(rest -> local(rest.start().p50())
                                    .toLocalTime()
                                    .truncatedTo(ChronoUnit.MINUTES)
                                    .toString())
                            .collect(Collectors.joining("; ")),
                    rounded(route.travelMinutes(), 2),
                    km(route.travelKm()),
                    rounded(route.expectedTardinessMinutes(), 2),
                    rounded(route.failureProbability(), 4),
                    rounded(route.overtimeProbability(), 4),
                    rounded(route.expectedOvertimeMinutes(), 2)));
        }
        return rows;
    }

    private LocalDateTime local(Instant instant) {
        return LocalDateTime.ofInstant(instant, plan.timeZone());
    }

    private static @Nullable BigDecimal km(@Nullable Double km) {
        return km == null ? null : rounded(km, 2);
    }

    private static BigDecimal rounded(double number, int decimals) {
        return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static List<@Nullable Object> titles(String titles) {
        return row((Object[]) titles.split(" "));
    }

    private static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }
}
