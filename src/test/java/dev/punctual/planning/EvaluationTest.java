package dev.punctual.planning;

import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.place;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.shift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.PhaseType;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Assignment;
import dev.punctual.model.Break;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Violation.Rule;
import dev.punctual.model.Window;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Evaluating given routes: their figures, and the rules that they break. */
class EvaluationTest {
    private final Planner planner = new Planner();

    @Test
    void listsEveryRuleThatADispatchersPlanBreaks() {
        double[][] minutes = Problems.line();
        minutes[1][2] = TravelMatrix.UNREACHABLE;
        Shift.Builder tight = shift("a", 0)
                .capacity(Map.of("kg", 1.0))
                .maxVisits(2)
                .maxTravelMinutes(5.0)
                .maxDutyMinutes(60.0);
        Shift.Builder paused = shift("b", 0).breaks(List.of(new Break(daily("12:00", "12:30"), 30)));
        Problem problem = problem(
                List.of(tight, paused),
                request("skill", 1, 200)
                        .skills(Map.of("gas", 1))
                        .demand(Map.of("kg", 2.0))
                        .after(Set.of("late")),
                request("excluded", 2, 200).excludedTechnicians(Set.of("a")),
                request("late", 2, 200, "08:00", "09:00"),
                request("pinned", 0, 10).pin(new Pin("a", null)),
                request("tuesday", 0, 10).windows(List.of(new Window.Dated(at(-6, "08:00"), at(-6, "09:00")))),
                request("forgotten", 0, 10));

        Plan plan = planner.evaluate(
                problem.withTravel(Problems.travel(minutes))
                        .withOptions(
                                Options.builder().maxFailureProbability(0.5).build()),
                List.of(
                        new Assignment("a0", List.of("skill", "excluded", "late")),
                        new Assignment("b0", List.of("pinned", "tuesday"))));

        assertThat(plan.violations())
                .extracting(Violation::rule, Violation::shiftId, Violation::requestId)
                .containsExactlyInAnyOrder(
                        tuple(Rule.SKILL, "a0", "skill"),
                        tuple(Rule.PRECEDENCE, "a0", "skill"),
                        tuple(Rule.TECHNICIAN, "a0", "excluded"),
                        tuple(Rule.UNREACHABLE, "a0", "excluded"),
                        tuple(Rule.LATE_PROBABILITY, "a0", "late"),
                        tuple(Rule.OVERTIME_PROBABILITY, "a0", null),
                        tuple(Rule.CAPACITY, "a0", null),
                        tuple(Rule.MAX_VISITS, "a0", null),
                        tuple(Rule.MAX_TRAVEL, "a0", null),
                        tuple(Rule.MAX_DUTY, "a0", null),
                        tuple(Rule.FAILURE_PROBABILITY, "a0", null),
                        tuple(Rule.PIN, "b0", "pinned"),
                        tuple(Rule.WINDOW, "b0", "tuesday"),
                        tuple(Rule.FAILURE_PROBABILITY, "b0", null));
        assertThat(Problems.reasons(plan)).isEqualTo(Map.of("forgotten", Unassigned.Reason.NOT_PLANNED));
    }

    @Test
    void refusesUnknownAndRepeatedIds() {
        Problem problem = problem(List.of(shift("a", 0)), request("r", 1, 10));
        List<Assignment> routes =
                List.of(new Assignment("a0", List.of("r", "r", "x")), new Assignment("a9", List.of()));

        assertThatThrownBy(() -> planner.evaluate(problem, routes))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.errors())
                                .extracting(InputError::path)
                                .containsExactly(
                                        "routes[0].visits[1].requestId",
                                        "routes[0].visits[2].requestId",
                                        "routes[1].shiftId"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSolvedPlanEvaluatesToItsOwnFigures(long seed) {
        Problem problem = RandomProblems.of(seed, 15, 4, true);
        Plan plan = Problems.solve(problem);

        Plan evaluated = planner.evaluate(problem, plan.assignments());

        assertThat(evaluated.routes()).isEqualTo(plan.routes());
        assertThat(evaluated.summary()).isEqualTo(plan.summary());
    }

    @Test
    void aNamedEvaluatorGivesTheFiguresAndThePlanSaysSo() {
        Problem problem = problem(List.of(shift("a", 0)), request("r", 0, 0).duration(new Moments(400, 100)));
        List<Assignment> routes = List.of(new Assignment("a0", List.of("r")));

        Summary onMeans = planner.evaluate(
                        problem.withOptions(Options.builder().evaluator("mean").build()), routes)
                .summary();

        assertThat(onMeans.evaluator()).isEqualTo("mean");
        assertThat(onMeans.expectedTardinessMinutes()).isZero();
        assertThat(planner.evaluate(problem, routes).summary().expectedTardinessMinutes())
                .isGreaterThan(10);
    }

    /** Section 2.3 of Gomez et al.: a route of two customers on which every leg and job is random. */
    @ParameterizedTest
    @CsvSource({"50, 0.79875", "75, 0.94674"})
    void theRouteOfGomezEtAlHasItsPublishedDistribution(int limit, double onTime) {
        PhaseType between = new HyperErlang(
                0,
                List.of(
                        new HyperErlang.Branch(0.68, 2, 0.3),
                        new HyperErlang.Branch(0.31, 1, 0.05),
                        new HyperErlang.Branch(0.01, 1, 0.01)));
        List<Travel.Leg> legs = List.of(
                new Travel.Leg("p0", "p1", HyperErlang.erlang(0, 1, 0.1)),
                new Travel.Leg("p1", "p2", between),
                new Travel.Leg("p2", "p0", HyperErlang.erlang(0, 2, 0.4)));
        Problem problem = problem(
                List.of(Shift.builder("s", "a", at("08:00"), at("08:00").plusSeconds(60L * limit), place(0))),
                request("one", 1, 0).duration(HyperErlang.erlang(0, 1, 0.2)),
                request("two", 2, 0)
                        .duration(new HyperErlang(
                                0, List.of(new HyperErlang.Branch(0.5, 1, 0.1), new HyperErlang.Branch(0.5, 1, 0.5)))));

        Route route = planner.evaluate(
                        problem.withTravel(new Travel(problem.travel().source(), null, null, legs)),
                        List.of(new Assignment("s", List.of("one", "two"))))
                .routes()
                .get(0);

        assertThat(route.duration().meanMinutes()).isCloseTo(37.7333, within(1e-4));
        assertThat(route.duration().sdMinutes()).isCloseTo(Math.sqrt(561.162), within(2e-3));
        assertThat(1 - route.failureProbability()).isCloseTo(onTime, within(1e-5));
    }
}
