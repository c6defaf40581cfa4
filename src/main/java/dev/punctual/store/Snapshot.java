package dev.punctual.store;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.PlanChanges;
import dev.punctual.planning.Planner;
import dev.punctual.search.SearchListener;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a run searches from, with the state of the records that it was read from. */
public final class Snapshot {
    private final Problem problem;
    private final List<Assignment> start;
    private final Basis basis;

    /** Only for a replan. */
    private final @Nullable Today today;

    Snapshot(Problem problem, List<Assignment> start, Basis basis, @Nullable Today today) {
        this.problem = problem;
        this.start = start;
        this.basis = basis;
        this.today = today;
    }

    Problem problem() {
        return problem;
    }

    /** Plans, with the budget laid over the run's options. */
    public Plan search(Planner planner, Options budget, SearchListener listener) {
        Problem limited = problem.withOptions(budget);
        return today == null
                ? planner.solve(limited, start, listener)
                : planner.dispatch(limited, today.plan(), today.events(), today.now())
                        .replan(listener);
    }

    PlanRow toRow(Run run, Plan plan) {
        if (today == null) {
            return new PlanRow(run.territoryId(), run.id(), run.order().horizon(), plan, basis);
        }
        // Work goes on all the time, so only news of a visit that it gives to another shift can outdate a replan.
        Set<String> moved = PlanChanges.between(today.plan(), plan).changes().stream()
                .filter(change -> change.after() != null
                        && (change.before() == null
                                || !change.before()
                                        .shiftId()
                                        .equals(change.after().shiftId())))
                .map(PlanChanges.Change::requestId)
                .collect(Collectors.toSet());
        PlanRow row = new PlanRow(run.territoryId(), run.id(), today.header().horizon(), plan, basis.narrowedTo(moved));
        row.follows(today.header().id(), null);
        return row;
    }
}
