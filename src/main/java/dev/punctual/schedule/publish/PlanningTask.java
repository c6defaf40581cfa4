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
 * One run or replan, from reading the schedule to a draft. It is made with a ledger, searches without one, and gives a draft
 * that remembers what was read.
 */
public final class PlanningTask {
    private final ScheduleSnapshot snapshot;
    private final DraftInputs inputs;
    private final List<Assignment> warmStart;

    /** Only a replan has one. */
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
     * Plans some days afresh.
     *
     * @param warmStart absent, the search starts from the schedule's routes on these days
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

    /** On a day off, or when the shifts have failed to arrive, whatever is published beats an empty plan. */
    public boolean isWorthPublishing() {
        return !snapshot.problem().shifts().isEmpty();
    }

    /** Plans, with the budget laid over the options. */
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

    /** Work goes on all the time, so only an edit of a request that it gives to another shift can outdate a replan. */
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
