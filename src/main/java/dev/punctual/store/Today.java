package dev.punctual.store;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.Dispatch;
import dev.punctual.planning.Planner;
import java.time.Instant;
import java.util.List;

/** A territory's current plan, with its records and events as they stand at one moment. */
public record Today(PlanHeader header, Plan plan, Problem problem, List<FieldEvent> events, Instant now) {
    public Dispatch dispatch(Planner planner) {
        return planner.dispatch(problem, plan, events, now);
    }
}
