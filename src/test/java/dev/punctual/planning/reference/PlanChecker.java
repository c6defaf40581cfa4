package dev.punctual.planning.reference;

import static dev.punctual.planning.reference.Rulebook.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.PhaseType;
import dev.punctual.model.Break;
import dev.punctual.model.Cost;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Checks a solved plan against the rulebook, its own timetable, and simulated days. */
public final class PlanChecker {
    private static final int DAYS = 2000;
    /** Times are reported to the second. */
    private static final double SECOND = 1.01 / 60;

    private final Rulebook rules;

    public PlanChecker(Problem problem) {
        rules = new Rulebook(problem);
    }

    public void check(Plan plan) {
        assertThat(plan.violations()).isEmpty();
        Stream<String> served = plan.assignments().stream().flatMap(route -> route.requestIds().stream());
        assertThat(Stream.concat(served, plan.unassigned().stream().map(Unassigned::requestId))
                        .sorted())
                .containsExactlyElementsOf(rules.problem.requests().stream()
                        .map(Request::id)
                        .sorted()
                        .toList());
        assertThat(plan.routes()).extracting(Route::shiftId).doesNotHaveDuplicates();
        Map<Shift, List<Request>> routes = new HashMap<>();
        double plainCost = 0;
        double dutyMinutes = 0;
        for (Route route : plan.routes()) {
            Shift shift = rules.shift(route.shiftId());
            List<Request> visits = route.visits().stream()
                    .map(visit -> rules.request(visit.requestId()))
                    .toList();
            routes.put(shift, visits);
            assertThat(rules.allows(shift, visits))
                    .as("technician, loads and visits of %s", shift.id())
                    .isTrue();
            checkPromises(shift, route);
            if (rules.hasPlainTravel()) {
                plainCost += rules.plainCost(shift, visits);
                dutyMinutes += route.dutyMinutes();
                checkTiming(shift, route, visits);
            }
        }
        assertThat(rules.keepsPrecedence(routes)).as("precedence").isTrue();
        if (rules.hasPlainTravel()) {
            Cost cost = plan.summary().cost();
            assertThat(cost.total() - cost.lateness() - cost.overtime() - cost.duration())
                    .isCloseTo(plainCost, within(1e-5));
            double weight = rules.options.dutyWeight();
            assertThat(cost.duration())
                    .isCloseTo(
                            weight * dutyMinutes,
                            within(2 * SECOND * weight * plan.routes().size()));
        }
    }

    private void checkPromises(Shift shift, Route route) {
        for (Visit visit : route.visits()) {
            Request request = rules.request(visit.requestId());
            List<Window.Dated> windows = rules.windows(request, shift);
            assertThat(visit.window() == null ? windows.isEmpty() : windows.contains(visit.window()))
                    .as("window of %s", request.id())
                    .isTrue();
            assertThat(visit.lateProbability())
                    .isBetween(
                            0.0,
                            Objects.requireNonNullElse(request.maxLateProbability(), rules.options.maxLateProbability())
                                    + 1e-9);
        }
        assertThat(route.overtimeProbability())
                .isBetween(
                        0.0,
                        Objects.requireNonNullElse(
                                        rules.options.maxOvertimeProbability(), rules.options.maxLateProbability())
                                + 1e-9);
        assertThat(route.leaveAt())
                .isBetween(shift.start(), route.visits().get(0).start().p10());
        assertThat(route.failureProbability()).isBetween(0.0, rules.options.maxFailureProbability() + 1e-9);
    }

    private void checkTiming(Shift shift, Route route, List<Request> visits) {
        assertThat(route.travelMinutes()).isCloseTo(rules.driving(shift, visits), within(1e-5));
        assertThat(route.travelMinutes())
                .isLessThanOrEqualTo(Objects.requireNonNullElse(shift.maxTravelMinutes(), 1e9) + 1e-6);
        if (shift.breaks().isEmpty() && shift.absences().isEmpty()) {
            checkBySimulation(shift, route, visits);
        }
        if (visits.stream().allMatch(request -> rules.duration(request, shift).variance() == 0)) {
            checkTimetable(shift, route, visits);
        }
    }

