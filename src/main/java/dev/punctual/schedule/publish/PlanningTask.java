package dev.punctual.schedule.publish;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Visit;
import dev.punctual.planning.Planner;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.snapshot.SnapshotReader;
import dev.punctual.schedule.view.Viewpoint;
import dev.punctual.search.SearchListener;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The planning work of one run or replan, from reading the schedule to a draft.
 *
 * <p>A worker creates the task with {@link #run} or {@link #replan} in a short transaction, which takes a
 * {@link ScheduleSnapshot} and records the {@link DraftInputs}. {@link #search} then runs with no ledger, so no
 * transaction stays open during a long search. It returns a {@link Draft}, which the worker stores and which
 * {@link Publisher} may later publish.
 */
public final class PlanningTask {
    private final ScheduleSnapshot snapshot;
    private final DraftInputs inputs;
    private final List<Assignment> warmStart;

    /** The plan that a replan starts from; null for a run. */
    private final @Nullable UUID basePlanId;

    private final boolean displace;

    private PlanningTask(
            Ledger ledger,
            ScheduleSnapshot snapshot,
            List<Assignment> warmStart,
            @Nullable UUID basePlanId,
            boolean displace) {
        this.snapshot = snapshot;
        this.warmStart = warmStart;
        this.basePlanId = basePlanId;
        this.displace = displace;
        inputs = DraftInputReader.of(ledger, snapshot);
    }

    /**
     * Creates the task of a run, which plans some days afresh.
     *
     * @param warmStart the routes that the search starts from; null for the routes that are published for these days
     */
    public static PlanningTask run(
            Ledger ledger, DayRange days, Options options, @Nullable List<Assignment> warmStart) {
        ScheduleSnapshot snapshot = SnapshotReader.afresh(ledger, days, options);
        return new PlanningTask(
                ledger,
                snapshot,
                warmStart != null ? warmStart : snapshot.published().assignments(),
                null,
                false);
    }

    public static PlanningTask replan(Ledger ledger, @Nullable Instant at, Options options, boolean displace) {
        Viewpoint viewpoint = Viewpoint.writing(ledger, at);
        ScheduleSnapshot snapshot =
                SnapshotReader.following(ledger, viewpoint.scheduleDays(ledger), viewpoint, options);
        return new PlanningTask(
                ledger, snapshot, List.of(), Viewpoint.currentPlan(ledger).id(), displace);
    }

    /**
     * Whether the days have any shifts. Without shifts, as on a day off or after a failed import, the plan is empty and
     * should not replace what is published.
     */
    public boolean isWorthPublishing() {
        return !snapshot.problem().shifts().isEmpty();
    }

    /** Searches for a plan. The limits in {@code budget} override those of the task's options. */
    public Draft search(Planner planner, Options budget, SearchListener listener) {
        Problem problem = snapshot.problem().withOptions(budget);
        if (basePlanId == null) {
            Plan plan = planner.solve(problem, snapshot.published(), snapshot.circumstances(), warmStart, listener);
            return new Draft(snapshot.days(), null, snapshot.explain(plan), inputs);
        }
        Plan plan = planner.dispatch(problem, snapshot.published(), snapshot.circumstances())
                .replan(displace, listener);
        return new Draft(
                snapshot.days(),
                basePlanId,
                snapshot.explain(plan),
                DraftInputReader.narrowed(inputs, reassigned(plan)));
    }

    /**
     * The requests that the replan gives to another shift. Only an edit to one of these outdates a replan, because
     * during a working day some request is always being edited.
     */
    private Set<String> reassigned(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.visits().stream()
                        .filter(visit -> visit.state() == Visit.State.PLANNED)
                        .map(Visit::requestId)
                        .filter(id -> {
                            Placement before = Objects.requireNonNull(
                                            snapshot.orders().get(id))
                                    .placement();
                            return before == null || !before.shiftId().equals(route.shiftId());
                        }))
                .collect(Collectors.toSet());
    }
}
