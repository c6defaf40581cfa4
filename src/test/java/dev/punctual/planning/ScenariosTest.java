package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.punctual.distribution.Moments;
import dev.punctual.model.Assignment;
import dev.punctual.model.Break;
import dev.punctual.model.Cost;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Options;
import dev.punctual.model.Penalty;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.Scenario;
import dev.punctual.model.Summary;
import dev.punctual.model.Visit;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.exact.route.RouteBranchAndBound;
import dev.punctual.search.problem.IndexedProblem;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning over scenarios, which are recorded past days. */
class ScenariosTest {
    private static final LocalTime EIGHT = LocalTime.of(8, 0);
    private static final List<Assignment> ROUTE = List.of(new Assignment("t0", List.of("a")));

    private static Problem over(Problem problem, Penalty penalty, List<Scenario> days) {
        return problem.withScenarios(days)
                .withOptions(Options.builder()
                        .objective(Options.Objective.SCENARIOS)
                        .penalty(penalty)
                        .maxLateProbability(1.0)
                        .build());
    }

    private static Scenario day(String id, double factor, Map<String, Double> durations) {
        return new Scenario(id, Map.of(EIGHT, factor), List.of(), durations, 1);
    }

    /** The visit is 30 minutes away and due by 08:40. */
    private static Problem oneVisit() {
        return Problems.problem(List.of(Problems.shift("t", 0)), Problems.request("a", 3, 20, "08:00", "08:40"));
    }

    @Test
    void pricesMeanDurationPlusEachPenalty() {
        // A calm day takes 80 minutes. On the bad one the visit is 20 minutes late, and the route takes 170.
        List<Scenario> days = List.of(day("calm", 1, Map.of()), day("bad", 2, Map.of("a", 50.0)));
        Penalty steps =
                new Penalty(Penalty.Type.PIECEWISE, List.of(new Penalty.Point(5, 0), new Penalty.Point(10, 15)));
        Map.of(Penalty.LINEAR, 10.0, Penalty.QUADRATIC, 200.0, steps, 22.5).forEach((penalty, lateness) -> {
            Plan plan = new Planner().evaluate(over(oneVisit(), penalty, days), ROUTE);
            assertThat(plan.summary().cost()).isEqualTo(new Cost(lateness, 0, 0, 0, 0, 0, 0, 125));
            assertThat(plan.summary().evaluator()).isEqualTo("scenarios");
            assertThat(plan.summary().travelMinutes()).isEqualTo(90);
            Visit visit = Problems.visit(plan, "a");
            assertThat(visit.lateProbability()).isEqualTo(0.5);
            assertThat(visit.start().p90()).isEqualTo(Problems.at("09:00"));
        });
    }

    @Test
    void reportsOnHeldOutDaysWithoutPlanningForThem() {
        Problem problem = over(oneVisit(), Penalty.LINEAR, List.of(day("calm", 1, Map.of()), day("bad", 2, Map.of())))
                .withOptions(
                        Options.builder().heldOut(1).maxLateProbability(0.0).build());
        Summary summary = new Planner().solve(problem).summary();
        assertThat(summary.cost().total()).isEqualTo(80);
        assertThat(summary.heldOut()).isEqualTo(new HeldOut(1, 20, 120, 160));
    }

    @Test
    void aNewPlaceBorrowsTheCongestionOfTheNearestRepresentatives() {
        // Places 0 and 3 are nearest to 1 and 4, between which it took twice as long one way, and 1.5 times the other.
        Scenario day = new Scenario(
                "day",
                Map.of(),
                List.of(
                        new Scenario.Leg(Problems.place(1), Problems.place(4), Map.of(EIGHT, 60.0)),
                        new Scenario.Leg(
                                Problems.place(4), Problems.place(1), Map.of(EIGHT, 30.0, LocalTime.of(10, 40), 60.0)),
                        new Scenario.Leg(Problems.place(1), Problems.place(9), Map.of(EIGHT, 400.0))),
                Map.of(),
                1);
        Plan plan = new Planner().evaluate(over(oneVisit(), Penalty.LINEAR, List.of(day)), ROUTE);
        assertThat(Problems.visit(plan, "a").travelMinutes()).isEqualTo(60);
        assertThat(plan.summary().travelMinutes()).isCloseTo(105, within(1e-9));
    }

