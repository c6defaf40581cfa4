package dev.punctual.planning;

import static dev.punctual.planning.reference.Problems.MONDAY;
import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.place;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.reasons;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.routes;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.solve;
import static dev.punctual.planning.reference.Problems.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Moments;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.reference.Problems;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small problems that each show how one planning rule works. */
class RulesTest {
    private static final List<Shift.Builder> TWO = List.of(shift("a", 0), shift("b", 0));

    @Test
    void aSkillIsNeededAtItsLevel() {
        List<Technician> technicians =
                List.of(new Technician("a", null, Map.of("gas", 1)), new Technician("b", null, Map.of("gas", 2)));
        Plan plan = solve(problem(technicians, TWO, request("r", 1, 30).skills(Map.of("gas", 2))));
        assertThat(routes(plan)).containsOnlyKeys("b0");
    }

    @Test
    void aPreferredTechnicianIsWorthThePreferenceCostAndNoMore() {
        // b lives at place 9, so serving place 1 costs 0.1 x (160 - 20) = 14 more.
        List<Shift.Builder> shifts =
                List.of(shift("a", 0), Shift.builder("b0", "b", at("08:00"), at("16:00"), place(9)));
        Problem problem = problem(shifts, request("r", 1, 30).preferredTechnicians(Set.of("b")));

        Plan plan = solve(problem);
        assertThat(routes(plan)).containsOnlyKeys("a0");
        assertThat(plan.summary().cost().preferences()).isEqualTo(10);
        assertThat(routes(solve(problem.withOptions(
                        Options.builder().preferenceCost(15.0).build()))))
                .containsOnlyKeys("b0");
    }

    @Test
    void theMostSpecificDurationWins() {
        ServiceType type = new ServiceType("repair", null, Map.of(), new Fixed(40), Map.of("a", new Fixed(30)));
        Problem base = problem(TWO);
        List<Request> requests = List.of(
                Request.builder("type", place(0))
                        .serviceType("repair")
                        .pin(new Pin("b", null))
                        .build(),
                Request.builder("typeAndTechnician", place(0))
                        .serviceType("repair")
                        .pin(new Pin("a", null))
                        .build(),
                request("own", 0, 20)
                        .serviceType("repair")
                        .pin(new Pin("a", null))
                        .build(),
                request("ownAndTechnician", 0, 20)
                        .technicianDurations(Map.of("a", new Fixed(10)))
                        .pin(new Pin("a", null))
                        .build());

        Plan plan = solve(new Problem(
                base.timeZone(),
                base.technicians(),
                base.shifts(),
                List.of(type),
                requests,
                base.travel(),
                base.options()));

        assertThat(requests.stream()
                        .map(request -> visit(plan, request.id()))
                        .map(visit -> Duration.between(
                                        visit.start().mean(), visit.end().mean())
                                .toMinutes()))
                .containsExactly(40L, 30L, 20L, 10L);
    }

    @Test
    void thePlanPromisesTheSaferOfTwoWindows() {
        Plan plan = solve(problem(
                List.of(shift("a", 0)),
                request("first", 0, 0, "08:00", "08:00").duration(new Moments(60, 30)),
                request("second", 0, 30).windows(List.of(daily("09:00", "09:10"), daily("12:00", "13:00")))));
        assertThat(visit(plan, "second").window()).isEqualTo(new Window.Dated(at("12:00"), at("13:00")));
    }

    @Test
    void theHeavierLatenessWeightGoesFirst() {
        Plan plan = solve(problem(
                List.of(shift("a", 0)),
                request("light", 0, 0, "08:00", "09:30").duration(new Moments(60, 30)),
                request("heavy", 0, 0, "08:00", "09:30")
                        .duration(new Moments(60, 35))
                        .latenessWeight(5)));
        assertThat(routes(plan).get("a0")).containsExactly("heavy", "light");
    }

    @Test
    void overtimeHasItsOwnWeight() {
        Problem problem =
                problem(List.of(shift("a", 0)), request("r", 0, 0).duration(HyperErlang.erlang(420, 1, 1 / 60.0)));
        Plan plan =
                solve(problem.withOptions(Options.builder().overtimeWeight(3.0).build()));

        assertThat(plan.routes().get(0).expectedOvertimeMinutes()).isCloseTo(60 / Math.E, within(1e-5));
        assertThat(plan.summary().cost().overtime()).isCloseTo(180 / Math.E, within(1e-4));
    }

    @Test
    void anOptionalRequestNeverDisplacesARequiredOne() {
        Plan plan = solve(problem(
                List.of(shift("a", 0)),
                request("extra", 1, 400).optional(true).priority(1000),
                request("needed", 1, 400)));
        assertThat(reasons(plan)).isEqualTo(Map.of("extra", Unassigned.Reason.DISPLACED));
    }

