package dev.punctual.store.record;

import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.fit.Fit;
import dev.punctual.format.Dataset;
import dev.punctual.input.Checks;
import dev.punctual.model.FittedDuration;
import dev.punctual.model.Limits;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.planning.Planner;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.history.CompletionWriter;
import dev.punctual.store.territory.TerritoryRow;
import dev.punctual.travel.Travel;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/**
 * Checks incoming records against the stored ones. It builds a {@link Problem} from the new records and only the stored
 * records that they touch. So the model's own validation does the checking, and the cost does not grow with the
 * territory's history.
 */
final class ImportCheck {
    private final Session session;
    private final String territoryId;
    private final TerritoryRow territory;
    private final Dataset data;

    ImportCheck(Session session, TerritoryRow territory, Dataset data) {
        this.session = session;
        this.territoryId = territory.toModel().id();
        this.territory = territory;
        this.data = data;
    }

    void run() {
        Planner.check(data.options());
        Checks checks = new Checks();
        Set<String> skillIds = new HashSet<>();
        data.skills()
                .forEach(skill -> checks.that(
                        skillIds.add(skill.id()), "skills[id=" + skill.id() + "]", "this id is used twice"));
        checks.throwIfAny();
        // Requests that are over are checked too, but need no duration, and may name technicians who are gone.
        List<Request> requests =
                Convert.list(touchedRequests(), request -> request.isToPlan() ? request : asIfOpen(request));
        Set<String> typeIds = requests.stream()
                .flatMap(request -> Stream.ofNullable(request.serviceType()))
                .collect(Collectors.toSet());
        List<Technician> technicians = Convert.list(
                Database.select(
                                session,
                                String.class,
                                "select key.id from Technician where key.territoryId = ?1",
                                territoryId)
                        .getResultList(),
                Technician::of);
        List<Shift> shifts = merge(RecordCollection.SHIFT, data.shifts(), touchedShifts());
        new Dataset(
                        null,
                        List.of(),
                        merge(RecordCollection.TECHNICIAN, data.technicians(), technicians),
                        shifts,
                        merge(
                                RecordCollection.SERVICE_TYPE,
                                data.serviceTypes(),
                                RecordCollection.SERVICE_TYPE.byIds(session, territoryId, typeIds)),
                        requests,
                        travel(shifts, requests),
                        territory.toModel().options().or(data.options()))
                .withScenarios(data.scenarios())
                .toProblem(standInDistributions(typeIds));
    }

    private static Request asIfOpen(Request request) {
        return Request.builder(request.id(), request.location())
                .duration(new Fixed(0))
                .after(request.after())
                .build();
    }

    /**
     * Placeholder fits for the service types that have completions. The check asks only whether a type has a
     * distribution, and each of these will have one by the time a run starts.
     */
    private List<FittedDuration> standInDistributions(Set<String> typeIds) {
        if (typeIds.isEmpty()) {
            return List.of();
        }
        Set<String> known =
                new HashSet<>(Database.sql(session, String.class, """
 select type from unnest(?2) type
 where exists (select from completion where service_type = type
     and territory_id = ?1)""", territoryId, typeIds.toArray(String[]::new))
                        .getResultList());
        new CompletionWriter(session, territoryId)
                .typed(data.completions(), data.typesByRequest())
                .forEach(job -> known.add(job.serviceType()));
        Fit standIn = Fit.of(new double[1]);
        return typeIds.stream()
                .filter(known::contains)
                .map(type -> new FittedDuration(type, null, 0, standIn))
                .toList();
    }

    private Travel travel(List<Shift> shifts, List<Request> requests) {
        if (data.travel() != null) {
            return data.travel();
        }
        return territory.standInAmong(Stream.of(
                        shifts.stream()
                                .flatMap(
                                        shift -> Stream.concat(Stream.of(shift.from()), Stream.ofNullable(shift.to()))),
                        requests.stream().map(Request::location),
                        data.scenarios().stream().flatMap(Scenario::places))
                .flatMap(locations -> locations)
                .flatMap(location -> Stream.ofNullable(location.id()))
                .collect(Collectors.toSet()));
    }

    /** The stored shifts that the incoming shifts might overlap. */
    private List<Shift> touchedShifts() {
        List<Shift> shifts = data.shifts();
        if (shifts.isEmpty() || shifts.size() > Limits.MAX_SHIFTS) {
            return List.of();
        }
        return RecordCollection.SHIFT.select(
                session,
                territoryId,
                "r.technicianId in ?2 and r.endsAt > ?3 and r.startsAt < ?4",
                shifts.stream().map(Shift::technicianId).collect(Collectors.toSet()),
                Collections.min(Convert.list(shifts, Shift::start)),
                Collections.max(Convert.list(shifts, Shift::end)));
    }

    /**
     * The requests to check: the incoming ones, stored ones whose service type is losing its duration, and all their
     * predecessors.
     */
    private List<Request> touchedRequests() {
        List<Request> requests = data.requests();
        if (requests.size() > Limits.MAX_REQUESTS) {
            return requests;
        }
        List<String> bareTypes = data.serviceTypes().stream()
                .filter(type ->
                        type.duration() == null && type.technicianDurations().isEmpty())
                .map(ServiceType::id)
                .toList();
        if (!bareTypes.isEmpty()) {
            requests = merge(
                    RecordCollection.REQUEST,
                    requests,
                    RecordCollection.REQUEST.select(
                            session,
                            territoryId,
                            "r.serviceType in ?2 and r.duration.type is null and r.technicianDurations is empty",
                            bareTypes));
        }
        String[] awaited = requests.stream()
                .flatMap(request -> request.after().stream())
                .distinct()
                .toArray(String[]::new);
        if (awaited.length == 0) {
            return requests;
        }
        List<String> ancestors =
                Database.sql(session, String.class, """
                        with recursive ancestor as (
                            select id from request where territory_id = ?1 and id = any(?2)
                            union
                            select predecessor_id from request_predecessors join ancestor on request_id = ancestor.id
                            where territory_id = ?1)
                        select id from ancestor""", territoryId, awaited).getResultList();
        return merge(
                RecordCollection.REQUEST, requests, RecordCollection.REQUEST.byIds(session, territoryId, ancestors));
    }

    private static <T> List<T> merge(RecordCollection<T> collection, List<T> incoming, List<T> stored) {
        Set<String> replaced = collection.ids(incoming);
        return Stream.concat(
                        incoming.stream(), stored.stream().filter(record -> !replaced.contains(collection.id(record))))
                .toList();
    }
}
