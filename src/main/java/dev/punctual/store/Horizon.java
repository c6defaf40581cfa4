package dev.punctual.store;

import dev.punctual.format.Dataset;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.planning.Outages;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** The days of a run, both included, in the territory's zone. */
public record Horizon(LocalDate from, LocalDate to) {
    /** In HQL on {@code r}: open or planned, and not past its last time by parameter 2. */
    static final String STILL_TO_DO = "(r.lastStart is null or r.lastStart >= ?2) and r.status in (OPEN, PLANNED)";

    /** The same for shifts that start from parameter 2 and before parameter 3. */
    static final String STARTING = "r.startsAt >= ?2 and r.startsAt < ?3";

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
        boolean allDated = request.windowsInForce().stream().allMatch(Window.Dated.class::isInstance);
        return allDated ? Convert.list(request.windowsInForce(), Window.Dated.class::cast) : List.of();
    }

    /** The shifts that start on these days, and the requests that can start before the last of them is over. */
    Problem load(Session session, String territoryId, Options options) {
        TerritoryRow territory = TerritoryRow.find(session, territoryId);
        ZoneId zone = territory.toModel().timeZone();
        Instant start = days().start(zone);
        Outages outages = new Outages(FieldEventRow.since(session, territoryId, start), zone);
        List<Shift> shifts = Kind.SHIFT.select(session, territoryId, STARTING, start, days().end(zone)).stream()
                .flatMap(shift -> outages.cut(shift).stream())
                .toList();
        List<Request> open = Kind.REQUEST.select(session, territoryId, STILL_TO_DO, start);
        Set<String> stillToDo = Kind.REQUEST.ids(open);
        List<Request> requests = Convert.list(
                wanted(open, span(shifts, zone), Set.of()), request -> request.toPlan(stillToDo::contains));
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
     * The requests that are named or can start within the span. A predecessor that is started, done, cancelled or past its time holds nothing up. One whose time is yet to come is brought in, so that the plan
     * leaves out both it and its successor, and says why.
     */
    static List<Request> wanted(List<Request> read, Window.Dated span, Set<String> named) {
        Map<String, Request> byId = read.stream().collect(Collectors.toMap(Request::id, request -> request));
        Deque<Request> wanted = new ArrayDeque<>(read);
        wanted.removeIf(request ->
                !named.contains(request.id()) && !canStart(request, span.earliestStart(), span.latestStart()));
        Set<String> chosen = new HashSet<>();
        while (!wanted.isEmpty()) {
            Request request = wanted.pop();
            if (chosen.add(request.id())) {
                request.after().stream()
                        .flatMap(id -> Stream.ofNullable(byId.get(id)))
                        .forEach(wanted::push);
            }
        }
        return read.stream().filter(request -> chosen.contains(request.id())).toList();
    }

    Days days() {
        return new Days(from, to);
    }

    /** From the first midnight to the last, or to the end of a shift that runs past that. */
    Window.Dated span(List<Shift> shifts, ZoneId zone) {
        Instant end = Stream.concat(shifts.stream().map(Shift::end), Stream.of(days().end(zone)))
                .max(Instant::compareTo)
                .orElseThrow();
        return new Window.Dated(days().start(zone), end);
    }

    private static boolean canStart(Request request, Instant start, Instant end) {
        List<Window.Dated> dates = dates(request);
        return dates.isEmpty()
                || dates.stream()
                        .anyMatch(window -> window.earliestStart().isBefore(end)
                                && !window.latestStart().isBefore(start));
    }
}
