package dev.punctual.store;

import dev.punctual.format.Dataset;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/**
 * Writes records into a territory. They are first put into one {@link Problem} with just the stored records that they
 * touch, so the model's own rules check them and the cost does not grow with the territory's history.
 */
final class Import {
    private final Session session;
    private final String territoryId;
    private final Dataset data;
    private final TerritoryRow territory;
    private final List<String> warnings = new ArrayList<>();

    Import(Session session, String territoryId, Dataset data) {
        this.session = session;
        this.territoryId = territoryId;
        this.data = data;
        this.territory = TerritoryRow.lock(session, territoryId);
    }

    Imported run() {
        check();
        applySettings();
        session.flush();
        session.clear();
        int replaced = Kind.SKILL.replace(session, territoryId, data.skills())
                + Kind.TECHNICIAN.replace(session, territoryId, data.technicians())
                + Kind.SHIFT.replace(session, territoryId, data.shifts())
                + Kind.SERVICE_TYPE.replace(session, territoryId, data.serviceTypes())
                + Kind.REQUEST.replace(session, territoryId, data.requests());
        return new Imported(replaced, warnings);
    }

    private void applySettings() {
        Territory stored = territory.toModel();
        ZoneId zone = data.timeZone();
        if (zone != null && !zone.getRules().equals(stored.timeZone().getRules())) {
            if (holdsAny("Shift") || holdsAny("Request")) {
                throw new InvalidInputException(
                        "timeZone",
                        "is " + zone + ", but the territory's shifts and requests are in " + stored.timeZone());
            }
            territory.setTimeZone(zone);
            warnings.add("The territory's time zone was changed from " + stored.timeZone() + " to the file's, " + zone
                    + ".");
        }
        Options options = stored.options().or(data.options());
        if (!options.equals(data.options().or(stored.options()))) {
            warnings.add("Where the file's options differ from the territory's, the territory's were kept.");
        }
        if (!options.equals(stored.options())) {
            territory.setOptions(options);
        }
        if (data.travel() != null) {
            territory.setTravel(data.travel());
        }
    }

    private boolean holdsAny(String entity) {
        return !session.createSelectionQuery("select 1 from " + entity + " where key.territoryId = ?1", Integer.class)
                .setParameter(1, territoryId)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    private void check() {
        Checks checks = new Checks();
        Set<String> skillIds = new HashSet<>();
        data.skills()
                .forEach(skill -> checks.that(
                        skillIds.add(skill.id()), "skills[id=" + skill.id() + "]", "this id is used twice"));
        checks.throwIfAny();
        List<Request> requests = touchedRequests();
        Set<String> typeIds = requests.stream()
                .flatMap(request -> Stream.ofNullable(request.serviceType()))
                .collect(Collectors.toSet());
        List<Technician> technicians = Convert.list(
                session.createSelectionQuery("select key.id from Technician where key.territoryId = ?1", String.class)
                        .setParameter(1, territoryId)
                        .getResultList(),
                Technician::of);
        new Dataset(
                        null,
                        List.of(),
                        merge(Kind.TECHNICIAN, data.technicians(), technicians),
                        merge(Kind.SHIFT, data.shifts(), touchedShifts()),
                        merge(
                                Kind.SERVICE_TYPE,
                                data.serviceTypes(),
                                Kind.SERVICE_TYPE.byIds(session, territoryId, typeIds)),
                        requests,
                        travel(requests),
                        Options.NONE)
                .toProblem();
    }

    /** A stored matrix is read only when there are locations to look up in it. */
    private Travel travel(List<Request> requests) {
        if (data.travel() != null) {
            return data.travel();
        }
        return requests.isEmpty() && data.shifts().isEmpty() ? Travel.DEFAULT : territory.travel();
    }

    /** Those that the new shifts might overlap. */
    private List<Shift> touchedShifts() {
        List<Shift> shifts = data.shifts();
        if (shifts.isEmpty() || shifts.size() > Limits.MAX_SHIFTS) {
            return List.of();
        }
        return Kind.SHIFT.select(
                session,
                territoryId,
                "r.technicianId in ?2 and r.endsAt > ?3 and r.startsAt < ?4",
                shifts.stream().map(Shift::technicianId).collect(Collectors.toSet()),
                Collections.min(Convert.list(shifts, Shift::start)),
                Collections.max(Convert.list(shifts, Shift::end)));
    }

    /** The new requests, those whose type is losing its duration, and all that any of these wait for. */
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
                    Kind.REQUEST,
                    requests,
                    Kind.REQUEST.select(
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
        List<String> ancestors = session.createNativeQuery("""
                        with recursive ancestor as (
                            select id from request where territory_id = ?1 and id = any(?2)
                            union
                            select predecessor_id from request_predecessors join ancestor on request_id = ancestor.id
                            where territory_id = ?1)
                        select id from ancestor""", String.class)
                .setParameter(1, territoryId)
                .setParameter(2, awaited)
                .getResultList();
        return merge(Kind.REQUEST, requests, Kind.REQUEST.byIds(session, territoryId, ancestors));
    }

    private static <T> List<T> merge(Kind<T> kind, List<T> incoming, List<T> stored) {
        Set<String> replaced = kind.ids(incoming);
        return Stream.concat(incoming.stream(), stored.stream().filter(record -> !replaced.contains(kind.id(record))))
                .toList();
    }
}