    @Test
    void durationsThatNoDayStatesFollowTheirDistribution() {
        Problem problem = Problems.problem(
                List.of(Problems.shift("t", 0)), Problems.request("a", 0, 0).duration(new Moments(60, 30)));
        List<Scenario> days = IntStream.range(0, 400)
                .mapToObj(i -> new Scenario("d" + i, Map.of(), List.of(), Map.of(), 1.5))
                .toList();
        RouteDuration duration = new Planner()
                .evaluate(over(problem, Penalty.LINEAR, days), ROUTE)
                .routes()
                .get(0)
                .duration();
        assertThat(duration.meanMinutes()).isCloseTo(90, within(2.0));
        assertThat(duration.sdMinutes()).isCloseTo(45, within(2.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void branchAndBoundEqualsBruteForce(int customers) {
        for (int seed = 0; seed < (customers < 8 ? 12 : 4); seed++) {
            RandomDays days = new RandomDays(customers, 100L * customers + seed);
            double best = days.best(0, (1 << customers) - 1, new double[] {480, 480, 480, 480}, 0);
            IndexedProblem problem = new IndexedProblem(days.problem());
            Proof proof = new RouteBranchAndBound(problem, (ScenarioCriterion) problem.criterion(), new int[1][0])
                    .prove(new SearchBudget(problem.source().options(), SearchListener.NONE));
            assertThat(proof.plan().cost()).isCloseTo(best, withinPercentage(1e-3));
            assertThat(proof.gap()).isZero();
            Plan plan = new Planner()
                    .solve(days.problem()
                            .withOptions(Options.builder().method("exact").build()));
            assertThat(plan.summary().bound().lowerBound()).isCloseTo(best, withinPercentage(1e-3));
            assertThat(new Planner().solve(days.problem()).summary().cost().total())
                    .isCloseTo(best, withinPercentage(1e-3));
        }
    }

    @Test
    void plansAFleetUnderEveryRule() {
        for (int seed = 0; seed < 10; seed++) {
            // One ordinary day is the problem itself, so the same work is served, and the checker knows the rules.
            Problem plain = RandomProblems.of(seed, 25, 3, false)
                    .withOptions(Options.builder().iterations(1500L).build());
            Problem problem = plain.withScenarios(List.of(day("only", 1, Map.of())))
                    .withOptions(Options.builder()
                            .objective(Options.Objective.SCENARIOS)
                            .build());
            Plan plan = new Planner().solve(problem);
            Plan again = new Planner().evaluate(plain, plan.assignments());
            assertThat(plan.summary().served()).isGreaterThan(5);
            assertThat(again.violations()).isEmpty();
            assertThat(plan.summary().cost().duration())
                    .isCloseTo(
                            again.routes().stream()
                                    .mapToDouble(route -> route.duration().meanMinutes())
                                    .sum(),
                            within(1e-6));
        }
    }

    @Test
    void namesWhatItCannotHonour() {
        List<Scenario> days = List.of(day("calm", 1, Map.of()));
        Problem withBreak = Problems.problem(
                List.of(Problems.shift("t", 0).breaks(List.of(new Break(Problems.daily("11:00", "13:00"), 30)))),
                Problems.request("a", 3, 20));
        assertThatThrownBy(() -> new Planner()
                        .solve(over(withBreak, Penalty.LINEAR, days)
                                .withOptions(Options.builder().method("exact").build())))
                .hasMessageContaining("shifts[id=t0]")
                .hasMessageContaining("breaks");
        assertThatThrownBy(() -> new Planner().solve(over(oneVisit(), Penalty.LINEAR, List.of())))
                .hasMessageContaining("needs at least one");
        assertThatThrownBy(() -> new Planner()
                        .solve(over(oneVisit(), Penalty.LINEAR, days)
                                .withOptions(Options.builder().heldOut(1).build())))
                .hasMessageContaining("options.heldOut");
    }

    /**
     * Four days on roads that break the triangle inequality, with a simulation that is independent of the engine.
     * Customer i is at place i + 1.
     */
    private static final class RandomDays {
        private final double[][] minutes = new double[Problems.PLACES][Problems.PLACES];
        private final double[][] factors = new double[4][2];
        private final double[][] durations;
        private final int[] opens;
        private final Penalty penalty;

        RandomDays(int customers, long seed) {
            RandomGenerator random = new SplittableRandom(seed);
            int longest = seed % 2 == 0 ? 60 : 12;
            Arrays.stream(minutes).forEach(row -> Arrays.setAll(row, to -> random.nextInt(3, longest)));
            Arrays.stream(factors).forEach(day -> Arrays.setAll(day, end -> random.nextDouble(1, 2)));
            durations = Stream.generate(() -> random.doubles(customers, seed % 2 == 0 ? 0 : 20, 45)
                            .toArray())
                    .limit(4)
                    .toArray(double[][]::new);
            opens = random.ints(customers, 0, 3).map(slot -> 480 + 150 * slot).toArray();
            penalty = seed % 3 == 0 ? Penalty.LINEAR : Penalty.QUADRATIC;
        }

        Problem problem() {
            Request.Builder[] requests = IntStream.range(0, opens.length)
                    .mapToObj(i -> Problems.request("r" + i, i + 1, 30, time(opens[i]), time(opens[i] + 90)))
                    .toArray(Request.Builder[]::new);
            List<Scenario> days = IntStream.range(0, 4)
                    .mapToObj(day -> new Scenario(
                            "d" + day,
                            Map.of(EIGHT, factors[day][0], LocalTime.of(16, 0), factors[day][1]),
                            List.of(),
                            IntStream.range(0, opens.length)
                                    .boxed()
                                    .collect(Collectors.toMap(i -> "r" + i, i -> durations[day][i])),
                            1))
                    .toList();
            return over(
                    Problems.problem(List.of(Problems.shift("t", 0)), requests).withTravel(Problems.travel(minutes)),
                    penalty,
                    days);
        }

        private static String time(int minute) {
            return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
        }

        double best(int place, int left, double[] times, double cost) {
            if (left == 0) {
                return cost
                        + IntStream.range(0, 4)
                                        .mapToDouble(day -> arrival(day, place, 0, times[day]))
                                        .map(end -> end - 480 + late(end - 960))
                                        .sum()
                                / 4;
            }
            double best = Double.POSITIVE_INFINITY;
            for (int next = 0; next < opens.length; next++) {
                if ((left >> next & 1) == 1) {
                    double[] later = new double[4];
                    double added = 0;
                    for (int day = 0; day < 4; day++) {
                        double start = Math.max(opens[next], arrival(day, place, next + 1, times[day]));
                        added += late(start - opens[next] - 90) / 4;
                        later[day] = start + durations[day][next];
                    }
                    best = Math.min(best, best(next + 1, left & ~(1 << next), later, cost + added));
                }
            }
            return best;
        }

        private double arrival(int day, int from, int to, double time) {
            return time
                    + minutes[from][to]
                            * (factors[day][0] + (factors[day][1] - factors[day][0]) * Math.min(1, (time - 480) / 480));
        }

        private double late(double by) {
            return Math.pow(Math.max(0, by), penalty.equals(Penalty.LINEAR) ? 1 : 2);
        }
    }
}
