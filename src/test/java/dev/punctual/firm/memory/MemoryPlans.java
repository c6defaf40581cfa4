package dev.punctual.firm.memory;

import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.PlanStore;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PlanPatch;
import dev.punctual.schedule.plan.PublishedDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Plans and published days in memory. Plans are numbered in turn, so that their ids repeat with the seed. */
record MemoryPlans(Tables tables, Options options, Instant now) implements PlanStore {

    private Tables.StoredPlan stored(UUID id) {
        return Optional.ofNullable(tables.plans.get(id)).orElseThrow(() -> new MissingException("plan", id));
    }

    @Override
    public Optional<PlanHeader> current() {
        return Optional.ofNullable(tables.currentId).map(this::header);
    }

    @Override
    public PlanHeader header(UUID id) {
        return stored(id).header();
    }

    @Override
    public Plan plan(UUID id) {
        return stored(id).plan();
    }

    @Override
    public DraftInputs inputs(UUID id) {
        return stored(id).inputs();
    }

    @Override
    public NavigableMap<LocalDate, PublishedDay> days() {
        return Collections.unmodifiableNavigableMap(new TreeMap<>(tables.days));
    }

    @Override
    public long revision() {
        return tables.revision;
    }

    @Override
    public PlanHeader add(UUID runId, Draft draft) {
        UUID id = new UUID(0, tables.plans.size() + 1L);
        PlanHeader header = new PlanHeader(
                id,
                runId == null ? id : runId,
                draft.basePlanId(),
                null,
                draft.days(),
                now,
                null,
                draft.plan().timeZone(),
                draft.plan().summary());
        tables.plans.put(id, new Tables.StoredPlan(header, draft.plan(), draft.inputs()));
        return header;
    }

    @Override
    public PlanHeader add(UUID runId, Draft draft, PlanPatch patch) {
        return add(
                runId,
                new Draft(draft.days(), draft.basePlanId(), patch.over(plan(draft.basePlanId())), draft.inputs()));
    }

    @Override
    public PlanHeader publish(UUID id, UUID previousPlanId) {
        PlanHeader old = header(id);
        PlanHeader header = new PlanHeader(
                id,
                old.runId(),
                old.basePlanId(),
                previousPlanId,
                old.days(),
                old.createdAt(),
                now,
                old.timeZone(),
                old.summary());
        tables.plans.put(id, new Tables.StoredPlan(header, plan(id), inputs(id)));
        tables.currentId = id;
        tables.revision++;
        return header;
    }

    @Override
    public void save(Map<LocalDate, PublishedDay> days) {
        tables.days.putAll(days);
    }
}