    @Test
    void aRequestsOwnLimitReplacesTheGeneralOne() {
        // After the first job, the second is late with probability exp(-2) = 0.135.
        Function<Double, Plan> withLimit = limit -> solve(problem(
                List.of(shift("a", 0)),
                request("first", 0, 0, "08:00", "08:00")
                        .duration(HyperErlang.erlang(0, 1, 1 / 60.0))
                        .priority(2),
                request("second", 0, 10, "09:00", "10:00").maxLateProbability(limit)));

        assertThat(withLimit.apply(0.14).unassigned()).isEmpty();
        assertThat(reasons(withLimit.apply(0.13))).containsOnlyKeys("second");
    }

    @Test
    void workStopsForAnAbsence() {
        Shift.Builder shift = shift("a", 0).absences(List.of(new Absence(at("09:00"), at("11:00"))));
        Plan plan = solve(problem(List.of(shift), request("r", 1, 120)));
        assertThat(visit(plan, "r").start().mean()).isEqualTo(at("11:00"));
    }

    @Test
    void aBreakAfterARandomJobHasItsOwnRisk() {
        Shift.Builder shift = shift("a", 0).breaks(List.of(new Break(daily("11:30", "12:00"), 30)));
        Plan plan = solve(problem(
                List.of(shift),
                request("morning", 0, 0, "08:00", "08:00").duration(HyperErlang.erlang(120, 1, 1 / 60.0)),
                request("afternoon", 0, 60, "13:00", "14:00")));

        PlannedBreak lunch = plan.routes().get(0).breaks().get(0);
        assertThat(lunch.afterVisits()).isEqualTo(1);
        assertThat(lunch.lateProbability()).isCloseTo(Math.exp(-2), within(1e-6));
        // The afternoon is late if the morning runs past 13:30, which leaves no time for the break.
        assertThat(visit(plan, "afternoon").lateProbability()).isCloseTo(Math.exp(-3.5), within(1e-6));
    }

    @Test
    void anOpenEndHasNoDriveBack() {
        Plan plan = solve(problem(List.of(shift("a", 0).openEnd(true)), request("far", 5, 30), request("near", 2, 30)));
        assertThat(routes(plan).get("a0")).containsExactly("near", "far");
        assertThat(plan.summary().travelMinutes()).isEqualTo(50);
    }

    @Test
    void aSuccessorThatCannotFollowOnTheSameRouteWaitsADay() {
        Plan plan = solve(problem(
                List.of(shift("a", 0), shift("b", 0), shift("b", 1)),
                request("install", 1, 300)
                        .after(Set.of("survey"))
                        .dueDate(MONDAY)
                        .costPerDayLate(50),
                request("survey", 1, 300)));
        assertThat(routes(plan).get("b1")).containsExactly("install");
    }

    @Test
    void dutyCountsFromLeavingForTheFirstVisit() {
        // Together they take from 11:50 to 15:40; alone, 50 minutes each.
        Function<Double, Plan> withCap = cap -> solve(problem(
                List.of(shift("a", 0).maxDutyMinutes(cap)),
                request("noon", 1, 30, "12:00", "12:00"),
                request("three", 1, 30, "15:00", "15:00")));

        assertThat(withCap.apply(230.0).summary().served()).isEqualTo(2);
        assertThat(withCap.apply(229.0).summary().served()).isEqualTo(1);
    }

    @Test
    void fairnessSharesTheWorkAndAFixedCostGathersIt() {
        Request.Builder[] jobs =
                IntStream.range(0, 4).mapToObj(i -> request("r" + i, 1, 60)).toArray(Request.Builder[]::new);
        Options fair = Options.builder().fairnessWeight(1.0).build();

        assertThat(routes(solve(problem(TWO, jobs).withOptions(fair))).values())
                .extracting(List::size)
                .containsExactly(2, 2);
        List<Shift.Builder> dear =
                List.of(shift("a", 0).fixedCost(100), shift("b", 0).fixedCost(100));
        assertThat(solve(problem(dear, jobs).withOptions(fair)).routes()).hasSize(1);
    }

    @Test
    void aMatrixByTimeOfDaySendsTheRouteRoundTheRushHour() {
        double[][] morning = Problems.line();
        morning[0][1] = 70;
        List<String> ids =
                IntStream.range(0, Problems.PLACES).mapToObj(i -> "p" + i).toList();
        TravelMatrix matrix = new TravelMatrix(
                ids,
                List.of(
                        new TravelMatrix.Slice(LocalTime.of(8, 0), morning),
                        new TravelMatrix.Slice(LocalTime.of(10, 0), Problems.line())));

        Plan plan = solve(problem(List.of(shift("a", 0)), request("town", 1, 30), request("yard", 0, 60))
                .withTravel(Travel.of(matrix)));

        // Leaving at 09:00, halfway between the slices.
        assertThat(routes(plan).get("a0")).containsExactly("yard", "town");
        assertThat(visit(plan, "town").travelMinutes()).isCloseTo(40, within(1e-9));
    }
}
