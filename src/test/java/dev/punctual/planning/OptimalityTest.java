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

    @ParameterizedTest
    @MethodSource("uncertainSeeds")
    void equalsBruteForceWithCapsAndPricesOnDuty(long seed) {
        assertOptimal(RandomProblems.withDuty(seed, 4, 1 + (int) seed % 2, false), false);
    }

    @ParameterizedTest
    @MethodSource("uncertainSeeds")
    void equalsBruteForceWithDutyAndRandomDurations(long seed) {
        assertOptimal(RandomProblems.withDuty(seed, 3, 1, true), true);
    }

    @ParameterizedTest
    @MethodSource("certainSeeds")
    void equalsBruteForceWithMissingLegs(long seed) {
        assertOptimal(RandomProblems.sparse(seed, 6, 1), false);
    }

    @ParameterizedTest
    @MethodSource("uncertainSeeds")
    void moreWindowsNeverMakeAPlanWorse(long seed) {
        Problem more = RandomProblems.of(seed, 4, 1, true);
        Problem fewer = more.withRequests(more.requests().stream()
                .map(request -> request.toBuilder()
                        .windows(request.windows().stream().limit(1).toList())
                        .build())
                .toList());
        assertThat(BruteForce.Score.ORDER.compare(score(more, 0), score(fewer, 1e-3)))
                .isNotPositive();
    }

    private static BruteForce.Score score(Problem problem, double extraCost) {
        Plan plan = Problems.solve(problem);
        Rulebook rules = new Rulebook(problem);
        List<Request> lost = plan.unassigned().stream()
                .map(request -> rules.request(request.requestId()))
                .toList();
        return BruteForce.Score.of(lost, plan.summary().cost().total() + extraCost);
    }

    private static void assertOptimal(Problem problem, boolean uncertain) {
        assertThat(score(problem, 0))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-4, Double.class)
                .isEqualTo(new BruteForce(problem, uncertain).best());
    }
}
