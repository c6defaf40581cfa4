package dev.punctual.planning;

import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Moments;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.search.SearchListener;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans with more work than fits, and with less time than the search would like. */
class BacklogTest {
    /** Three days of 480 minutes, and jobs that need no driving. */
    private static Problem backlog(int jobs, IntFunction<Distribution> duration) {
        return problem(
                List.of(shift("ann", 0), shift("ann", 1), shift("bob", 0)),
                IntStream.range(0, jobs)
                        .mapToObj(job -> request("r" + job, 0, 0).duration(duration.apply(job)))
                        .toArray(Request.Builder[]::new));
    }

    @Test
    void amongEquallyUrgentJobsTheShortOnesAreServed() {
        // The 24 jobs of an hour fill the three days exactly.
        assertThat(solve(backlog(72, job -> new Fixed(60 + 50 * (job % 3))))
                        .summary()
                        .served())
                .isEqualTo(24);
    }

    @Test
    void aPlanSaysWhenTheDefaultLimitPacksItsDaysAndOvertimeHasALimitOfItsOwn() {
        Problem problem = backlog(40, job -> new Moments(59, 20));
        Plan packed = solve(problem);
        assertThat(packed.warnings()).singleElement().asString().contains("maxOvertimeProbability");
        Plan careful = solve(problem.withOptions(
                Options.builder().maxOvertimeProbability(0.2).build()));
        assertThat(careful.warnings()).isEmpty();
        assertThat(packed.summary().served()).isEqualTo(24);
        assertThat(careful.summary().served()).isEqualTo(21);
    }

    @Test
    void theFirstPlanIsFinishedHoweverShortTheLimit() {
        Plan plan = solve(backlog(20, job -> new Fixed(60))
                .withOptions(Options.builder().seconds(1e-9).build()));
        assertThat(plan.unassigned()).isEmpty();
    }

    @Test
    void aPlanThatWasCutShortSaysSo() {
        SearchListener stop = new SearchListener() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };
        assertThat(new Planner()
                        .solve(backlog(20, job -> new Fixed(60)), List.of(), stop)
                        .warnings())
                .singleElement()
                .asString()
                .contains("stopped before the first plan was finished", "20 of 20");
    }

    @Test
    void aPlanThatCouldNotBeImprovedSaysSo() {
        Problem problem = backlog(40, job -> new Fixed(60))
                .withOptions(Options.builder().seconds(1e-6).build());

        assertThat(new Planner().solve(problem).warnings())
                .singleElement()
                .asString()
                .contains("time ran out before the first plan could be improved");
    }
}
