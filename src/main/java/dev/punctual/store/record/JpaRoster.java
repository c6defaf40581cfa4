package dev.punctual.store.record;

import dev.punctual.format.Dataset;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.schedule.ledger.Roster;
import dev.punctual.store.database.Database;
import dev.punctual.store.history.FitRow;
import dev.punctual.store.territory.Territory;
import dev.punctual.travel.Travel;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A territory's settings and records in the database, within one transaction. */
public final class JpaRoster implements Roster {
    private final Session session;
    private final Territory territory;
    private final RecordReader reader;
    private final Supplier<Travel> travel;
    private @Nullable Map<String, ServiceType> serviceTypes;
    private @Nullable Set<String> learnedTypes;

    public JpaRoster(Session session, Territory territory, RecordReader reader, Supplier<Travel> travel) {
        this.session = session;
        this.territory = territory;
        this.reader = reader;
        this.travel = travel;
    }

    @Override
    public ZoneId zone() {
        return territory.timeZone();
    }

    @Override
    public double riskThreshold() {
        return territory.riskThreshold();
    }

    @Override
    public @Nullable AutoPromise autoPromise() {
        return territory.autoPromise();
    }

    @Override
    public Set<String> technicianIds() {
        return Set.copyOf(
                Database.sql(session, String.class, "select id from technician where territory_id = ?1", territory.id())
                        .getResultList());
    }

    @Override
    public List<Shift> shifts(DayRange days) {
        return reader.select(
                session,
                RecordCollection.SHIFT,
                territory.id(),
                "r.startsAt >= ?2 and r.startsAt < ?3",
                days.start(zone()),
                days.end(zone()));
    }

    @Override
    public List<Shift> shifts(Set<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : reader.select(session, RecordCollection.SHIFT, territory.id(), RecordCollection.idAmong(2), (Object)
                        ids.toArray(String[]::new));
    }

    @Override
    public List<LocalDate> daysWithShifts(LocalDate from) {
        return Database.sql(
                        session,
                        Instant.class,
                        "select distinct starts_at from shift where territory_id = ?1 and starts_at >= ?2 order by 1",
                        territory.id(),
                        from.atStartOfDay(zone()).toInstant())
                .getResultList()
                .stream()
                .map(start -> LocalDate.ofInstant(start, zone()))
                .distinct()
                .toList();
    }

    @Override
    public boolean hasDuration(Request request, Options options) {
        if (options.defaultDuration() != null
                || request.hasDuration(serviceTypes().get(request.serviceType()))) {
            return true;
        }
        if (learnedTypes == null) {
            learnedTypes = new HashSet<>(Database.sql(
                            session,
                            String.class,
                            "select distinct service_type from fit where territory_id = ?1",
                            territory.id())
                    .getResultList());
        }
        return learnedTypes.contains(request.serviceType());
    }

    private Map<String, ServiceType> serviceTypes() {
        if (serviceTypes == null) {
            Map<String, ServiceType> byId = new LinkedHashMap<>();
            reader.select(session, RecordCollection.SERVICE_TYPE, territory.id(), "true")
                    .forEach(type -> byId.put(type.id(), type));
            serviceTypes = byId;
        }
        return serviceTypes;
    }

    @Override
    public Problem problem(List<Shift> shifts, List<Request> requests, @Nullable Request newcomer, Options options) {
        Set<String> types = Stream.concat(requests.stream(), Stream.ofNullable(newcomer))
                .flatMap(request -> Stream.ofNullable(request.serviceType()))
                .collect(Collectors.toSet());
        return new Dataset(
                        zone(),
                        List.of(),
                        reader.select(session, RecordCollection.TECHNICIAN, territory.id(), "true"),
                        shifts,
                        List.copyOf(serviceTypes().values()),
                        requests,
                        travel.get(),
                        options)
                .withScenarios(
                        options.objective() == Options.Objective.SCENARIOS
                                ? reader.select(session, RecordCollection.SCENARIO, territory.id(), "true")
                                : List.of())
                .toProblem(FitRow.of(session, territory.id(), types));
    }

    @Override
    public long travelRevision() {
        return territory.travelRevision();
    }

    @Override
    public Map<String, String> digests(String collection, Set<String> ids) {
        return RecordCollection.ALL.stream()
                .filter(each -> each.collection().equals(collection))
                .findFirst()
                .orElseThrow()
                .digests(session, territory.id(), ids);
    }
}
