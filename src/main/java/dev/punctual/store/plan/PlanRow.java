package dev.punctual.store.plan;

import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PlanPatch;
import dev.punctual.store.columns.UnassignedColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.store.plan.columns.BoundColumns;
import dev.punctual.store.plan.columns.CostColumns;
import dev.punctual.store.plan.columns.HeldOutColumns;
import dev.punctual.store.plan.columns.PlannedBreakColumns;
import dev.punctual.store.plan.columns.RouteColumns;
import dev.punctual.store.plan.columns.VisitColumns;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A stored plan with its routes, its visits and the inputs that it was made from. After it is stored, only the record
 * of its publication changes. The row of a booking or a move is usually a patch, which holds only the changed routes;
 * {@link JpaPlanStore} rebuilds the whole plan.
 */
@Entity(name = "Plan")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class PlanRow {
    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private Long position;

    private String territoryId;
    private UUID runId;

    /** The plan that this one started from, if it is a replan, a booking or a move. */
    private @Nullable UUID basePlanId;

    private @Nullable UUID previousPlanId;

    /** The whole plan at the start of the chain of patches. This field and the next are set only in a patch. */
    private @Nullable UUID rootPlanId;

    private String @Nullable [] patchedShiftIds;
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
    private long scheduleRevision;

    @ElementCollection
    private List<BasisColumns> basis;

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

    /**
     * Makes the row for a draft.
     *
     * @param runId the run that made the plan; if null, the plan's own id is stored
     */
    PlanRow(String territoryId, @Nullable UUID runId, Draft draft, Instant now) {
        Plan plan = draft.plan();
        travelRevision = draft.inputs().travelRevision();
        scheduleRevision = draft.inputs().scheduleRevision();
        basis = new ArrayList<>();
        draft.inputs()
                .digests()
                .forEach((collection, digests) -> digests.forEach(
                        (recordId, digest) -> basis.add(new BasisColumns(collection, recordId, digest))));
        id = UUID.randomUUID();
        this.territoryId = territoryId;
        this.runId = Objects.requireNonNullElse(runId, id);
        basePlanId = draft.basePlanId();
        fromDate = draft.days().from();
        toDate = draft.days().to();
        createdAt = now;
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
        setContent(plan.routes(), plan.unassigned(), plan.violations());
    }

    /** Turns this row into a patch. It keeps the whole plan's totals, but only the patch's routes and lists. */
    PlanRow asPatch(UUID root, PlanPatch patch) {
        rootPlanId = root;
        patchedShiftIds = patch.shiftIds().toArray(String[]::new);
        setContent(patch.routes(), patch.unassigned(), patch.violations());
        return this;
    }

    private void setContent(List<Route> ownRoutes, List<Unassigned> leftOut, List<Violation> broken) {
        routes = Convert.list(ownRoutes, RouteColumns::of);
        visits = new ArrayList<>();
        breaks = new ArrayList<>();
        for (Route route : ownRoutes) {
            route.visits().forEach(visit -> visits.add(VisitColumns.of(route.shiftId(), visit)));
            route.breaks().forEach(rest -> breaks.add(PlannedBreakColumns.of(route.shiftId(), rest)));
        }
        unassigned = Convert.list(leftOut, UnassignedColumns::of);
        violations = Convert.list(
                broken, rule -> new ViolationColumns(rule.rule(), rule.shiftId(), rule.requestId(), rule.detail()));
    }

    public static Optional<PlanRow> find(Session session, String territoryId, UUID id) {
        return Optional.ofNullable(session.find(PlanRow.class, id)).filter(row -> row.territoryId.equals(territoryId));
    }

    UUID id() {
        return id;
    }

    long position() {
        return position;
    }

    @Nullable
    UUID rootPlanId() {
        return rootPlanId;
    }

    DraftInputs inputs() {
        return new DraftInputs(
                scheduleRevision,
                travelRevision,
                basis.stream()
                        .collect(Collectors.groupingBy(
                                BasisColumns::collection,
                                Collectors.toMap(BasisColumns::recordId, BasisColumns::digest))));
    }

    void notePublished(Instant now, @Nullable UUID previous) {
        publishedAt = now;
        previousPlanId = previous;
    }

    PlanPatch toPatch() {
        Plan own = toModel();
        return new PlanPatch(
                Set.of(Objects.requireNonNull(patchedShiftIds)),
                own.routes(),
                own.unassigned(),
                own.violations(),
                own.summary().cost());
    }

    PlanHeader header() {
        return new PlanHeader(
                id,
                runId,
                basePlanId,
                previousPlanId,
                new DayRange(fromDate, toDate),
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

    /** The plan in this row. For a patch, that is only the part that the patch changes. */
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

    /** One digest of the plan's {@link DraftInputs}. */
    @Embeddable
    record BasisColumns(String collection, String recordId, String digest) {}

    /** A rule that the plan breaks, as columns. */
    @Embeddable
    record ViolationColumns(
            @Enumerated(EnumType.STRING) Violation.Rule rule,
            String shiftId,
            @Nullable String requestId,
            String detail) {}
}
