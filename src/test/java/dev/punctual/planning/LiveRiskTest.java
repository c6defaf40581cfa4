package dev.punctual.planning;

import static dev.punctual.model.FieldEvent.Type.CANCELLED;
import static dev.punctual.model.FieldEvent.Type.FINISHED;
import static dev.punctual.model.FieldEvent.Type.ON_THE_WAY;
import static dev.punctual.model.FieldEvent.Type.STARTED;
import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.event;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.reasons;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.routes;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.model.Assignment;
import dev.punctual.model.Break;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Problem;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.planning.reference.Problems;
import dev.punctual.search.SearchListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The times and risks of a plan during its day, as reports come in from the field. */
class LiveRiskTest {
    private static final HyperErlang TWO_HUMPS =
            new HyperErlang(10, List.of(new HyperErlang.Branch(0.7, 4, 0.15), new HyperErlang.Branch(0.3, 6, 0.05)));
    private static final HyperErlang USUAL = HyperErlang.erlang(5, 3, 0.06);

    /** Three jobs at places 1, 2 and 4. */
    private static Problem day(Shift.Builder shift) {
        return problem(
                List.of(shift),
                request("a", 1, 0, "08:00", "09:00").duration(TWO_HUMPS),
                request("b", 2, 0, "09:00", "10:15").duration(USUAL),
                request("c", 4, 0, "10:30", "11:30").duration(USUAL));
    }

    private static Plan live(Problem problem, String now, FieldEvent... events) {
        Plan plan = new Planner().evaluate(problem, List.of(new Assignment("t0", List.of("a", "b", "c"))));
        return new Planner().dispatch(problem, plan, List.of(events), at(now)).live();
    }

    private static Plan live(String now, FieldEvent... events) {
        return live(day(shift("t", 0)), now, events);
    }

    @Test
    void beforeTheDayItIsThePlan() {
        Plan plan = Problems.solve(day(shift("t", 0)));
        assertThat(live("06:00").routes()).isEqualTo(plan.routes());
    }

    @Test
    void aJobThatHasRunFor70MinutesAgreesWithConditionalSimulation() {
        Plan live = live("09:20", event(STARTED, "08:10", "a", "t"));
        RandomGenerator random = new SplittableRandom(1);
        int days = 0;
        double[] late = new double[2];
        double lateMinutes = 0;
        while (days < 200_000) {
            double first = TWO_HUMPS.sample(random);
            if (first > 70) {
                days++;
                // Minutes since 08:00.
                double second = 10 + first + 10;
                double third = second + USUAL.sample(random) + 20;
                late[0] += second > 135 ? 1 : 0;
                late[1] += third > 210 ? 1 : 0;
                lateMinutes += Math.max(0, third - 210);
            }
        }
        assertThat(visit(live, "b").lateProbability()).isCloseTo(late[0] / days, within(0.004));
        assertThat(visit(live, "c").lateProbability()).isCloseTo(late[1] / days, within(0.004));
        assertThat(visit(live, "c").expectedLateMinutes()).isCloseTo(lateMinutes / days, within(0.4));
        assertThat(visit(live, "a").state()).isEqualTo(Visit.State.STARTED);
        assertThat(visit(live, "a").start().p50()).isEqualTo(at("08:10"));
        assertThat(visit(live, "a").end().p10()).isAfter(at("09:20"));
    }

