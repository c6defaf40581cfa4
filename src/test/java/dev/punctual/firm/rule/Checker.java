package dev.punctual.firm.rule;

import dev.punctual.firm.Listing;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks every invariant after a step, and that refusals and stored plans leave things as they are. */
public final class Checker extends Rule {

    private final List<Rule> rules;
    private final Function<UUID, Plan> storedPlans;
    private final Map<UUID, Listing> firstRead = new HashMap<>();
    private final List<UUID> planIds = new ArrayList<>();
    private int steps;

    public Checker(Truth truth, Function<UUID, Plan> storedPlans) {
        super("storage", truth);
        this.storedPlans = storedPlans;
        // Statuses come first, as the other rules rely on them.
        rules = List.of(
                new FieldRule(truth),
                new ClockRule(truth),
                new PlaceRule(truth),
                new PromiseRule(truth),
                new HoldRule(truth),
                new DraftRule(truth),
                new ViewpointRule(truth),
                new RouteRule(truth),
                new LearningRule(truth));
    }

    @Override
    public void check(Step step) {
        require(step.refusal == null || step.before.isSameAs(step.after), "a refused call changed something");
        rules.forEach(rule -> rule.check(step));
        steps++;
        if (step.hasPublished()) {
            read(step.after.currentPlanId());
            Stream.ofNullable(step.before.currentPlanId()).forEach(this::read);
            read(planIds.get(steps % planIds.size()));
        }
    }

    private void read(UUID planId) {
        Listing plan = Listing.of(storedPlans.apply(planId));
        Listing first = firstRead.putIfAbsent(planId, plan);
        if (first == null) {
            planIds.add(planId);
            long listed = Stream.concat(plan.stops().keySet().stream(), plan.unassigned().keySet().stream())
                    .distinct()
                    .count();
            require(
                    listed
                            == Stop.all(plan.plan()).size()
                                    + plan.plan().unassigned().size(),
                    "a plan lists a request twice",
                    planId);
        }
        require(first == null || first.isSameAs(plan), "a stored plan has changed", planId);
    }
}
