package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.planning.reference.BruteForce;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.planning.reference.Rulebook;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the search's plans with the best ones, found by brute force. */
class OptimalityTest {
    static LongStream certainSeeds() {
        return LongStream.range(0, Long.getLong("seeds", 120));
    }

    static LongStream uncertainSeeds() {
        return LongStream.range(0, Long.getLong("seeds", 120) / 4);
    }

    @ParameterizedTest
    @MethodSource("certainSeeds")
    void equalsBruteForceWithConstantDurations(long seed) {
        assertOptimal(RandomProblems.of(seed, 6, 1 + (int) seed % 2, false), false);
    }

    @ParameterizedTest
    @MethodSource("uncertainSeeds")
    void equalsBruteForceWithRandomDurations(long seed) {
        assertOptimal(RandomProblems.of(seed, 4, 1 + (int) seed % 2, true), true);
    }

    private static void assertOptimal(Problem problem, boolean uncertain) {
        Plan plan = Problems.solve(problem);
        Rulebook rules = new Rulebook(problem);
        List<Request> lost = plan.unassigned().stream()
                .map(request -> rules.request(request.requestId()))
                .toList();

        assertThat(BruteForce.Score.of(lost, plan.summary().cost().total()))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-4, Double.class)
                .isEqualTo(new BruteForce(problem, uncertain).best());
    }
}