    @Test
    void eventsMayComeTwiceAndInAnyOrder() {
        List<FieldEvent> events = new ArrayList<>(List.of(
                event(ON_THE_WAY, "08:00", "a", "t"),
                event(STARTED, "08:12", "a", "t"),
                event(FINISHED, "09:30", "a", "t"),
                event(ON_THE_WAY, "09:35", "b", "t"),
                event(STARTED, "09:46", "b", "t")));
        Plan inOrder = live("10:00", events.toArray(FieldEvent[]::new));
        events.addAll(List.copyOf(events));
        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(events, new Random(seed));
            assertThat(live("10:00", events.toArray(FieldEvent[]::new))).isEqualTo(inOrder);
        }
        assertThat(inOrder.routes().get(0).visits())
                .extracting(Visit::state)
                .containsExactly(Visit.State.FINISHED, Visit.State.STARTED, Visit.State.PLANNED);
    }

    @Test
    void aTechnicianOnTheWayArrivesAfterTheDriveButNotBeforeNow() {
        FieldEvent[] events = {event(FINISHED, "09:30", "a", "t"), event(ON_THE_WAY, "09:40", "b", "t")};
        assertThat(visit(live("09:45", events), "b").start().p50()).isEqualTo(at("09:50"));
        assertThat(visit(live("10:20", events), "b").start().p50()).isEqualTo(at("10:20"));
        assertThat(visit(live("10:20", events), "b").expectedLateMinutes()).isCloseTo(5, within(1e-9));
        // With no report of leaving, they left when they were free.
        assertThat(visit(live("09:35", events), "b").start().p50()).isEqualTo(at("09:40"));
    }

    @Test
    void aLaterStartEndsAJobWhoseEndWasNeverReported() {
        Plan live = live("10:00", event(STARTED, "08:10", "a", "t"), event(STARTED, "09:30", "b", "t"));
        assertThat(visit(live, "a").end().p50()).isEqualTo(at("09:20"));
    }

    @Test
    void aCancelledVisitLeavesItsRoute() {
        Plan live = live("08:30", event(STARTED, "08:10", "a", "t"), event(CANCELLED, "08:20", "b", null));
        assertThat(routes(live)).containsEntry("t0", List.of("a", "c"));
        assertThat(live.unassigned()).isEmpty();
    }

    @Test
    void aShiftWithNoReportRunsToPlan() {
        assertThat(live("09:30").routes().get(0).visits())
                .extracting(Visit::state)
                .containsExactly(Visit.State.UNREPORTED, Visit.State.UNREPORTED, Visit.State.PLANNED);
    }

    @Test
    void aJobPastAllThatItsDistributionAllowsStillGetsFigures() {
        Problem problem =
                problem(List.of(shift("t", 0)), request("a", 1, 30), request("b", 2, 30), request("c", 3, 30));
        Plan live = live(problem, "17:00", event(STARTED, "08:10", "a", "t"));
        // A quarter of its mean again, two more jobs, and 50 minutes of driving, an hour after the shift's end.
        assertThat(live.routes().get(0).expectedOvertimeMinutes()).isCloseTo(60 + 7.5 + 60 + 50, within(0.01));
    }

    @Test
    void aBreakIsDueUntilAGapHasHeldIt() {
        Problem problem = day(shift("t", 0).breaks(List.of(new Break(daily("09:00", "11:00"), 30))));
        FieldEvent first = event(FINISHED, "09:00", "a", "t");
        assertThat(live(problem, "09:50", first, event(STARTED, "09:45", "b", "t"))
                        .routes()
                        .get(0)
                        .breaks())
                .extracting(PlannedBreak::afterVisits)
                .containsExactly(1);
        assertThat(live(problem, "09:50", first, event(STARTED, "09:12", "b", "t"))
                        .routes()
                        .get(0)
                        .breaks())
                .extracting(PlannedBreak::afterVisits)
                .containsExactly(2);
    }

    @Test
    void whatAShiftLeftUndoneIsListedOnceItIsOver() {
        Plan live = live("20:00", event(STARTED, "08:10", "a", "t"), event(FINISHED, "09:00", "a", "t"));
        assertThat(reasons(live)).containsOnlyKeys("b", "c");
        assertThat(live.routes().get(0).end().p50()).isEqualTo(at("09:10"));
    }

    @Test
    void aTechnicianWhoStoodIdleLeavesWhenTheVisitIsGivenToThem() {
        Problem problem = problem(List.of(shift("t", 0).openEnd(true)), request("a", 1, 30), request("new", 5, 30));
        Plan morning = new Planner().evaluate(problem, List.of(new Assignment("t0", List.of("a"))));
        List<FieldEvent> events = List.of(event(FINISHED, "08:40", "a", "t"));
        Plan replanned =
                new Planner().dispatch(problem, morning, events, at("11:00")).replan(SearchListener.NONE);
        Plan live =
                new Planner().dispatch(problem, replanned, events, at("11:05")).live();
        assertThat(visit(live, "new").start().p50()).isEqualTo(at("11:40"));
    }

    @Test
    void aJobThatRunsIntoTheNextShiftHoldsItUp() {
        Problem problem = problem(
                List.of(
                        Shift.builder("am", "t", at("08:00"), at("12:00"), Problems.place(0)),
                        Shift.builder("pm", "t", at("12:00"), at("17:00"), Problems.place(0))),
                request("a", 1, 60),
                request("b", 2, 30, "12:00", "12:30"));
        Plan plan = new Planner()
                .evaluate(problem, List.of(new Assignment("am", List.of("a")), new Assignment("pm", List.of("b"))));
        Plan live = new Planner()
                .dispatch(problem, plan, List.of(event(STARTED, "11:30", "a", "t")), at("12:01"))
                .live();
        assertThat(visit(live, "b").start().p50()).isEqualTo(at("12:40"));
    }

    @Test
    void anOutageEndsADriveButNotAJobAndWorkGoesOnAfterIt() {
        Plan onTheWay = live("08:07", event(ON_THE_WAY, "08:00", "a", "t"), FieldEvent.out("t", at("08:05"), null));
        assertThat(reasons(onTheWay)).containsOnlyKeys("a", "b", "c");

        Plan back = live("08:25", event(STARTED, "08:10", "a", "t"), FieldEvent.out("t", at("08:20"), at("08:30")));
        assertThat(routes(back)).containsEntry("t0", List.of("a", "b", "c"));
        assertThat(back.violations()).extracting(Violation::rule).doesNotContain(Violation.Rule.MAX_VISITS);
    }

    @Test
    void nothingIsPresumedOfTheTimeBeforeAShiftThatWasPutOff() {
        Problem problem = day(shift("t", 0));
        Plan plan = Problems.solve(problem);
        Problem later = day(Shift.builder("t0", "t", at("12:00"), at("16:00"), Problems.place(0)));
        assertThat(visit(
                                new Planner()
                                        .dispatch(later, plan, List.of(), at("10:30"))
                                        .live(),
                                "a")
                        .lateProbability())
                .isEqualTo(1);
    }

    @Test
    void aNewRequestIsJudgedBesideTheWorkInHand() {
        Problem problem = day(shift("t", 0));
        Problem more = problem.withRequests(Stream.concat(
                        problem.requests().stream(),
                        Stream.of(request("new", 1, 10).build()))
                .toList());
        Plan live = live(more, "08:30", event(STARTED, "08:10", "a", "t"));
        assertThat(reasons(live)).containsOnly(entry("new", Unassigned.Reason.NOT_PLANNED));
    }
}
