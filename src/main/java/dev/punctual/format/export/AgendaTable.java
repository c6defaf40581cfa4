package dev.punctual.format.export;

import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A plan as a short table for technicians, with a row for each visit and break at its median time.
 * A route that sets out later than its shift starts has a row for that too. */
final class AgendaTable {
    private static final List<String> TITLES =
            List.of("date", "technician", "start", "end", "window", "requestId", "name", "type", "address");

    /** Setting out later than the shift starts is worth a row only from this delay on. */
    private static final Duration LEAST_DELAY = Duration.ofMinutes(5);

    private final Plan plan;
    private final AttributeCells attributes;
    private final DateTimeFormatter clock;
    private final List<Object> titles = new ArrayList<>(TITLES);

    AgendaTable(Plan plan) {
        this.plan = plan;
        attributes = new AttributeCells(plan);
        clock = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(plan.timeZone());
        titles.addAll(attributes.titles(TITLES));
    }

    /** Returns the titles and then the rows, with the routes ordered by day and technician. */
    List<List<@Nullable Object>> rows() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(new ArrayList<@Nullable Object>(titles));
        plan.routes().stream()
                .sorted(Comparator.comparing((Route route) -> date(route.start()))
                        .thenComparing(Route::technicianId)
                        .thenComparing(Route::start))
                .forEach(route -> addRows(route, rows));
        return rows;
    }

    private void addRows(Route route, List<List<@Nullable Object>> rows) {
        int first = rows.size();
        for (int done = 0; done <= route.visits().size(); done++) {
            for (PlannedBreak rest : route.breaks()) {
                if (rest.afterVisits() == done) {
                    rows.add(row(route, rest));
                }
            }
            if (done < route.visits().size()) {
                rows.add(row(route, route.visits().get(done)));
            }
        }
        if (route.leaveAt().isAfter(route.start().plus(LEAST_DELAY))) {
            long breaksAtHome = route.breaks().stream()
                    .filter(rest -> rest.start().p50().isBefore(route.leaveAt()))
                    .count();
            rows.add(first + (int) breaksAtHome, note(route, route.leaveAt(), route.leaveAt(), "Set out"));
        }
    }

    private List<@Nullable Object> row(Route route, Visit visit) {
        Instant start = visit.start().p50();
        List<@Nullable Object> row = firstCells(route, start, visit.end().p50());
        row.add(window(visit.window(), start));
        row.add(visit.requestId());
        row.add(visit.name());
        row.add(visit.serviceType());
        row.add(new FreeText(PlaceText.of(visit)));
        row.addAll(attributes.of(visit));
        return row;
    }

    private List<@Nullable Object> row(Route route, PlannedBreak rest) {
        Instant start = rest.start().p50();
        return note(route, start, start.plusSeconds(Math.round(60 * rest.minutes())), "Break");
    }

    /** A row that is not a visit. */
    private List<@Nullable Object> note(Route route, Instant start, Instant end, String name) {
        List<@Nullable Object> row = firstCells(route, start, end);
        row.addAll(Collections.nCopies(titles.size() - row.size(), ""));
        row.set(TITLES.indexOf("name"), name);
        return row;
    }

    private List<@Nullable Object> firstCells(Route route, Instant start, Instant end) {
        return new ArrayList<@Nullable Object>(
                Arrays.asList(date(start), route.technicianId(), clock.format(start), clock.format(end)));
    }

    private String window(Window.@Nullable Dated window, Instant start) {
        return window == null ? "" : WindowText.of(window, start, plan.timeZone());
    }

    private LocalDate date(Instant time) {
        return LocalDate.ofInstant(time, plan.timeZone());
    }
}
