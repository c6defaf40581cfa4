package dev.punctual.firm.memory;

import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.Basis;
import dev.punctual.schedule.ledger.Draft;
import dev.punctual.schedule.ledger.PlanHeader;
import dev.punctual.schedule.ledger.PlanPatch;
import dev.punctual.schedule.ledger.PlanShelf;
import dev.punctual.schedule.ledger.PublishedDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Plans and published days in memory. Plans are numbered in turn, so that their ids repeat with the seed. */
record MemoryPlans(Tables tables, Options options, Instant now) implements PlanShelf {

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
    public Basis basis(UUID id) {
        return stored(id).basis();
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
        tables.plans.put(id, new Tables.StoredPlan(header, draft.plan(), draft.basis()));
        return header;
    }

    @Override
    public PlanHeader add(UUID runId, Draft draft, PlanPatch patch) {
        return add(
                runId,
                new Draft(draft.days(), draft.basePlanId(), patch.over(plan(draft.basePlanId())), draft.basis()));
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
        tables.plans.put(id, new Tables.StoredPlan(header, plan(id), basis(id)));
        tables.currentId = id;
        tables.revision++;
        return header;
    }

    @Override
    public void save(Map<LocalDate, PublishedDay> days) {
        tables.days.putAll(days);
    }
}
