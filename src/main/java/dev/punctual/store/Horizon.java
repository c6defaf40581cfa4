package dev.punctual.store;

import dev.punctual.format.Dataset;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** The days of a run, both included, in the territory's zone. */
public record Horizon(LocalDate from, LocalDate to) {
    public Horizon {
        Days days = new Days(from, to);
        new Checks()
                .that(
                        ChronoUnit.DAYS.between(days.from(), days.to()) < Limits.MAX_HORIZON_DAYS,
                        "to",
                        "must be less than " + Limits.MAX_HORIZON_DAYS + " days after from")
                .throwIfAny();
    }

    /** The times to which a request is tied; none if it can be served on any day. */
    static List<Window.Dated> dates(Request request) {
        Instant pinned = request.pin() == null ? null : request.pin().start();
        if (pinned != null) {
            return List.of(new Window.Dated(pinned, pinned));
        }
        boolean allDated = request.windows().stream().allMatch(Window.Dated.class::isInstance);
        return allDated ? Convert.list(request.windows(), Window.Dated.class::cast) : List.of();
    }

    /** The shifts that start on these days, and the requests that can start before the last of them is over. */
    Problem load(Session session, String territoryId, Options options) {
        TerritoryRow territory = TerritoryRow.find(session, territoryId);
        ZoneId zone = territory.toModel().timeZone();
        Instant start = from.atStartOfDay(zone).toInstant();
        Instant midnight = to.plusDays(1).atStartOfDay(zone).toInstant();
        List<Shift> shifts =
                Kind.SHIFT.select(session, territoryId, "r.startsAt >= ?2 and r.startsAt < ?3", start, midnight);
        Instant end = shifts.stream()
                .map(Shift::end)
                .filter(midnight::isBefore)
                .max(Instant::compareTo)
                .orElse(midnight);
        List<Request> requests = requests(session, territoryId, start, end);
        Set<String> types = requests.stream()
                .flatMap(request -> Stream.ofNullable(request.serviceType()))
                .collect(Collectors.toSet());
        return new Dataset(
                        zone,
                        List.of(),
                        Kind.TECHNICIAN.all(session, territoryId),
                        shifts,
                        Kind.SERVICE_TYPE.all(session, territoryId),
                        requests,
                        territory.travel(),
                        options)
                .withScenarios(
                        options.objective() == Options.Objective.SCENARIOS
                                ? Kind.SCENARIO.all(session, territoryId)
                                : List.of())
                .toProblem(FitRow.of(session, territoryId, types));
    }

    /**
     * A predecessor that is started, done, cancelled or past its time holds nothing up. One whose time is yet to come is brought in, so that the plan
     * leaves out both it and its successor, and says why.
     */
    private static List<Request> requests(Session session, String territoryId, Instant start, Instant end) {
        List<RequestRow> rows = Kind.rows(
                session,
                RequestRow.class,
                territoryId,
                "(r.lastStart is null or r.lastStart >= ?2) and r.status in ?3",
                start,
                List.of(Request.Status.OPEN, Request.Status.PLANNED));
        Set<String> stillToDo = rows.stream().map(RequestRow::id).collect(Collectors.toSet());
        Map<String, Request> open = new LinkedHashMap<>();
        rows.forEach(row -> open.put(row.id(), row.toModel().toPlan(stillToDo::contains)));

        Deque<Request> wanted = new ArrayDeque<>(open.values());
        wanted.removeIf(request -> !canStart(request, start, end));
        Set<String> chosen = new HashSet<>();
        while (!wanted.isEmpty()) {
            Request request = wanted.pop();
            if (chosen.add(request.id())) {
                request.after().forEach(id -> wanted.push(Objects.requireNonNull(open.get(id))));
            }
        }
        return open.values().stream()
                .filter(request -> chosen.contains(request.id()))
                .toList();
    }

    private static boolean canStart(Request request, Instant start, Instant end) {
        List<Window.Dated> dates = dates(request);
        return dates.isEmpty()
                || dates.stream()
                        .anyMatch(window -> window.earliestStart().isBefore(end)
                                && !window.latestStart().isBefore(start));
    }
}
