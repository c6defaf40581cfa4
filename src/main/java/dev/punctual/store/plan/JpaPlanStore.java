package dev.punctual.store.plan;

import com.github.benmanes.caffeine.cache.Cache;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.PlanStore;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PlanPatch;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Database;
import dev.punctual.store.run.RunRow;
import dev.punctual.store.territory.Territory;
import dev.punctual.store.territory.TerritoryRow;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A territory's plans and published days in the database, within one transaction. */
public final class JpaPlanStore implements PlanStore {
    private final Session session;
    private final Territory territory;
    private final Clock clock;
    private final Cache<UUID, Plan> plans;
    private @Nullable UUID currentId;
    private long revision;
    private @Nullable NavigableMap<LocalDate, PublishedDay> days;

    /**
     * Opens the store for one transaction.
     *
     * @param plans the node's cache of recently read plans, which all territories share
     */
    public JpaPlanStore(Session session, Territory territory, Clock clock, Cache<UUID, Plan> plans) {
        this.session = session;
        this.territory = territory;
        this.clock = clock;
        this.plans = plans;
        currentId = territory.currentPlanId();
        revision = territory.scheduleRevision();
    }

    private PlanRow row(UUID id) {
        return PlanRow.find(session, territory.id(), id).orElseThrow(() -> new MissingException("plan", id));
    }

    @Override
    public Optional<PlanHeader> current() {
        return Optional.ofNullable(currentId).map(this::header);
    }

    @Override
    public PlanHeader header(UUID id) {
        return row(id).header();
    }

    /**
     * Reads a whole plan. A plan that is stored as a patch is rebuilt by applying its chain of patches to the nearest
     * cached plan, or else to the whole plan at the root of the chain.
     */
    @Override
    public Plan plan(UUID id) {
        PlanRow row = row(id);
        Plan known = plans.getIfPresent(id);
        if (known != null) {
            return known;
        }
        Map<UUID, PlanRow> chain = row.rootPlanId() == null
                ? Map.of()
                : Database.select(
                                session,
                                PlanRow.class,
                                "from Plan where rootPlanId = ?1 and position < ?2",
                                row.rootPlanId(),
                                row.position())
                        .getResultList()
                        .stream()
                        .collect(Collectors.toMap(PlanRow::id, each -> each));
        Deque<PlanRow> patches = new ArrayDeque<>();
        while (known == null && row.rootPlanId() != null) {
            patches.push(row);
            UUID baseId = Objects.requireNonNull(row.header().basePlanId());
            row = chain.containsKey(baseId) ? chain.get(baseId) : row(baseId);
            known = plans.getIfPresent(baseId);
        }
        Plan plan = known != null ? known : row.toModel();
        for (PlanRow patch : patches) {
            plan = patch.toPatch().over(plan);
        }
        // Detach the rows, or Hibernate would check every visit for changes before each later statement.
        session.detach(row);
        patches.forEach(session::detach);
        plans.put(id, plan);
        return plan;
    }

    @Override
    public DraftInputs inputs(UUID id) {
        PlanRow row = row(id);
        DraftInputs inputs = row.inputs();
        session.detach(row);
        return inputs;
    }

    @Override
    public Options options() {
        return current()
                .map(plan -> session.find(RunRow.class, plan.runId()))
                .map(run -> run.toModel().order().options())
                .orElse(territory.options());
    }

    @Override
    public NavigableMap<LocalDate, PublishedDay> days() {
        if (days == null) {
            NavigableMap<LocalDate, PublishedDay> read = new TreeMap<>();
            Database.sql(
                            session,
                            Object[].class,
                            "select cast(day as text), plan_id, planned_in, promised from schedule_day"
                                    + " where territory_id = ?1",
                            territory.id())
                    .getResultList()
                    .forEach(row -> read.put(
                            LocalDate.parse((String) row[0]),
                            new PublishedDay((UUID) row[1], (Long) row[2], (Boolean) row[3])));
            days = Collections.unmodifiableNavigableMap(read);
        }
        return days;
    }

    @Override
    public long revision() {
        return revision;
    }

    @Override
    public PlanHeader add(@Nullable UUID runId, Draft draft) {
        return add(new PlanRow(territory.id(), runId, draft, now()), draft.plan());
    }

    @Override
    public PlanHeader add(UUID runId, Draft draft, PlanPatch patch) {
        PlanRow base = row(Objects.requireNonNull(draft.basePlanId()));
        // Drop the base from the cache: the new plan has nearly the same routes, and the base is seldom read again.
        plans.invalidate(base.id());
        return add(
                new PlanRow(territory.id(), runId, draft, now())
                        .asPatch(Objects.requireNonNullElse(base.rootPlanId(), base.id()), patch),
                draft.plan());
    }

    private PlanHeader add(PlanRow row, Plan plan) {
        session.persist(row);
        session.flush();
        session.detach(row);
        plans.put(row.id(), plan);
        return row.header();
    }

    @Override
    public PlanHeader publish(UUID id, @Nullable UUID previousPlanId) {
        PlanRow row = row(id);
        row.notePublished(now(), previousPlanId);
        currentId = id;
        TerritoryRow.find(session, territory.id()).setCurrentPlan(id, ++revision);
        session.flush();
        ChangeLog.note(session, territory.id(), ChangeLog.Type.PLAN, List.of(id.toString()));
        return row.header();
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    @Override
    public void save(Map<LocalDate, PublishedDay> changed) {
        if (changed.isEmpty()) {
            return;
        }
        Function<Function<PublishedDay, @Nullable Object>, String[]> column = field -> changed.values().stream()
                .map(field)
                .map(value -> Objects.toString(value, ""))
                .toArray(String[]::new);
        Database.update(
                session,
                """
                insert into schedule_day (territory_id, day, plan_id, planned_in, promised)
                select ?1, cast(day as date), cast(plan_id as uuid),
                    cast(nullif(planned_in, '') as bigint), cast(promised as boolean)
                from unnest(?2, ?3, ?4, ?5) saved (day, plan_id, planned_in, promised)
                on conflict (territory_id, day) do update
                set plan_id = excluded.plan_id, planned_in = excluded.planned_in, promised = excluded.promised""",
                territory.id(),
                changed.keySet().stream().map(LocalDate::toString).toArray(String[]::new),
                column.apply(PublishedDay::planId),
                column.apply(PublishedDay::plannedIn),
                column.apply(PublishedDay::promised));
        days = null;
    }
}
