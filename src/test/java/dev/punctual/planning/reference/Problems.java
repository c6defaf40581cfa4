package dev.punctual.planning.reference;

import dev.punctual.distribution.Fixed;
import dev.punctual.model.Assignment;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.Planner;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short ways to write small problems on one week of January 2027, on a line of places 10 minutes apart. */
public final class Problems {
    public static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    public static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
    public static final int PLACES = 10;

    private Problems() {}

    public static Instant at(int day, String time) {
        return MONDAY.plusDays(day).atTime(LocalTime.parse(time)).atZone(ZONE).toInstant();
    }

    public static Instant at(String time) {
        return at(0, time);
    }

    public static Window daily(String earliest, String latest) {
        return new Window.Daily(LocalTime.parse(earliest), LocalTime.parse(latest));
    }

    public static Location place(int number) {
        return Location.named("p" + number);
    }

    /** Makes a shift from 08:00 to 16:00 at place 0. Its id is the technician's id and the day's number. */
    public static Shift.Builder shift(String technician, int day) {
        return Shift.builder(technician + day, technician, at(day, "08:00"), at(day, "16:00"), place(0));
    }

    public static Request.Builder request(String id, int place, double minutes) {
        return Request.builder(id, place(place)).duration(new Fixed(minutes));
    }

    public static Request.Builder request(String id, int place, double minutes, String earliest, String latest) {
        return request(id, place, minutes).windows(List.of(daily(earliest, latest)));
    }

    public static double[][] line() {
        double[][] minutes = new double[PLACES][PLACES];
        for (int from = 0; from < PLACES; from++) {
            for (int to = 0; to < PLACES; to++) {
                minutes[from][to] = 10 * Math.abs(from - to);
            }
        }
        return minutes;
    }

    public static Travel travel(double[][] minutes) {
        return Travel.of(TravelMatrix.constant(
                IntStream.range(0, PLACES).mapToObj(i -> "p" + i).toList(), minutes));
    }

    /** Makes a problem with a technician, who has no skills, for each id that the shifts name. */
    public static Problem problem(List<Shift.Builder> shifts, Request.Builder... requests) {
        List<Technician> technicians = shifts.stream()
                .map(shift -> shift.build().technicianId())
                .distinct()
                .map(Technician::of)
                .toList();
        return problem(technicians, shifts, requests);
    }

    public static Problem problem(
            List<Technician> technicians, List<Shift.Builder> shifts, Request.Builder... requests) {
        return new Problem(
                ZONE,
                technicians,
                shifts.stream().map(Shift.Builder::build).toList(),
                List.of(),
                Arrays.stream(requests).map(Request.Builder::build).toList(),
                travel(line()),
                Options.builder().iterations(3000L).build());
    }

    public static FieldEvent event(FieldEvent.Type type, String time, String requestId, String technicianId) {
        return FieldEvent.of(type, at(time), requestId, technicianId);
    }

    /** Solves, and has the checker go over the plan. */
    public static Plan solve(Problem problem) {
        Plan plan = new Planner().solve(problem);
        new PlanChecker(problem).check(plan);
        return plan;
    }

    /** The request ids by shift id. */
    public static Map<String, List<String>> routes(Plan plan) {
        return plan.assignments().stream().collect(Collectors.toMap(Assignment::shiftId, Assignment::requestIds));
    }

    public static Visit visit(Plan plan, String requestId) {
        return plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.requestId().equals(requestId))
                .findFirst()
                .orElseThrow();
    }

    public static Map<String, Unassigned.Reason> reasons(Plan plan) {
        return plan.unassigned().stream().collect(Collectors.toMap(Unassigned::requestId, Unassigned::reason));
    }
}
