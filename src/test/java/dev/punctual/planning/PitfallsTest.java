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
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Moments;
import dev.punctual.model.Assignment;
import dev.punctual.model.Break;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Unassigned.Reason;
import dev.punctual.model.Visit;
import dev.punctual.planning.reference.Problems;
import dev.punctual.search.SearchListener;
import dev.punctual.travel.Location;
import dev.punctual.travel.TravelMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases that users of other schedulers have met. */
class PitfallsTest {
    private static final List<Shift.Builder> ONE = List.of(shift("a", 0));
    private static final List<Shift.Builder> WITH_LUNCH =
            List.of(shift("a", 0).breaks(List.of(new Break(daily("11:30", "13:30"), 30))));

    @Test
    void eachRequestThatIsLeftOutHasItsReason() {
        double[][] minutes = Problems.line();
        Arrays.stream(minutes).forEach(row -> row[9] = TravelMatrix.UNREACHABLE);
        Problem problem = problem(
                List.of(shift("a", 0).capacity(Map.of("kg", 10.0))),
                request("served", 1, 300).priority(2),
                request("skill", 1, 10).skills(Map.of("gas", 1)),
                request("excluded", 1, 10).excludedTechnicians(Set.of("a")),
                request("evening", 1, 10, "19:00", "20:00"),
                request("tooFar", 8, 10, "08:00", "08:30"),
                request("island", 9, 10),
                request("heavy", 1, 10).demand(Map.of("kg", 11.0)),
                request("risky", 1, 10).duration(new Moments(400, 200)),
                request("follower", 1, 10).after(Set.of("skill")),
                request("displaced", 1, 300));

        Plan plan = solve(problem.withTravel(Problems.travel(minutes))
                .withOptions(Options.builder().maxLateProbability(0.1).build()));

        assertThat(reasons(plan))
                .isEqualTo(Map.of(
                        "skill",
                        Reason.SKILL,
                        "excluded",
                        Reason.TECHNICIAN,
                        "evening",
                        Reason.WINDOW,
                        "tooFar",
                        Reason.WINDOW,
                        "island",
                        Reason.UNREACHABLE,
                        "heavy",
                        Reason.CAPACITY,
                        "risky",
                        Reason.TOO_RISKY,
                        "follower",
                        Reason.PREDECESSOR,
                        "displaced",
                        Reason.DISPLACED));
        assertThat(plan.unassigned().get(0).detail()).contains("'gas' at level 1");
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "2, 3"})
    void theHigherTotalPriorityWinsFromEitherStart(int urgentPriority, int served) {
        Problem problem = problem(
                ONE,
                request("urgent", 1, 420).priority(urgentPriority),
                request("x", 1, 120),
                request("y", 1, 120),
                request("z", 1, 120));
        for (List<String> start : List.of(List.of("urgent"), List.of("x", "y", "z"))) {
            Plan plan = new Planner().solve(problem, List.of(new Assignment("a0", start)), SearchListener.NONE);
            assertThat(plan.summary().served()).isEqualTo(served);
        }
    }

    @Test
    void aDueDateDecidesHowSoonAndPriorityDoesNot() {
        Plan plan = solve(problem(
                List.of(shift("a", 0), shift("a", 1)),
                request("important", 1, 400).priority(9),
                request("due", 1, 400).dueDate(MONDAY).costPerDayLate(1)));
        assertThat(routes(plan)).isEqualTo(Map.of("a0", List.of("due"), "a1", List.of("important")));
    }

    @Test
    void aVisitThatIsAShortCutStaysOnTheRoute() {
        // The only quick way to place 3 is through place 1. Technician b lives at place 1 and would serve it for
        // nothing.
        double[][] minutes = Problems.line();
        minutes[0][3] = 200;
        List<Shift.Builder> shifts =
                List.of(shift("a", 0), Shift.builder("b0", "b", at("08:00"), at("16:00"), place(1)));
        Problem problem = problem(
                shifts,
                request("via", 1, 5).preferredTechnicians(Set.of("b")),
                request("far", 3, 30, "08:00", "09:00").pin(new Pin("a", null)));

        assertThat(routes(solve(problem.withTravel(Problems.travel(minutes)))))
                .isEqualTo(Map.of("a0", List.of("via", "far")));
    }

    @Test
    void aRouteWithSlackIsPlannedEarlyAndGivesArrivalStartAndEnd() {
        Problem problem = problem(ONE, request("first", 1, 0, "08:00", "08:30"), request("r", 2, 45, "09:00", "15:00"));
        Visit visit = visit(solve(problem), "r");
        assertThat(List.of(
                        visit.arrival().p50(), visit.start().p50(), visit.end().p50()))
                .containsExactly(at("08:20"), at("09:00"), at("09:45"));
    }

    @Test
    void noLunchIsDueOnARouteThatEndsInTheMorning() {
        Route route = solve(problem(WITH_LUNCH, request("r", 1, 130))).routes().get(0);
        assertThat(route.breaks()).isEmpty();
        assertThat(route.end().mean()).isEqualTo(at("10:30"));
    }

    @Test
    void lunchIsNeverDroppedToFitAJob() {
        Request.Builder[] wholeDay = {request("x", 0, 240), request("y", 0, 120), request("z", 0, 120)};
        assertThat(solve(problem(ONE, wholeDay)).summary().served()).isEqualTo(3);
        assertThat(solve(problem(WITH_LUNCH, wholeDay)).summary().served()).isEqualTo(2);
    }

    @Test
    void aNightShiftThroughAClockChangeCountsRealTime() {
        // On 28 March the clocks skip from 02:00 to 03:00, so 22:00 to 06:00 is seven hours.
        Shift.Builder night = Shift.builder("night", "a", at(75, "22:00"), at(76, "06:00"), place(0));
        Plan plan = solve(problem(
                List.of(night),
                request("fits", 0, 300, "23:30", "01:00"),
                request("sevenAndAHalf", 0, 450),
                request("skipped", 0, 0, "02:30", "07:00")));

        assertThat(visit(plan, "fits").end().mean()).isEqualTo(at(76, "05:30"));
        assertThat(visit(plan, "skipped").window().earliestStart()).isEqualTo(at(76, "03:30"));
        assertThat(reasons(plan)).isEqualTo(Map.of("sevenAndAHalf", Reason.WINDOW));
    }

    @Test
    void aWindowWithEqualEndsAndAJobOfNoTimeAreValid() {
        Visit visit = visit(solve(problem(ONE, request("r", 3, 0, "08:30", "08:30"))), "r");
        assertThat(visit.end().p90()).isEqualTo(at("08:30"));
        assertThat(visit.lateProbability()).isZero();
    }

    @Test
    void swappedCoordinatesAndNullIslandAreNamed() {
        Function<Location, Request> job =
                location -> Request.builder("at " + location.coordinates().lat(), location)
                        .duration(new Fixed(10))
                        .build();
        Shift shift = Shift.builder("s", "a", at("08:00"), at("16:00"), Location.at(52.5, 13.4))
                .build();
        List<Request> requests = Stream.of(
                        Location.at(52.4, 13.3), Location.at(52.6, 13.5), Location.at(13.4, 52.5), Location.at(0, 0))
                .map(job)
                .toList();

        Plan plan = solve(Problem.of(Problems.ZONE, List.of(Technician.of("a")), List.of(shift), requests));

        assertThat(plan.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("requests[id=at 13.4]", "swapped"),
                        warning -> assertThat(warning).contains("requests[id=at 0.0]", "0, 0"));
        assertThat(plan.summary().served()).isEqualTo(2);
    }

    @Test
    void aTableOfDurationsThatIsTooLargeIsRefusedBeforeItIsMade() {
        int count = 10_001;
        List<Technician> technicians =
                IntStream.range(0, count).mapToObj(i -> Technician.of("t" + i)).toList();
        Request.Builder[] requests = IntStream.range(0, count)
                .mapToObj(i -> request("r" + i, 1, 30).excludedTechnicians(Set.of("t" + i)))
                .toArray(Request.Builder[]::new);

        assertThatThrownBy(() -> solve(problem(technicians, List.of(), requests)))
                .hasMessageContaining("10001 distinct requests times 10001 distinct technicians");
    }

    @Test
    void technicianAndTimeArePinnedSeparatelyAndOutrankPriority() {
        Plan plan = solve(problem(
                List.of(shift("a", 0), shift("b", 0)),
                request("who", 1, 60).pin(new Pin("b", null)),
                request("when", 1, 60, "08:00", "09:00").pin(new Pin(null, at("14:00"))),
                request("both", 1, 60).pin(new Pin("a", at("11:00"))),
                request("wholeDay", 1, 450).priority(1000)));

        assertThat(routes(plan).get("b0")).contains("who");
        assertThat(routes(plan).get("a0")).contains("both");
        assertThat(visit(plan, "when").start().mean()).isEqualTo(at("14:00"));
        assertThat(visit(plan, "both").start().mean()).isEqualTo(at("11:00"));
        assertThat(reasons(plan)).containsOnlyKeys("wholeDay");
    }

    @Test
    void aRequestThatOnlyOthersLeadToIsNotCalledUnreachable() {
        double[][] minutes = Problems.line();
        minutes[0][2] = TravelMatrix.UNREACHABLE;
        Request.Builder[] requests = {request("onTheWay", 1, 400), request("beyond", 2, 400)};

        Plan plan = solve(problem(ONE, requests).withTravel(Problems.travel(minutes)));
        minutes[1][2] = TravelMatrix.UNREACHABLE;
        Plan cutOff = solve(problem(ONE, requests).withTravel(Problems.travel(minutes)));

        assertThat(reasons(plan)).isEqualTo(Map.of("beyond", Reason.DISPLACED));
        assertThat(reasons(cutOff)).isEqualTo(Map.of("beyond", Reason.UNREACHABLE));
    }

    @Test
    void aOneWayRingIsServedWhole() {
        int jobs = Problems.PLACES - 1;
        double[][] minutes = Problems.line();
        for (int from = 0; from <= jobs; from++) {
            Arrays.fill(minutes[from], TravelMatrix.UNREACHABLE);
            minutes[from][from] = 0;
            minutes[from][(from + 1) % Problems.PLACES] = 10;
        }
        Request.Builder[] requests = IntStream.rangeClosed(1, jobs)
                .mapToObj(place -> request("j" + place, place, 30))
                .toArray(Request.Builder[]::new);

        assertThat(solve(problem(ONE, requests).withTravel(Problems.travel(minutes)))
                        .unassigned())
                .isEmpty();
    }
}
