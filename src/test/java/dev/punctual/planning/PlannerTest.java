package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.planning.reference.PlanChecker;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import dev.punctual.travel.TrafficProfile;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The planner's general behaviour, apart from any one rule. */
class PlannerTest {
    private final ExecutorService pool = Executors.newFixedThreadPool(2);
    private final Planner planner = new Planner(pool, 3);

    @AfterEach
    void stopPool() {
        pool.shutdownNow();
    }

    static List<String> evaluators() {
        return Planner.evaluatorNames();
    }

    @ParameterizedTest
    @CsvSource({"12, 3, true", "160, 50, false", "160, 50, true"})
    void theSameSeedThreadsAndIterationsGiveTheSameValidPlan(int requests, int technicians, boolean uncertain) {
        Problem problem = RandomProblems.of(1, requests, technicians, uncertain)
                .withOptions(Options.builder().threads(2).build());

        Plan plan = planner.solve(problem);

        new PlanChecker(problem).check(plan);
        assertThat(planner.solve(problem)).isEqualTo(plan);
        // An executor that never gets round to anything leaves all the work to the caller, with the same result.
        assertThat(new Planner(task -> {}, 2).solve(problem)).isEqualTo(plan);
    }

    @ParameterizedTest
    @MethodSource("evaluators")
    void limitsHoldByTheAccurateFiguresWhicheverEvaluatorSteers(String evaluator) {
        TrafficProfile traffic = new TrafficProfile(List.of(
                new TrafficProfile.Point(null, LocalTime.of(9, 0), 1),
                new TrafficProfile.Point(null, LocalTime.of(15, 0), 2)));
        Problem problem = RandomProblems.of(4, 10, 3, true);
        problem = problem.withTravel(problem.travel().withTraffic(traffic))
                .withOptions(Options.builder()
                        .evaluator(evaluator)
                        .samples(200)
                        .stepMinutes(10.0)
                        .iterations(100L)
                        .maxLateProbability(0.1)
                        .maxFailureProbability(0.15)
                        .build());

        Plan plan = Problems.solve(problem);

        assertThat(plan.summary().evaluator()).isEqualTo("accurate");
        assertThat(plan.summary().served()).isGreaterThan(3);
    }

    @Test
    void aWarmStartKeepsWhatStillFitsAndPassesOverTheRest() {
        Problem problem = RandomProblems.of(2, 40, 12, false);
        Plan good = Problems.solve(problem);
        List<Assignment> stale = new ArrayList<>(good.assignments());
        stale.add(new Assignment("gone", List.of("cancelled")));
        Problem noSearch = problem.withOptions(Options.builder().iterations(0L).build());

        assertThat(planner.solve(noSearch, stale, SearchListener.NONE).assignments())
                .isEqualTo(good.assignments());

        List<String> everything = problem.requests().stream().map(Request::id).toList();
        new PlanChecker(problem)
                .check(planner.solve(noSearch, List.of(new Assignment("t0-0", everything)), SearchListener.NONE));
    }

    @Test
    void aCancelEndsADayLongSearchWithItsBestPlan() {
        Problem problem = RandomProblems.of(3, 160, 50, true)
                .withOptions(Options.builder()
                        .seconds(86_400.0)
                        .idleIterations(1_000_000_000_000L)
                        .build());
        List<Progress> reports = Collections.synchronizedList(new ArrayList<>());

        Plan plan = planner.solve(problem, List.of(), new SearchListener() {
            @Override
            public boolean cancelled() {
                return reports.size() >= 2;
            }

            @Override
            public void progress(Progress progress) {
                reports.add(progress);
            }
        });

        new PlanChecker(problem).check(plan);
        assertThat(plan.summary().unserved())
                .isEqualTo(reports.get(reports.size() - 1).unserved());
    }

    @Test
    void aCancelDuringConstructionSaysWhatWasNotTried() {
        Problem problem = Problems.problem(List.of(Problems.shift("a", 0)), Problems.request("r", 1, 10));
        Plan plan = planner.solve(problem, List.of(), new SearchListener() {
            @Override
            public boolean cancelled() {
                return true;
            }
        });
        assertThat(Problems.reasons(plan)).isEqualTo(Map.of("r", Unassigned.Reason.NOT_PLANNED));
    }

    @Test
    void aSmallProblemStopsWhenItNoLongerImproves() {
        List<Progress> reports = new ArrayList<>();
        planner.solve(
                RandomProblems.of(5, 5, 2, true)
                        .withOptions(
                                Options.builder().iterations(1_000_000_000L).build()),
                List.of(),
                new SearchListener() {
                    @Override
                    public void progress(Progress progress) {
                        reports.add(progress);
                    }
                });
        assertThat(reports.get(reports.size() - 1).iterations()).isLessThan(50_000);
    }

    @Test
    void nothingToDoOrNobodyToDoItIsStillAPlan() {
        assertThat(Problems.solve(Problems.problem(List.of(Problems.shift("a", 0))))
                        .routes())
                .isEmpty();
        assertThat(Problems.solve(Problems.problem(List.of(), Problems.request("r", 1, 10, "08:00", "09:00")))
                        .summary()
                        .unserved())
                .isEqualTo(1);
    }

    @Test
    void anUnknownEvaluatorIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(
                        () -> Planner.check(Options.builder().evaluator("guess").build()))
                .hasMessageContainingAll("options.evaluator", "sweep", "'guess'");
    }
}
