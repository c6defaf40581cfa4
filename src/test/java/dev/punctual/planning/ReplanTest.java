package dev.punctual.planning;

import static dev.punctual.model.FieldEvent.Type.FINISHED;
import static dev.punctual.model.FieldEvent.Type.STARTED;
import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.event;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.reasons;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.routes;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.punctual.distribution.Moments;
import dev.punctual.model.Assignment;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.search.SearchListener;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Replanning a day that is under way. */
class ReplanTest {
    private static final Planner PLANNER = new Planner();

    private static Plan plan(Problem problem, List<String> first, List<String> second) {
        return PLANNER.evaluate(problem, List.of(new Assignment("s0", first), new Assignment("t0", second)));
    }

    private static Plan replan(Problem problem, Plan plan, String now, FieldEvent... events) {
        return PLANNER.dispatch(problem, plan, List.of(events), at(now)).replan(SearchListener.NONE);
    }

    @Test
    void afterASickCallOthersTakeOverWithinThePromisedWindows() {
        Problem problem = problem(
                List.of(shift("s", 0), shift("t", 0), shift("t", 1)),
                request("begun", 1, 60, "08:00", "09:00"),
                request("saved", 2, 60, "11:00", "12:00"),
                request("lost", 3, 60, "14:00", "14:10"),
                request("own", 4, 90, "13:45", "14:00"));
        Plan morning = plan(problem, List.of("begun", "saved", "lost"), List.of("own"));
        FieldEvent[] events = {event(STARTED, "08:10", "begun", "s"), FieldEvent.out("s", at("08:30"), null)};
        Plan replanned = replan(problem, morning, "08:35", events);

        assertThat(routes(replanned)).containsEntry("s0", List.of("begun")).doesNotContainKey("t1");
        assertThat(routes(replanned).get("t0")).containsExactly("saved", "own");
        // Tuesday is free, but Monday was promised.
        assertThat(reasons(replanned)).containsOnly(entry("lost", Unassigned.Reason.TECHNICIAN_OUT));
        assertThat(replanned.unassigned().get(0).window())
                .isEqualTo(visit(morning, "lost").window());
        assertThat(routes(replan(problem, replanned, "08:40", events))).isEqualTo(routes(replanned));
        assertThat(PlanChanges.between(morning, replanned).changes())
                .extracting(PlanChanges.Change::requestId, PlanChanges.Change::kind)
                .containsExactly(tuple("lost", PlanChanges.Kind.REMOVED), tuple("saved", PlanChanges.Kind.REASSIGNED));
    }

    @Test
    void aVisitMovesOnlyIfThatSavesMoreThanItsPrice() {
        Problem problem = problem(List.of(shift("s", 0), shift("t", 0)), request("a", 5, 30), request("b", 5, 30));
        Plan wasteful = plan(problem, List.of("a"), List.of("b"));
        // One round trip of 100 minutes costs 10.
        assertThat(replan(problem.withOptions(Options.builder().moveCost(11.0).build()), wasteful, "07:00")
                        .routes())
                .hasSize(2);
        assertThat(replan(problem.withOptions(Options.builder().moveCost(9.0).build()), wasteful, "07:00")
                        .routes())
                .hasSize(1);
    }

    @Test
    void anUrgentRequestGoesInButDisplacesNoPromise() {
        Request.Builder[] known = {request("a", 1, 120, "10:00", "10:00"), request("b", 1, 120, "10:00", "10:00")};
        List<Shift.Builder> shifts = List.of(shift("s", 0), shift("t", 0));
        Plan morning = plan(problem(shifts, known), List.of("a"), List.of("b"));
        Problem later = problem(
                shifts,
                known[0],
                known[1],
                request("fits", 2, 30, "12:00", "13:00").priority(9),
                request("clashes", 2, 30, "10:30", "11:00").priority(9));
        assertThat(reasons(replan(later, morning, "09:00"))).containsOnlyKeys("clashes");
    }

    @Test
    void aVisitThatWillBeLateIsHandedOverOrKeptButNeverDropped() {
        Problem problem = problem(
                List.of(shift("s", 0), shift("t", 0)),
                request("long", 1, 0, "08:00", "09:00").duration(new Moments(60, 60)),
                request("open", 2, 30, "09:00", "11:00"),
                request("pinned", 2, 30, "09:00", "10:00").pin(new Pin("s", null)));
        Plan morning = plan(problem, List.of("long", "pinned", "open"), List.of());
        Plan replanned = replan(problem, morning, "10:30", event(STARTED, "08:10", "long", "s"));
        assertThat(routes(replanned))
                .containsOnly(entry("s0", List.of("long", "pinned")), entry("t0", List.of("open")));
        assertThat(replanned.violations()).extracting(Violation::requestId).contains("pinned");
    }

