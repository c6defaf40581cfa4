package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.ThreePoint;
import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Summary;
import dev.punctual.model.Window;
import dev.punctual.planning.reference.Permutations;
import dev.punctual.planning.reference.Problems;
import dev.punctual.search.exact.Proof;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import java.time.LocalTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning against the worst case of job overruns. */
class RobustTest {
    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    private static Request.Builder job(
            String id, int place, double estimate, double worst, String earliest, String latest) {
        return Problems.request(id, place, 0, earliest, latest).duration(new ThreePoint(estimate, estimate, worst));
    }

    private static Problem robust(Problem problem, double alpha, double beta) {
        return problem.withOptions(Options.builder()
                .objective(Options.Objective.ROBUST)
                .alpha(alpha)
                .beta(beta)
                .maxLateProbability(1.0)
                .build());
    }

    @Test
    void aWaitMovesTheWorstOverrunToALaterJob() {
        // The budget is 60 minutes. Spent on a, the wait for b absorbs it; spent on b, it makes c 50 minutes late.
        Problem problem = Problems.problem(
                List.of(Problems.shift("t", 0)),
                job("a", 1, 30, 90, "08:00", "09:00"),
                job("b", 2, 30, 90, "11:00", "12:00"),
                job("c", 3, 30, 30, "08:00", "11:50"));
        Plan plan = new Planner()
                .evaluate(robust(problem, 0.5, 0.6), List.of(new Assignment("t0", List.of("a", "b", "c"))));
        assertThat(plan.summary().worstCaseLateMinutes()).isCloseTo(50, within(1e-9));
        assertThat(plan.summary().cost().total()).isCloseTo(0.6 * 50 + 0.4 * 60, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWorstCaseIsThatOfEnumeration(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (int round = 0; round < 10; round++) {
            Problem problem = robust(random(random, random.nextInt(1, 9), 1), random.nextDouble(0, 1.2), 0.7);
            List<Request> order = problem.requests();
            Plan plan = new Planner()
                    .evaluate(
                            problem,
                            List.of(new Assignment(
                                    "t0-0", order.stream().map(Request::id).toList())));
            assertThat(plan.summary().cost().total()).isCloseTo(cost(problem, order), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void bothMethodsFindTheBestOfAllPlans(long seed) {
        Problem problem = robust(random(new SplittableRandom(seed), 6, 2), 0.15 * seed, 0.8);
        double best = Permutations.of(problem.requests())
                .flatMapToDouble(order -> IntStream.rangeClosed(0, order.size())
                        .mapToDouble(cut ->
                                cost(problem, order.subList(0, cut)) + cost(problem, order.subList(cut, order.size()))))
                .min()
                .orElseThrow();
        assertThat(new Planner().solve(problem).summary().cost().total()).isCloseTo(best, within(1e-6));
        Summary exact = new Planner()
                .solve(problem.withOptions(Options.builder().method("exact").build()))
                .summary();
        assertThat(exact.cost().total()).isCloseTo(best, within(1e-6));
        assertThat(exact.bound().optimal()).isTrue();
        Proof fromNothing = ExactTest.proveFromNothing(problem);
        assertThat(fromNothing.plan().cost()).isCloseTo(best, within(1e-6));
    }

    @Test
    void aTechnicianStartsAtTheCurrentJobAndEndsAnywhere() {
        Problem problem = Problems.problem(
                List.of(Problems.shift("t", 0).openEnd(true)),
                job("current", 0, 20, 80, "08:00", "08:00")
                        .pin(new Pin("t", Problems.at("08:00")))
                        .maxLateProbability(0.0),
                job("next", 3, 30, 30, "08:00", "09:00"));
        Plan plan = new Planner().solve(robust(problem, 1, 0.5));
        assertThat(Problems.routes(plan)).containsEntry("t0", List.of("current", "next"));
        assertThat(plan.summary().worstCaseLateMinutes()).isEqualTo(50);
        assertThat(plan.summary().travelMinutes()).isEqualTo(30);
    }

    @Test
    void refusesTraffic() {
        Problem problem = robust(random(new SplittableRandom(1), 3, 1), 0.5, 0.5);
        Travel travel = problem.travel()
                .withTraffic(new TrafficProfile(List.of(new TrafficProfile.Point(null, LocalTime.NOON, 2))));
        assertThatThrownBy(() -> new Planner().solve(problem.withTravel(travel)))
                .hasMessageContaining("robust objective cannot honour traffic");
    }

    private static Problem random(RandomGenerator random, int requests, int technicians) {
        return Problems.problem(
                IntStream.range(0, technicians)
                        .mapToObj(i -> Problems.shift("t" + i + "-", 0))
                        .toList(),
                IntStream.range(0, requests)
                        .mapToObj(i -> {
                            LocalTime opens = LocalTime.of(8, 0)
                                    .plusMinutes(random.nextInt(3) == 0 ? 0 : 75L * i + random.nextInt(60));
                            int estimate = random.nextInt(5, 40);
                            int worst = estimate + (random.nextInt(5) == 0 ? 0 : random.nextInt(120));
                            return job(
                                            "r" + i,
                                            random.nextInt(4),
                                            estimate,
                                            worst,
                                            opens.toString(),
                                            opens.plusMinutes(random.nextInt(60))
                                                    .toString())
                                    .latenessWeight(random.nextInt(4));
                        })
                        .toArray(Request.Builder[]::new));
    }

    /** Over every vertex of the uncertainty set: some jobs overrun fully, and one more takes what is left. */
    private static double cost(Problem problem, List<Request> order) {
        List<ThreePoint> jobs =
                order.stream().map(request -> (ThreePoint) request.duration()).toList();
        double budget = problem.options().alpha()
                * jobs.stream()
                        .mapToDouble(job -> job.maxMinutes() - job.likelyMinutes())
                        .sum();
        double worst = 0;
        for (int full = 0; full < 1 << jobs.size(); full++) {
            double[] minutes = new double[jobs.size()];
            double left = budget;
            for (int i = 0; i < minutes.length; i++) {
                minutes[i] = (full >> i & 1) == 1
                        ? jobs.get(i).maxMinutes()
                        : jobs.get(i).likelyMinutes();
                left -= minutes[i] - jobs.get(i).likelyMinutes();
            }
            for (int part = 0; part < minutes.length && left >= 0; part++) {
                double[] vertex = minutes.clone();
                vertex[part] = Math.min(jobs.get(part).maxMinutes(), vertex[part] + left);
                worst = Math.max(worst, play(order, vertex, problem.options().beta()));
            }
        }
        return worst;
    }

    private static double play(List<Request> order, double[] minutes, double beta) {
        double time = 480;
        double cost = 0;
        int place = 0;
        for (int i = 0; i < minutes.length; i++) {
            Window.Daily window = (Window.Daily) order.get(i).windows().get(0);
            int next = Integer.parseInt(order.get(i).location().id().substring(1));
            time = Math.max(
                    time + 10 * Math.abs(next - place), window.earliestStart().toSecondOfDay() / 60.0);
            cost += (1 - beta) * 10 * Math.abs(next - place)
                    + beta
                            * order.get(i).latenessWeight()
                            * Math.max(0, time - window.latestStart().toSecondOfDay() / 60.0);
            time += minutes[i];
            place = next;
        }
        return cost + (1 - beta) * 10 * place + beta * Math.max(0, time + 10 * place - 960);
    }
}