    private void checkBySimulation(Shift shift, Route route, List<Request> visits) {
        RandomGenerator random = new SplittableRandom(3);
        List<PhaseType> distributions =
                visits.stream().map(request -> rules.duration(request, shift)).toList();
        double[] lateDays = new double[visits.size()];
        double failedDays = 0;
        for (int day = 0; day < DAYS; day++) {
            double time = minutes(route.leaveAt());
            Location place = shift.from();
            boolean failed = false;
            for (int i = 0; i < visits.size(); i++) {
                Window.Dated window = route.visits().get(i).window();
                time += rules.freeFlow(place, visits.get(i).location());
                place = visits.get(i).location();
                if (window != null && time > minutes(window.latestStart()) + 1e-6) {
                    lateDays[i]++;
                    failed = true;
                }
                time = Math.max(time, window == null ? time : minutes(window.earliestStart()))
                        + distributions.get(i).sample(random);
            }
            failedDays += failed || time + rules.freeFlow(place, rules.destination(shift)) > minutes(shift.end()) + 1e-6
                    ? 1
                    : 0;
        }
        for (int i = 0; i < visits.size(); i++) {
            assertShare(route.visits().get(i).lateProbability(), lateDays[i]);
        }
        assertShare(route.failureProbability(), failedDays);
    }

    private static void assertShare(double probability, double days) {
        assertThat(days / DAYS)
                .isCloseTo(probability, within(5 * Math.sqrt(probability * (1 - probability) / DAYS) + 4.0 / DAYS));
    }

    /**
     * With constant durations: nothing overlaps, each drive fits in one piece, and every break that is due is taken.
     */
    private void checkTimetable(Shift shift, Route route, List<Request> visits) {
        double end = minutes(route.end().mean());
        List<double[]> pauses = new ArrayList<>();
        route.breaks()
                .forEach(rest -> pauses.add(new double[] {
                    minutes(rest.start().mean()), minutes(rest.start().mean()) + rest.minutes()
                }));
        shift.absences().forEach(away -> pauses.add(new double[] {minutes(away.start()), minutes(away.end())}));
        pauses.sort(Comparator.comparingDouble(pause -> pause[0]));
        double free = minutes(route.leaveAt());
        Location place = shift.from();
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = route.visits().get(i);
            double start = minutes(visit.start().mean());
            assertFits(rules.freeFlow(place, visits.get(i).location()), free, start, pauses);
            assertThat(visit.window() == null
                            || !visit.start().mean().isBefore(visit.window().earliestStart()))
                    .isTrue();
            free = start + rules.duration(visits.get(i), shift).mean();
            assertFits(free - start, start, free, pauses);
            assertThat(minutes(visit.end().mean())).isCloseTo(free, within(SECOND));
            place = visits.get(i).location();
        }
        assertFits(rules.freeFlow(place, rules.destination(shift)), free, end, pauses);
        assertThat(route.dutyMinutes())
                .isLessThanOrEqualTo(Objects.requireNonNullElse(shift.maxDutyMinutes(), 1e9) + 2 * SECOND);
        for (Break rest : shift.breaks()) {
            for (Window.Dated window : rules.windows(List.of(rest.window()), shift)) {
                if (!window.latestStart().isBefore(shift.start()) && minutes(window.latestStart()) < end - SECOND) {
                    assertThat(route.breaks())
                            .anySatisfy(taken -> assertThat(taken.start().mean())
                                    .isBetween(window.earliestStart(), window.latestStart()));
                }
            }
        }
    }

    private static void assertFits(double length, double from, double to, List<double[]> pauses) {
        double longest = Double.NEGATIVE_INFINITY;
        double free = from;
        for (double[] pause : pauses) {
            if (pause[1] > from + SECOND && pause[0] < to - SECOND) {
                longest = Math.max(longest, pause[0] - free);
                free = pause[1];
            }
        }
        assertThat(Math.max(longest, to - free)).isGreaterThanOrEqualTo(length - SECOND);
    }
}
