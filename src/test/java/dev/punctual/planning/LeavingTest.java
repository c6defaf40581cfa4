package dev.punctual.planning;

import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.event;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.solve;
import static dev.punctual.planning.reference.Problems.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Moments;
import dev.punctual.model.Break;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.search.SearchListener;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** When technicians set out, and what the length of their days costs. */
class LeavingTest {
    private static final Options PRICED = Options.builder().dutyWeight(0.02).build();

    @Test
    void nobodySetsOutToWaitForTheFirstWindow() {
        Plan plan = solve(problem(List.of(shift("ann", 0)), request("a", 2, 60, "13:00", "14:00")));
        Route route = plan.routes().get(0);
        assertThat(route.start()).isEqualTo(at("08:00"));
        assertThat(route.leaveAt()).isEqualTo(at("12:40"));
        assertThat(route.dutyMinutes()).isEqualTo(100);
        assertThat(visit(plan, "a").arrival().p50()).isEqualTo(at("13:00"));
    }

    @Test
    void lunchBeforeAnAfternoonVisitIsTakenAtHome() {
        Shift.Builder shift = shift("ann", 0).breaks(List.of(new Break(daily("11:30", "13:00"), 30)));
        Plan plan = solve(problem(List.of(shift), request("a", 2, 60, "14:00", "14:30")));
        assertThat(plan.routes().get(0).leaveAt()).isEqualTo(at("13:40"));
    }

    private static Problem morningAndAfternoon(Shift.Builder shift) {
        return problem(List.of(shift), request("a", 1, 60, "08:00", "12:00"), request("b", 2, 60, "14:00", "14:30"));
    }

    @Test
    void withoutAPriceOrACapVisitsKeepTheirEarliestTimes() {
        assertThat(solve(morningAndAfternoon(shift("ann", 0))).routes().get(0).leaveAt())
                .isEqualTo(at("08:00"));
    }

    @Test
    void aCapCountsFromLeaving() {
        Plan plan = solve(morningAndAfternoon(shift("ann", 0).maxDutyMinutes(240.0)));
        assertThat(plan.unassigned()).isEmpty();
        assertThat(plan.routes().get(0).leaveAt()).isEqualTo(at("11:35"));
        assertThat(plan.routes().get(0).dutyMinutes()).isEqualTo(225);
    }

    @Test
    void theMarginBeforeAWindowClosesGivesWayToACap() {
        Plan plan = solve(morningAndAfternoon(shift("ann", 0).maxDutyMinutes(215.0)));

        assertThat(plan.unassigned()).isEmpty();
        assertThat(plan.routes().get(0).leaveAt()).isEqualTo(at("11:45"));
    }

    @Test
    void aPriceOnDutyShortensTheDay() {
        Plan plan = solve(morningAndAfternoon(shift("ann", 0)).withOptions(PRICED));
        assertThat(plan.summary().cost().duration()).isCloseTo(0.02 * 225, within(1e-9));
    }

    @Test
    void leavingLateAddsNoRiskWorthNaming() {
        Problem problem = problem(
                List.of(shift("ann", 0)),
                request("a", 1, 60, "08:00", "13:00").duration(new Moments(60, 20)),
                request("b", 2, 30, "14:00", "14:15"));
        Plan plan = solve(problem.withOptions(PRICED));
        assertThat(plan.routes().get(0).leaveAt()).isBetween(at("11:00"), at("12:15"));
        assertThat(visit(plan, "b").lateProbability()).isLessThan(0.003);
    }

    @Test
    void theLiveViewKeepsTheTimeOfLeaving() {
        Problem problem = morningAndAfternoon(shift("ann", 0)).withOptions(PRICED);
        Plan plan = solve(problem);
        Plan before =
                new Planner().dispatch(problem, plan, List.of(), at("09:00")).live();
        assertThat(before.routes().get(0).leaveAt()).isEqualTo(at("11:35"));
        List<FieldEvent> early = List.of(event(FieldEvent.Type.STARTED, "10:10", "a", "ann"));
        Plan after = new Planner().dispatch(problem, plan, early, at("10:30")).live();
        assertThat(after.routes().get(0).leaveAt()).isEqualTo(at("10:00"));
    }

