package dev.punctual.search.objective;

import dev.punctual.input.Checks;
import dev.punctual.model.Options;
import dev.punctual.model.Penalty;
import dev.punctual.model.Problem;
import dev.punctual.model.Scenario;
import dev.punctual.risk.Criterion;
import dev.punctual.risk.robust.WorstCaseCriterion;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.risk.scenario.ScenarioTravel;
import dev.punctual.travel.Location;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.TravelTimes;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Criterion} for a problem whose objective is not expected lateness. It refuses a problem with
 * features that the objective cannot honour.
 */
public final class CriterionFactory {
    private CriterionFactory() {}

    /**
     * Returns the scenarios that the search plans on, which are all but the held-out ones. Under other objectives there
     * are none.
     */
    public static List<Scenario> training(Problem problem) {
        if (problem.options().objective() != Options.Objective.SCENARIOS) {
            return List.of();
        }
        List<Scenario> all = problem.scenarios();
        int heldOut = Objects.requireNonNullElse(problem.options().heldOut(), 0);
        new Checks()
                .that(!all.isEmpty(), "scenarios", "the scenarios objective needs at least one")
                .throwIfAny();
        Checks checks = new Checks()
                .that(
                        heldOut < all.size(),
                        "options.heldOut",
                        "must leave at least one of the " + all.size() + " scenarios to plan with");
        boolean anyTravel = all.stream().anyMatch(Scenario::hasTravel);
        all.forEach(scenario -> checks.that(
                scenario.hasTravel() || !anyTravel,
                "scenarios[id=" + scenario.id() + "]",
                "has no traffic or legs, though other scenarios have"));
        checks.throwIfAny();
        return all.subList(0, all.size() - heldOut);
    }

    public static @Nullable Criterion of(
            Problem problem, TravelTimes travel, Timeline timeline, ToIntFunction<Location> placeOf) {
        Options options = problem.options();
        if (options.objective() == null || options.objective() == Options.Objective.EXPECTED) {
            return null;
        }
        boolean robust = options.objective() == Options.Objective.ROBUST;
        String cannot = "the " + (robust ? "robust" : "scenarios") + " objective cannot honour ";
        new Checks()
                .that(options.evaluator() == null, "options.evaluator", cannot + "another evaluator")
                .that(travel.spreads().isEmpty(), "travel", cannot + "random travel times (variation or legs)")
                .that(
                        !robust || !travel.dependsOnTime(),
                        "travel",
                        cannot + "traffic, or travel that depends on the time of day")
                .throwIfAny();
        if (robust) {
            return new WorstCaseCriterion(Objects.requireNonNullElse(options.alpha(), 0.5), Objective.beta(options));
        }
        List<Scenario> scenarios = training(problem);
        return new ScenarioCriterion(
                scenarios,
                problem.requests(),
                new ScenarioTravel(scenarios, travel, timeline, placeOf),
                Objects.requireNonNullElse(options.penalty(), Penalty.LINEAR));
    }
}
