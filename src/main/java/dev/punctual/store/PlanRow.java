package dev.punctual.store;

import dev.punctual.format.JsonBuilder;
import dev.punctual.input.InputError;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.Summary;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity(name = "Plan")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
class PlanRow {
    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private Long position;

    private String territoryId;
    private UUID runId;

    /** The plan that this one goes on from, if it is a replan, a booking or a move. */
    private @Nullable UUID basePlanId;

    @SuppressWarnings("UnusedVariable")
    private @Nullable String bookedRequestId;

    private LocalDate fromDate;
    private LocalDate toDate;
    private Instant createdAt;
    private @Nullable Instant publishedAt;
    private ZoneId timeZone;
    private double expectedTardinessMinutes;
    private double travelMinutes;
    private double freeFlowTravelMinutes;
    private @Nullable Double travelKm;
    private int served;
    private int unserved;
    private CostColumns cost;
    private String evaluator;
    private @Nullable Double worstCaseLateMinutes;
    private @Nullable HeldOutColumns heldOut;
    private @Nullable BoundColumns bound;
    private String[] warnings;
    private long travelRevision;

    @ElementCollection
    private List<Basis.Entry> basis;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<RouteColumns> routes;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<VisitColumns> visits;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<PlannedBreakColumns> breaks;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<UnassignedColumns> unassigned;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<ViolationColumns> violations;

    PlanRow() {}

    PlanRow(String territoryId, UUID runId, Horizon horizon, Plan plan, Basis read) {
        travelRevision = read.travelRevision();
        basis = new ArrayList<>(read.records());
        id = UUID.randomUUID();
        this.territoryId = territoryId;
        this.runId = runId;
        fromDate = horizon.from();
        toDate = horizon.to();
        createdAt = Database.now();
        timeZone = plan.timeZone();
        Summary summary = plan.summary();
        expectedTardinessMinutes = summary.expectedTardinessMinutes();
        travelMinutes = summary.travelMinutes();
        freeFlowTravelMinutes = summary.freeFlowTravelMinutes();
        travelKm = summary.travelKm();
        served = summary.served();
        unserved = summary.unserved();
        cost = CostColumns.of(summary.cost());
        evaluator = summary.evaluator();
        worstCaseLateMinutes = summary.worstCaseLateMinutes();
        heldOut = Convert.optional(summary.heldOut(), HeldOutColumns::of);
        bound = Convert.optional(summary.bound(), BoundColumns::of);
        warnings = plan.warnings().toArray(String[]::new);
        routes = Convert.list(plan.routes(), RouteColumns::of);
        visits = new ArrayList<>();
        breaks = new ArrayList<>();
        for (Route route : plan.routes()) {
            route.visits().forEach(visit -> visits.add(VisitColumns.of(route.shiftId(), visit)));
            route.breaks().forEach(rest -> breaks.add(PlannedBreakColumns.of(route.shiftId(), rest)));
        }
        unassigned = Convert.list(plan.unassigned(), UnassignedColumns::of);
        violations = Convert.list(
                plan.violations(),
                broken -> new ViolationColumns(broken.rule(), broken.shiftId(), broken.requestId(), broken.detail()));
    }

    static Optional<PlanRow> find(Session session, String territoryId, UUID id) {
        return Optional.ofNullable(session.find(PlanRow.class, id)).filter(row -> row.territoryId.equals(territoryId));
    }

    static PlanRow current(Session session, Territory territory) {
        return session.find(PlanRow.class, territory.requireCurrentPlanId());
    }

    long position() {
        return position;
    }

    List<InputError> conflicts(Session session, TerritoryRow territory) {
        Territory now = territory.toModel();
        List<InputError> conflicts = new ArrayList<>(new Basis(basis, travelRevision).conflicts(session, now));
        if (basePlanId == null) {
            bookedUnseen(session)
                    .forEach(requestId ->
                            conflicts.add(new InputError("requests[id=" + requestId + "]", "was booked since")));
        } else if (!basePlanId.equals(now.currentPlanId())) {
            conflicts.add(new InputError("basePlanId", "is no longer the current plan"));
        }
        return conflicts;
    }

    /** Any other new request is just not in the plan, but these have been promised a time on its days. */
    private List<String> bookedUnseen(Session session) {
        Days days = header().horizon().days();
        return Database.sql(session, String.class, """
        select distinct r.id from plan p join request r on r.territory_id = ?1 and r.id = p.booked_request_id
        where p.territory_id = ?1 and r.status = 'PLANNED' and r.first_start >= ?3 and r.first_start < ?4
            and not exists (select from plan_basis where plan_id = ?2 and collection = 'requests' and record_id = r.id)
        limit 100""", territoryId, id, days.start(timeZone), days.end(timeZone))
                .getResultList();
    }

    void follows(UUID base, @Nullable String bookedId) {
        basePlanId = base;
        bookedRequestId = bookedId;
    }

    /** Those of its run or, once that is gone, the territory's. */
    Options options(Session session, Territory territory) {
        RunRow run = session.find(RunRow.class, runId);
        return run == null ? territory.options() : run.toModel().order().options();
    }

    /** The territory must be locked. */
    void publish(Session session, TerritoryRow territory) {
        UUID previous = territory.toModel().currentPlanId();
        publishedAt = Database.now();
        territory.setCurrentPlanId(id);
        session.flush();
        Statuses.followPlan(session, territoryId);
        DeliveryRow.announce(
                session,
                territoryId,
                Webhook.Event.PLAN_PUBLISHED,
                new JsonBuilder()
                        .put("planId", id)
                        .put("previousPlanId", previous)
                        .put("from", fromDate)
                        .put("to", toDate));
    }

    PlanHeader header() {
        return new PlanHeader(
                id,
                runId,
                basePlanId,
                new Horizon(fromDate, toDate),
                createdAt,
                publishedAt,
                timeZone,
                new Summary(
                        expectedTardinessMinutes,
                        travelMinutes,
                        freeFlowTravelMinutes,
                        travelKm,
                        served,
                        unserved,
                        cost.toModel(),
                        evaluator,
                        worstCaseLateMinutes,
                        Convert.optional(heldOut, HeldOutColumns::toModel),
                        Convert.optional(bound, BoundColumns::toModel)));
    }

    Plan toModel() {
        Map<String, List<Visit>> visitsByShift = visits.stream()
                .collect(Collectors.groupingBy(
                        VisitColumns::shiftId, Collectors.mapping(VisitColumns::toModel, Collectors.toList())));
        Map<String, List<PlannedBreak>> breaksByShift = breaks.stream()
                .collect(Collectors.groupingBy(
                        PlannedBreakColumns::shiftId,
                        Collectors.mapping(PlannedBreakColumns::toModel, Collectors.toList())));
        return new Plan(
                timeZone,
                header().summary(),
                Convert.list(
                        routes,
                        route -> route.toModel(
                                visitsByShift.getOrDefault(route.shiftId(), List.of()),
                                breaksByShift.getOrDefault(route.shiftId(), List.of()))),
                Convert.list(unassigned, UnassignedColumns::toModel),
                Convert.list(
                        violations,
                        broken -> new Violation(broken.rule(), broken.shiftId(), broken.requestId(), broken.detail())),
                List.of(warnings));
    }

    @Embeddable
    record ViolationColumns(
            @Enumerated(EnumType.STRING) Violation.Rule rule,
            String shiftId,
            @Nullable String requestId,
            String detail) {}
}
