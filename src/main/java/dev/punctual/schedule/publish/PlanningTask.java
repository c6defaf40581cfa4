package dev.punctual.schedule.publish;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Visit;
import dev.punctual.planning.Planner;
import dev.punctual.schedule.Days;
import dev.punctual.schedule.ledger.Basis;
import dev.punctual.schedule.ledger.Draft;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.view.Outlook;
import dev.punctual.schedule.view.OutlookReader;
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
    private final Outlook outlook;
    private final Basis basis;
    private final List<Assignment> warmStart;

    /** Only a replan has one. */
    private final @Nullable UUID basePlanId;

    private final boolean displace;

    private PlanningTask(
            Ledger ledger, Outlook outlook, List<Assignment> warmStart, @Nullable UUID basePlanId, boolean displace) {
        this.outlook = outlook;
        this.warmStart = warmStart;
        this.basePlanId = basePlanId;
        this.displace = displace;
        basis = Readings.of(ledger, outlook);
    }

    /**
     * Plans some days afresh.
     *
     * @param warmStart absent, the search starts from the schedule's routes on these days
     */
    public static PlanningTask run(Ledger ledger, Days days, Options options, @Nullable List<Assignment> warmStart) {
        Outlook outlook = OutlookReader.afresh(ledger, days, options);
        return new PlanningTask(
                ledger,
                outlook,
                warmStart != null ? warmStart : outlook.published().assignments(),
                null,
                false);
    }

    public static PlanningTask replan(Ledger ledger, @Nullable Instant at, Options options, boolean displace) {
        Viewpoint viewpoint = Viewpoint.writing(ledger, at);
        Outlook outlook = OutlookReader.following(ledger, viewpoint.scheduleDays(ledger), viewpoint, options);
        return new PlanningTask(
                ledger, outlook, List.of(), Viewpoint.currentPlan(ledger).id(), displace);
    }

    /** On a day off, or when the shifts have failed to arrive, whatever is published beats an empty plan. */
    public boolean isWorthPublishing() {
        return !outlook.problem().shifts().isEmpty();
    }

    /** Plans, with the budget laid over the options. */
    public Draft search(Planner planner, Options budget, SearchListener listener) {
        Problem problem = outlook.problem().withOptions(budget);
        if (basePlanId == null) {
            Plan plan = planner.solve(problem, outlook.published(), outlook.circumstances(), warmStart, listener);
            return new Draft(outlook.days(), null, outlook.explain(plan), basis);
        }
        Plan plan = planner.dispatch(problem, outlook.published(), outlook.circumstances())
                .replan(displace, listener);
        return new Draft(outlook.days(), basePlanId, outlook.explain(plan), Readings.narrowed(basis, reassigned(plan)));
    }

    /** Work goes on all the time, so only an edit of a request that it gives to another shift can outdate a replan. */
    private Set<String> reassigned(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.visits().stream()
                        .filter(visit -> visit.state() == Visit.State.PLANNED)
                        .map(Visit::requestId)
                        .filter(id -> {
                            Placement before = Objects.requireNonNull(
                                            outlook.orders().get(id))
                                    .placement();
                            return before == null || !before.shiftId().equals(route.shiftId());
                        }))
                .collect(Collectors.toSet());
    }
}
