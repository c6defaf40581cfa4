package dev.punctual.planning;

import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.reasons;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.punctual.distribution.Fixed;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Unassigned.Reason;
import dev.punctual.planning.reference.Problems;
import dev.punctual.search.SearchListener;
import dev.punctual.travel.Location;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Places that are too far for every shift. A degree of latitude is 111.2 km, which takes 173 minutes. */
class FarPlacesTest {
    private static Shift.Builder shiftAt(String technician, double lat) {
        return Shift.builder(technician, technician, at("08:00"), at("16:00"), Location.at(lat, 10));
    }

    private static Request.Builder job(String id, double lat, double lon) {
        return Request.builder(id, Location.at(lat, lon)).duration(new Fixed(10));
    }

    private static Problem inStraightLines(List<Shift.Builder> shifts, Request.Builder... jobs) {
        List<Shift> built = shifts.stream().map(Shift.Builder::build).toList();
        return Problem.of(
                        Problems.ZONE,
                        built.stream()
                                .map(shift -> Technician.of(shift.technicianId()))
                                .toList(),
                        built,
                        Stream.of(jobs).map(Request.Builder::build).toList())
                .withOptions(Options.builder().iterations(20L).build());
    }

    @Test
    void aFarPlaceIsNamedWithItsDistanceFromTheNearestShift() {
        Plan plan = solve(
                inStraightLines(List.of(shiftAt("a", 50), shiftAt("b", 51)), job("near", 50, 10), job("far", 53, 10)));

        String fault = "is 222 km in a straight line from the nearest shift's start,"
                + " and the drive there and back fits no shift";
        assertThat(reasons(plan)).containsOnly(entry("far", Reason.UNREACHABLE));
        assertThat(plan.unassigned().get(0).detail()).isEqualTo("Its location " + fault + ".");
        assertThat(plan.warnings()).containsExactly("requests[id=far].location: " + fault);
    }

    @Test
    void swappingIsSuggestedIfItBringsThePlaceNear() {
        Plan plan = solve(inStraightLines(List.of(shiftAt("a", 12)), job("swapped", 10, 12), job("far", 12, 120)));

        assertThat(plan.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("id=swapped", "look swapped"),
                        warning -> assertThat(warning).contains("id=far").doesNotContain("swapped"));
    }

    @Test
    void aMatrixGivesTheDistanceInMinutes() {
        double[][] minutes = Problems.line();
        minutes[0][9] = 400;

        Plan plan = solve(problem(List.of(shift("a", 0)), request("far", 9, 10)).withTravel(Problems.travel(minutes)));

        assertThat(reasons(plan)).containsOnly(entry("far", Reason.UNREACHABLE));
        assertThat(plan.warnings()).singleElement().asString().contains("is 400 minutes from the nearest");
    }

    @Test
    void aDistantPlaceThatSomeShiftCanDriveToIsNotFar() {
        Plan plan = solve(inStraightLines(
                List.of(shiftAt("a", 50), shiftAt("b", 55).openEnd(true)),
                job("distant", 51.3, 10),
                job("oneWay", 57.5, 10),
                job("tooEarly", 51.3, 10).windows(List.of(daily("08:00", "09:00")))));

        assertThat(reasons(plan)).containsOnly(entry("tooEarly", Reason.WINDOW));
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void aPlaceDoesNotBecomeFarAsTheDayRunsOut() {
        Problem problem = inStraightLines(List.of(shiftAt("a", 50)), job("distant", 51, 10), job("far", 53, 10));
        Planner planner = new Planner();

        Plan late = planner.dispatch(problem, planner.evaluate(problem, List.of()), List.of(), at("15:00"))
                .replan(SearchListener.NONE);

        assertThat(reasons(late)).containsOnly(entry("distant", Reason.WINDOW), entry("far", Reason.UNREACHABLE));
        assertThat(late.warnings()).singleElement().asString().contains("id=far", "334 km");
    }
}