    @Test
    void aJobInHandIsNotPlannedAgainOnItsTechniciansNextDay() {
        Problem problem = problem(
                        List.of(shift("s", 0), shift("s", 1)),
                        request("a", 0, 60),
                        request("b", 3, 30),
                        request("c", 4, 30),
                        request("d", 5, 30))
                .withOptions(Options.builder().moveCost(0.0).build());
        Plan morning = PLANNER.evaluate(
                problem, List.of(new Assignment("s0", List.of("a", "b")), new Assignment("s1", List.of("c", "d"))));
        assertThat(routes(replan(problem, morning, "08:30", event(STARTED, "08:00", "a", "s"))).values().stream()
                        .flatMap(List::stream))
                .containsExactlyInAnyOrder("a", "b", "c", "d");
    }

    @Test
    void onRandomDaysWhatHasHappenedStaysAndPromisesHold() {
        for (long seed = 0; seed < 40; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Problem problem = RandomProblems.of(seed, 14, 3, seed % 2 == 0)
                    .withOptions(Options.builder().iterations(500L).build());
            Plan morning = PLANNER.solve(problem);
            Instant now = at("08:00").plusSeconds(60L * random.nextInt(600));
            List<FieldEvent> events = reports(morning, random);
            events.add(FieldEvent.out("t1-", at("08:00").plusSeconds(60L * random.nextInt(480)), null));
            Dispatch dispatch = PLANNER.dispatch(problem, morning, events, now);
            Plan live = dispatch.live();
            Plan replanned = dispatch.replan(SearchListener.NONE);

            String label = "seed " + seed;
            assertThat(replanned.summary().served() + replanned.summary().unserved())
                    .as(label)
                    .isEqualTo(14);
            assertThat(live.summary().served() + live.summary().unserved())
                    .as(label)
                    .isEqualTo(14);
            for (Route route : live.routes()) {
                for (Visit visit : route.visits()) {
                    if (reasons(replanned).containsKey(visit.requestId())) {
                        assertThat(mayGiveWay(problem, live, visit)).as(label).isTrue();
                        continue;
                    }
                    Visit after = visit(replanned, visit.requestId());
                    assertThat(after.window())
                            .as(label)
                            .isEqualTo(visit(morning, visit.requestId()).window());
                    if (visit.state() == Visit.State.PLANNED) {
                        assertThat(after.start().p10()).as(label).isAfterOrEqualTo(now.minusSeconds(1));
                    } else {
                        assertThat(after).as(label).isEqualTo(visit);
                        assertThat(routes(replanned).get(route.shiftId()))
                                .as(label)
                                .contains(visit.requestId());
                    }
                }
            }
            for (Violation broken : replanned.violations()) {
                assertThat(routes(live).get(broken.shiftId()))
                        .as(label)
                        .containsSubsequence(routes(replanned).get(broken.shiftId()));
            }
        }
    }

    /**
     * A planned visit loses its place only to a pinned request, or because a predecessor has lost its own: either its
     * predecessor, or that of a planned visit with a higher priority.
     */
    private static boolean mayGiveWay(Problem problem, Plan live, Visit visit) {
        Set<String> left = reasons(live).keySet();
        Request own = problem.requests().stream()
                .filter(request -> request.id().equals(visit.requestId()))
                .findFirst()
                .orElseThrow();
        return visit.state() == Visit.State.PLANNED
                && problem.requests().stream()
                        .anyMatch(request -> left.contains(request.id())
                                ? request.pin() != null
                                : (request.equals(own) || request.priority() > own.priority())
                                        && request.after().stream().anyMatch(left::contains));
    }

    /** Each route falls further behind with each job. */
    private static List<FieldEvent> reports(Plan plan, RandomGenerator random) {
        List<FieldEvent> events = new ArrayList<>();
        for (Route route : plan.routes()) {
            long delay = 0;
            for (Visit visit : route.visits()) {
                events.add(FieldEvent.of(
                        STARTED, visit.start().mean().plusSeconds(delay), visit.requestId(), route.technicianId()));
                delay += random.nextInt(2400);
                events.add(FieldEvent.of(
                        FINISHED, visit.end().mean().plusSeconds(delay), visit.requestId(), route.technicianId()));
            }
        }
        return events;
    }
}
