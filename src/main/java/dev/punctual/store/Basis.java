package dev.punctual.store;

import dev.punctual.format.JsonBuilder;
import dev.punctual.input.InputError;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import jakarta.persistence.Embeddable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** The records that a run read, by their digests, so that a later change to any of them shows. */
record Basis(List<Entry> records, long travelRevision) {
    private static final int MOST_LISTED = 100;

    static Basis of(Session session, String territoryId, Problem problem) {
        Map<Kind<?>, Stream<String>> read = Map.of(
                Kind.TECHNICIAN, problem.shifts().stream().map(Shift::technicianId),
                Kind.SHIFT, problem.shifts().stream().map(Shift::id),
                Kind.SERVICE_TYPE,
                        problem.requests().stream().flatMap(request -> Stream.ofNullable(request.serviceType())),
                Kind.REQUEST, problem.requests().stream().map(Request::id));
        List<Entry> records = new ArrayList<>();
        read.forEach((kind, ids) -> kind.digests(session, territoryId, ids.collect(Collectors.toSet()))
                .forEach((id, digest) -> records.add(new Entry(kind.collection(), id, digest))));
        Territory territory = TerritoryRow.find(session, territoryId).toModel();
        return new Basis(records, territory.travelRevision());
    }

    /** With only these of its requests. */
    Basis narrowedTo(Set<String> requestIds) {
        return new Basis(
                records.stream()
                        .filter(entry -> !entry.collection().equals(Kind.REQUEST.collection())
                                || requestIds.contains(entry.recordId()))
                        .toList(),
                travelRevision);
    }

    /** What is no longer as it was read. A record that was added since is no conflict; it is just not in the plan. */
    List<InputError> conflicts(Session session, Territory territory) {
        List<InputError> conflicts = new ArrayList<>();
        if (territory.travelRevision() != travelRevision) {
            conflicts.add(new InputError("travel", "the travel times, traffic or time zone have changed"));
        }
        for (Kind<?> kind : Kind.ALL) {
            Map<String, String> read = new TreeMap<>();
            records.stream()
                    .filter(entry -> entry.collection().equals(kind.collection()))
                    .forEach(entry -> read.put(entry.recordId(), entry.digest()));
            Map<String, String> now = kind.digests(session, territory.id(), read.keySet());
            Map<String, Request.Status> statuses =
                    kind == Kind.REQUEST ? Statuses.of(session, territory.id(), read.keySet()) : Map.of();
            read.forEach((id, digest) -> {
                String path = kind.collection() + "[id=" + id + "]";
                Request.Status status = statuses.getOrDefault(id, Request.Status.OPEN);
                if (!digest.equals(now.get(id))) {
                    conflicts.add(new InputError(path, now.containsKey(id) ? "has changed" : "was deleted"));
                } else if (!status.isToPlan()) {
                    conflicts.add(new InputError(path, "now has the status " + JsonBuilder.code(status)));
                }
            });
        }
        return conflicts.subList(0, Math.min(MOST_LISTED, conflicts.size()));
    }

    @Embeddable
    record Entry(String collection, String recordId, String digest) {}
}
