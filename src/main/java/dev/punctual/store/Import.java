package dev.punctual.store;

import dev.punctual.format.Dataset;
import dev.punctual.format.Upload;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** Writes the records of an upload into a territory. */
final class Import {
    private final Session session;
    private final String territoryId;
    private final TerritoryRow territory;
    private final List<String> warnings = new ArrayList<>();

    Import(Session session, String territoryId) {
        this.session = session;
        this.territoryId = territoryId;
        this.territory = TerritoryRow.lock(session, territoryId);
    }

    Imported run(Upload upload) {
        Dataset data = upload.accept(territory::travel, records -> new ImportCheck(session, territory, records).run());
        warnings.addAll(upload.warnings());
        applySettings(data);
        session.flush();
        session.clear();
        int replaced = Kind.SKILL.replace(session, territoryId, data.skills())
                + Kind.TECHNICIAN.replace(session, territoryId, data.technicians())
                + Kind.SHIFT.replace(session, territoryId, data.shifts())
                + Kind.SERVICE_TYPE.replace(session, territoryId, data.serviceTypes())
                + Kind.SCENARIO.replace(session, territoryId, data.scenarios())
                + writeRequests(data.requests())
                + writeCompletions(data);
        return new Imported(data, replaced, warnings);
    }

    private int writeRequests(List<Request> requests) {
        if (requests.isEmpty()) {
            return 0;
        }
        Map<String, Request.Status> before = Statuses.of(session, territoryId, Kind.REQUEST.ids(requests));
        List<String> reopened = requests.stream()
                .filter(request -> request.status() != null
                        && request.isToPlan()
                        && !before.getOrDefault(request.id(), Request.Status.OPEN)
                                .isToPlan())
                .map(Request::id)
                .toList();
        if (!reopened.isEmpty()) {
            FieldEventRow.forget(session, territoryId, reopened);
            warnings.add(reopened.size() + " requests that were started, done or cancelled are open again, such as '"
                    + reopened.get(0) + "'.");
        }
        int replaced = Kind.REQUEST.replace(session, territoryId, requests);
        requests.stream()
                .collect(Collectors.groupingBy(
                        request -> Objects.requireNonNullElse(
                                request.status(), before.getOrDefault(request.id(), Request.Status.OPEN)),
                        Collectors.mapping(Request::id, Collectors.toList())))
                .forEach((status, ids) -> Statuses.set(session, territoryId, ids, status));
        return replaced;
    }

    private int writeCompletions(Dataset data) {
        CompletionWriter writer = new CompletionWriter(session, territoryId);
        List<Completion> completions = writer.typed(data.completions(), data.typesByRequest());
        long untyped =
                completions.stream().filter(job -> job.serviceType() == null).count();
        if (untyped > 0) {
            warnings.add(untyped
                    + " completions have no service type, nor a request with one, so nothing is learned from them.");
        }
        return writer.write(completions, Kind.REQUEST.ids(data.requests()));
    }

    private void applySettings(Dataset data) {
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
            warnings.add("The territory took those of the file's options that it had not set.");
        }
        if (data.travel() != null) {
            territory.setTravel(data.travel());
        }
    }

    private boolean holdsAny(String entity) {
        return !Database.select(
                        session, Integer.class, "select 1 from " + entity + " where key.territoryId = ?1", territoryId)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }
}
