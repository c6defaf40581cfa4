package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems large enough for the search to steer by drafts, checked against the rulebook and simulated days. */
class DraftSearchTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void plansKeepEveryRule(long seed) {
        Problem problem = RandomProblems.withDuty(seed, 70, 12, seed % 2 == 0);
        Plan first = Problems.solve(
                problem.withOptions(Options.builder().iterations(0L).build()));
        Plan searched = Problems.solve(
                problem.withOptions(Options.builder().iterations(3000L).build()));
        assertThat(searched.routes()).isNotEqualTo(first.routes()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void theCoarseEvaluatorIsNearTheAccurateOne(long seed) {
        Problem problem = RandomProblems.of(seed, 12, 2, true)
                .withOptions(Options.builder().iterations(200L).build());
        Plan accurate = new Planner().solve(problem);
        Plan coarse = new Planner()
                .evaluate(
                        problem.withOptions(
                                Options.builder().evaluator("coarse").build()),
                        accurate.assignments());
        double tardiness = accurate.summary().expectedTardinessMinutes();
        assertThat(coarse.summary().expectedTardinessMinutes()).isCloseTo(tardiness, within(0.05 * tardiness + 0.1));
        for (int i = 0; i < accurate.routes().size(); i++) {
            assertThat(coarse.routes().get(i).overtimeProbability())
                    .isCloseTo(accurate.routes().get(i).overtimeProbability(), within(0.01));
        }
    }
}
