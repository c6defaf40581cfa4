package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Gamma;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.planning.reference.BruteForce;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.travel.Travel;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sampling method. */
class SamplingTest {
    private static final Options SAMPLING =
            Options.builder().method("sampling").iterations(400L).build();

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void equalsBruteForceOnSmallProblems(long seed) {
        Problem problem = RandomProblems.of(seed, 4, 2, true);
        assertThat(Problems.solve(problem.withOptions(SAMPLING))
                        .summary()
                        .cost()
                        .total())
                .isCloseTo(new BruteForce(problem, true).best().cost(), within(1e-3));
    }

    @Test
    void holdsTheServiceLevelUnderRandomTravelAndIsRepeatable() {
        RandomGenerator random = new SplittableRandom(1);
        Problem plain = Problems.problem(
                IntStream.range(0, 8)
                        .mapToObj(i -> Problems.shift("t" + i + "-", 0))
                        .toList(),
                IntStream.range(0, 24)
                        .mapToObj(i -> Problems.request("r" + i, random.nextInt(1, 10), 0)
                                .duration(new Gamma(1, 40)))
                        .toArray(Request.Builder[]::new));
        Problem problem = plain.withTravel(new Travel(plain.travel().source(), null, new Gamma(4, 0.25), List.of()))
                .withOptions(Options.builder()
                        .maxLateProbability(0.15)
                        .overtimeWeight(0.0)
                        .travelWeight(1.0)
                        .build())
                .withOptions(SAMPLING);
        Plan plan = new Planner().solve(problem);
        Plan simulated = new Planner()
                .evaluate(
                        problem.withOptions(Options.builder()
                                .evaluator("simulation")
                                .samples(40_000)
                                .build()),
                        plan.assignments());
        assertThat(plan.unassigned()).isEmpty();
        assertThat(simulated.routes())
                .allMatch(route -> route.overtimeProbability() < 0.156)
                .anyMatch(route -> route.overtimeProbability() > 0.08);
        assertThat(new Planner().solve(problem).assignments()).isEqualTo(plan.assignments());
    }
}
