package dev.punctual.firm.memory;

import dev.punctual.firm.Snapshot;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PublishedDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** All that is stored of a territory. Its values are immutable, so a shallow copy serves as a transaction. */
final class Tables {

    record StoredOrder(WorkOrder order, Request.Status status, Snapshot.Shown shown) {}

    record StoredPlan(PlanHeader header, Plan plan, DraftInputs inputs) {}

    final Map<String, StoredOrder> orders = new TreeMap<>();
    final Map<String, FieldEvent> events = new LinkedHashMap<>();
    final Map<String, Completion> completions = new TreeMap<>();
    final Map<UUID, StoredPlan> plans = new HashMap<>();
    final NavigableMap<LocalDate, PublishedDay> days = new TreeMap<>();
    final List<Unassigned> brokenPromises = new ArrayList<>();
    Set<String> knownRisks = Set.of();
    UUID currentId;
    long revision;

    Tables copy() {
        Tables copy = new Tables();
        copy.orders.putAll(orders);
        copy.events.putAll(events);
        copy.completions.putAll(completions);
        copy.plans.putAll(plans);
        copy.days.putAll(days);
        copy.brokenPromises.addAll(brokenPromises);
        copy.knownRisks = knownRisks;
        copy.currentId = currentId;
        copy.revision = revision;
        return copy;
    }
}