    @Test
    void aReportedDepartureStandsForTheRestOfTheDay() {
        Problem problem = morningAndAfternoon(shift("ann", 0));
        Plan plan = solve(problem);
        FieldEvent left = event(FieldEvent.Type.ON_THE_WAY, "08:20", "a", "ann");
        FieldEvent started = event(FieldEvent.Type.STARTED, "09:10", "a", "ann");

        Plan stuck = new Planner()
                .dispatch(problem, plan, List.of(left), at("09:00"))
                .live();
        Plan working = new Planner()
                .dispatch(problem, plan, List.of(left, started), at("09:30"))
                .live();

        assertThat(stuck.routes().get(0).leaveAt()).isEqualTo(at("08:20"));
        assertThat(working.routes().get(0).leaveAt()).isEqualTo(at("08:20"));
        assertThat(visit(working, "a").arrival().p50()).isEqualTo(at("08:30"));
    }

    @Test
    void aCapMayTakeSomeOfTheRiskThatTheLimitsAllow() {
        Problem problem = problem(
                List.of(shift("ann", 0).maxDutyMinutes(130.0)),
                request("a", 1, 60, "08:00", "13:00").duration(new Moments(60, 20)),
                request("b", 2, 30, "14:00", "14:15"));

        Plan plan = solve(problem);

        assertThat(plan.unassigned()).isEmpty();
        assertThat(plan.routes().get(0).leaveAt()).isEqualTo(at("12:40"));
    }

    @Test
    void aCancellationLeavesTheAnnouncedTimeAlone() {
        Problem problem = morningAndAfternoon(shift("ann", 0)).withOptions(PRICED);
        List<FieldEvent> events = List.of(event(FieldEvent.Type.CANCELLED, "09:00", "b", null));

        Plan live = new Planner()
                .dispatch(problem, solve(problem), events, at("09:30"))
                .live();

        assertThat(live.routes().get(0).leaveAt()).isEqualTo(at("11:35"));
    }

    @Test
    void nobodySetsOutForAFirstVisitThatWasDropped() {
        Route route = solve(morningAndAfternoon(shift("ann", 0))).routes().get(0);

        assertThat(RouteAssembly.without(route, Set.of("a")).orElseThrow().leaveAt())
                .isEqualTo(at("13:40"));
    }

    @Test
    void moreWorkInTheAfternoonDoesNotPutOffTheMorning() {
        Problem problem = morningAndAfternoon(shift("ann", 0)).withOptions(PRICED);
        Plan published = solve(problem(List.of(shift("ann", 0)), request("a", 1, 60, "08:00", "12:00"))
                .withOptions(PRICED));

        Plan replanned = new Planner()
                .dispatch(problem, published, List.of(), at("07:58"))
                .replan(SearchListener.NONE);

        assertThat(replanned.unassigned()).isEmpty();
        assertThat(replanned.routes().get(0).leaveAt()).isEqualTo(at("08:00"));
    }

    @Test
    void someoneWhoIsWaitingSetsOutForNewWorkAtOnce() {
        Problem problem = morningAndAfternoon(shift("ann", 0)).withOptions(PRICED);
        Plan published = solve(problem(List.of(shift("ann", 0)), request("b", 2, 60, "14:00", "14:30"))
                .withOptions(PRICED));

        Plan replanned = new Planner()
                .dispatch(problem, published, List.of(), at("10:00"))
                .replan(SearchListener.NONE);

        assertThat(visit(replanned, "a").start().p50()).isEqualTo(at("10:10"));
    }

    @Test
    void aDayThatKeepsItsLateStartKeepsItsLunch() {
        Shift.Builder shift = shift("ann", 0).breaks(List.of(new Break(daily("12:00", "13:00"), 30)));
        Problem problem = problem(
                        List.of(shift), request("a", 3, 120, "08:00", "11:00"), request("b", 2, 60, "14:30", "15:00"))
                .withOptions(PRICED);
        Plan plan = solve(problem);
        List<FieldEvent> events = List.of(event(FieldEvent.Type.CANCELLED, "08:30", "b", null));

        Route live = new Planner()
                .dispatch(problem, plan, events, at("09:00"))
                .live()
                .routes()
                .get(0);

        assertThat(live.leaveAt()).isEqualTo(plan.routes().get(0).leaveAt());
        assertThat(live.end().mean()).isAfter(at("13:00"));
        assertThat(live.breaks()).hasSize(1);
    }
}
