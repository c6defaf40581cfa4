package dev.punctual.schedule.publish;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Problem;
import dev.punctual.model.Shift;
import dev.punctual.planning.field.Attempt;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Records the {@link DraftInputs} of a draft, and later tells what has changed in a work order since then. */
final class DraftInputReader {

    static final List<String> RECORDS = List.of("technicians", "shifts", "serviceTypes", DraftInputs.REQUESTS);
    static final String OUTAGES = "outages";

    /** The parts of a work order that are recorded besides the ERP's record. An empty summary is not stored. */
    enum Aspect {
        PROMISE(order -> order.promise() == null ? "" : order.promise().window().toString()),
        HOLD(order -> order.hold() == null
                ? ""
                : order.hold().day() + " " + order.hold().technicianId()),
        /** Changes when the request is reopened or a visit is given up. */
        ATTEMPT(order -> order.erp().reopenings().isEmpty()
                        && order.visitsGivenUp().isEmpty()
                ? ""
                : order.erp().reopenings().size() + " " + order.visitsGivenUp().size()),
        PROGRESS(Aspect::progress);

        @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
        private final Function<WorkOrder, String> summary;

        Aspect(Function<WorkOrder, String> summary) {
            this.summary = summary;
        }

        private static String progress(WorkOrder order) {
            Attempt attempt = order.attempt();
            FieldEvent departure = attempt.departure();
            return (order.status().isToPlan() ? "" : order.status() + " " + attempt.stage())
                    + (departure == null ? "" : " " + departure.technicianId());
        }

        boolean isNews(WorkOrder order, DraftInputs inputs) {
            return !summary.apply(order).equals(inputs.of(name()).getOrDefault(order.id(), ""));
        }
    }

    private DraftInputReader() {}

    static DraftInputs of(Ledger ledger, ScheduleSnapshot snapshot) {
        Problem problem = snapshot.problem();
        List<WorkOrder> waiting = snapshot.orders().values().stream()
                .filter(WorkOrder::needsVisit)
                .toList();
        List<Stream<String>> ids = List.of(
                problem.shifts().stream().map(Shift::technicianId),
                problem.shifts().stream().map(Shift::id),
                waiting.stream()
                        .flatMap(
                                order -> Stream.ofNullable(order.erp().request().serviceType())),
                waiting.stream().map(WorkOrder::id));
        Map<String, Map<String, String>> digests = new HashMap<>();
        for (int i = 0; i < RECORDS.size(); i++) {
            digests.put(
                    RECORDS.get(i),
                    ledger.roster().digests(RECORDS.get(i), ids.get(i).collect(Collectors.toSet())));
        }
        digests.put(OUTAGES, snapshot.outageReports().stream().collect(Collectors.toMap(FieldLog::id, report -> "")));
        List<WorkOrder> read = new ArrayList<>(snapshot.orders().values());
        // Orders outside the plan are recorded too, so that their existing promises and holds do not look new later.
        read.addAll(ledger.orders().unfinished());
        for (Aspect aspect : Aspect.values()) {
            Map<String, String> noted = read.stream()
                    .collect(Collectors.toMap(WorkOrder::id, aspect.summary, (one, same) -> one, HashMap::new));
            noted.values().removeIf(String::isEmpty);
            digests.put(aspect.name(), noted);
        }
        return new DraftInputs(ledger.plans().revision(), ledger.roster().travelRevision(), digests);
    }

    /** Keeps the digests of only these requests, so that edits to other requests do not outdate the draft. */
    static DraftInputs narrowed(DraftInputs inputs, Set<String> requestIds) {
        Map<String, String> requests = new HashMap<>(inputs.of(DraftInputs.REQUESTS));
        requests.keySet().retainAll(requestIds);
        Map<String, Map<String, String>> digests = new HashMap<>(inputs.digests());
        digests.put(DraftInputs.REQUESTS, requests);
        return new DraftInputs(inputs.scheduleRevision(), inputs.travelRevision(), digests);
    }
}
