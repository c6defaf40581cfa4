package dev.punctual.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.punctual.format.Dataset;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.planning.Amendment;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Reads a territory's current plan for the day's work, and replaces it with one in which a visit is booked or moved. */
@ApplicationScoped
public class CurrentPlans {
    private static final long MOST_CACHED_VISITS = 50_000;
    private static final long MOST_CACHED_CELLS = 16_000_000;
    private static final Duration CACHED_FOR = Duration.ofMinutes(30);

    private final Cache<UUID, Plan> plans = Caffeine.newBuilder()
            .executor(Runnable::run)
            .expireAfterAccess(CACHED_FOR)
            .maximumWeight(MOST_CACHED_VISITS)
            .<UUID, Plan>weigher((id, plan) -> 1 + plan.summary().served())
            .build();

    /** By run and travel revision, as a territory's id may be used again. */
    private final Cache<List<Object>, Travel> travels = Caffeine.newBuilder()
            .executor(Runnable::run)
            .expireAfterAccess(CACHED_FOR)
            .maximumWeight(MOST_CACHED_CELLS)
            .<List<Object>, Travel>weigher((key, travel) -> cells(travel))
            .build();

    @Inject
    Database database;

    @Inject
    RecordReader reader;

    @Inject
    Records records;

    private static int cells(Travel travel) {
        return 10_000
                + 100 * travel.legs().size()
                + (travel.source() instanceof TravelMatrix matrix
                        ? matrix.slices().size()
                                * matrix.locationIds().size()
                                * matrix.locationIds().size()
                        : 0);
    }

    /**
     * The current plan with all that bears on it.
     *
     * @param at absent for the clock's time
     * @param newcomer a request that is to join it, so that its laws and predecessors are read too
     */
    public Today today(String territoryId, @Nullable Instant at, @Nullable Request newcomer) {
        return database.read(session -> today(session, territoryId, at == null ? Database.now() : at, newcomer));
    }

    private Today today(Session session, String territoryId, Instant now, @Nullable Request newcomer) {
        TerritoryRow row = TerritoryRow.find(session, territoryId);
        Territory territory = row.toModel();
        PlanRow stored = PlanRow.current(session, territory);
        PlanHeader header = stored.header();
        Plan plan = plans.get(header.id(), id -> stored.toModel());
        ZoneId zone = territory.timeZone();
        Days days = header.horizon().days();
        List<Shift> shifts =
                reader.select(session, Kind.SHIFT, territoryId, Horizon.STARTING, days.start(zone), days.end(zone));
        List<FieldEvent> events = new ArrayList<>(FieldEventRow.since(session, territoryId, days.start(zone)));
        Set<String> named = new HashSet<>(FieldEvents.named(events, FieldEvent::requestId));
        plan.assignments().forEach(route -> named.addAll(route.requestIds()));
        if (newcomer != null) {
            named.addAll(newcomer.after());
        }
        List<Request> requests = requests(session, territoryId, header.horizon().span(shifts, zone), named);
        events.addAll(implied(session, territoryId, requests, new ImpliedEvents(plan, events, now)));
        Set<String> ids = Kind.REQUEST.ids(requests);
        Set<String> types = Stream.concat(requests.stream(), Stream.ofNullable(newcomer))
                .map(Request::serviceType)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Problem problem = new Dataset(
                        zone,
                        List.of(),
                        reader.select(session, Kind.TECHNICIAN, territoryId, "true"),
                        shifts,
                        reader.select(session, Kind.SERVICE_TYPE, territoryId, "true"),
                        Convert.list(requests, request -> request.toPlan(ids::contains)),
                        travels.get(List.of(header.runId(), territory.travelRevision()), key -> row.travel()),
                        stored.options(session, territory))
                .toProblem(FitRow.of(session, territoryId, types));
        return new Today(header, plan, problem, events, now);
    }

    /** Those that a run would read, and those that are named. */
    private List<Request> requests(Session session, String territoryId, Window.Dated span, Set<String> named) {
        List<Request> read = reader.select(
                session,
                Kind.REQUEST,
                territoryId,
                Horizon.STILL_TO_DO + " or " + Kind.idAmong(3),
                span.earliestStart(),
                named.toArray(String[]::new));
        return Horizon.wanted(read, span, named);
    }

    private static List<FieldEvent> implied(
            Session session, String territoryId, List<Request> requests, ImpliedEvents implied) {
        List<Request> unreported =
                requests.stream().filter(implied::areNeededFor).toList();
        Map<String, Completion> completions =
                new CompletionWriter(session, territoryId).stored(Kind.REQUEST.ids(unreported));
        return unreported.stream()
                .flatMap(request -> implied.of(request, completions.get(request.id())).stream())
                .toList();
    }

    /** Stores the request with its window, and publishes the plan. The territory must have been locked before it was read. */
    public PlanHeader book(String territoryId, Today today, Amendment booking) {
        Request request = booking.request();
        return database.write(session -> {
            if (Statuses.isSettled(session, territoryId, request.id())) {
                throw new InvalidInputException("request.id", "is started, done or cancelled");
            }
            records.put(Kind.REQUEST, territoryId, request);
            return publish(session, territoryId, today, booking.plan(), request.id());
        });
    }

    /** The same for a move, with the request's pin. */
    public PlanHeader move(String territoryId, Today today, Amendment move) {
        return database.write(session -> {
            Request stored =
                    records.get(Kind.REQUEST, territoryId, move.request().id());
            records.put(
                    Kind.REQUEST,
                    territoryId,
                    stored.toBuilder().pin(move.request().pin()).build());
            return publish(session, territoryId, today, move.plan(), null);
        });
    }

    private PlanHeader publish(Session session, String territoryId, Today today, Plan plan, @Nullable String bookedId) {
        TerritoryRow territory = TerritoryRow.lock(session, territoryId);
        PlanHeader base = today.header();
        PlanRow row = new PlanRow(
                territoryId,
                base.runId(),
                base.horizon(),
                plan,
                new Basis(List.of(), territory.toModel().travelRevision()));
        row.follows(base.id(), bookedId);
        session.persist(row);
        session.flush();
        row.publish(session, territory);
        plans.put(row.header().id(), plan);
        return row.header();
    }
}
