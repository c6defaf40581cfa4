package dev.punctual.planning.solve;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.progress.ReportedJobs;
import dev.punctual.planning.remainder.Remainder;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.prior.PriorDepartures;
import dev.punctual.search.prior.PriorPlan;
import dev.punctual.search.problem.IndexedProblem;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Plans a schedule's days from scratch, although some of them may be under way.
 *
 * <p>{@code Planner} makes one for a run and asks it {@link #isUnderWay}. If nothing has happened yet,
 * {@link #solveAhead} does an ordinary solve that puts promised requests first. Otherwise {@link #solveRest} plans the
 * remaining work, and returns a plan that shows the whole days.
 */
public final class FreshPlan {
    private final Problem problem;
    private final Plan published;
    private final Circumstances circumstances;
    private final SearchThreads threads;

    /** Any roads in the problem must already be resolved into travel times. */
    public FreshPlan(Problem problem, Plan published, Circumstances circumstances, SearchThreads threads) {
        this.problem = problem;
        this.published = published;
        this.circumstances = circumstances;
        this.threads = threads;
    }

    /**
     * Whether a shift has begun, a job waits to be resumed, or an outage puts off a night shift's start to the next
     * day.
     */
    public boolean isUnderWay() {
        ReportedJobs reports = new ReportedJobs(problem, circumstances);
        return problem.requests().stream()
                        .anyMatch(request -> circumstances
                                .current(request.id())
                                .filter(Attempt::isInterrupted)
                                .isPresent())
                || problem.shifts().stream()
                        .anyMatch(shift -> shift.start().isBefore(circumstances.now())
                                || !reports.jobs(shift).isEmpty()
                                || circumstances
                                        .outages()
                                        .cut(shift)
                                        .filter(rest -> !day(rest).equals(day(shift)))
                                        .isPresent());
    }

    private LocalDate day(Shift shift) {
        return LocalDate.ofInstant(shift.start(), problem.timeZone());
    }

    /** Returns the problem for days that have not begun, with the technicians' outages cut out of their shifts. */
    public Problem ahead() {
        List<Shift> shifts = problem.shifts().stream()
                .flatMap(shift -> circumstances.outages().cut(shift).stream())
                .toList();
        Predicate<String> toDo = id -> !circumstances.isSettled(id);
        List<Request> requests = problem.requests().stream()
                .filter(request -> toDo.test(request.id()))
                .map(request -> request.toPlan(toDo))
                .toList();
        return new Problem(
                problem.timeZone(),
                problem.technicians(),
                shifts,
                problem.serviceTypes(),
                requests,
                problem.travel(),
                problem.options(),
                problem.scenarios());
    }

    public Plan solveAhead(Problem ahead, List<Assignment> warmStart, SearchBudget budget) {
        Set<String> shiftIds = ahead.shifts().stream().map(Shift::id).collect(Collectors.toSet());
        Map<String, Shift> shifts = problem.shifts().stream().collect(Collectors.toMap(Shift::id, shift -> shift));
        List<Assignment> binding = published.routes().stream()
                .filter(route -> shiftIds.contains(route.shiftId()))
                .map(route -> new Assignment(
                        route.shiftId(),
                        route.visits().stream()
                                .filter(visit -> circumstances.claims().cover(visit.requestId()))
                                .filter(visit -> !circumstances
                                        .outages()
                                        .ruleOut(
                                                Objects.requireNonNull(shifts.get(route.shiftId())),
                                                visit.start().p50(),
                                                visit.end().p50()))
                                .map(Visit::requestId)
                                .toList()))
                .toList();
        // Only ALNS is told where the binding visits are. The other methods treat shifts that are alike as
        // interchangeable, so they cannot prefer the shift that a visit is already on.
        List<Assignment> priorRoutes = SearchMethod.of(ahead.options()) == SearchMethod.ALNS ? binding : List.of();
        IndexedProblem indexed = new IndexedProblem(
                ahead,
                new PriorPlan(priorRoutes, Set.of(), PriorDepartures.NONE, Set.of(), false, circumstances.claims()),
                problem.shifts());
        return Solver.solve(indexed, keeping(binding, warmStart), threads, budget);
    }

    public Plan solveRest(List<Assignment> warmStart, SearchBudget budget) {
        Remainder remainder = new Remainder(problem, published, circumstances, Remainder.Freedom.AFRESH);
        List<String> warnings = List.of();
        if (SearchMethod.of(problem.options()) != SearchMethod.ALNS
                && remainder.prior.routes().stream()
                        .anyMatch(route -> !route.requestIds().isEmpty())) {
            warnings = List.of(
                    "options.method: alns was used, as no other method can keep visits that are under way or promised");
            Problem byAlns = problem.withOptions(
                    Options.builder().method(SearchMethod.ALNS.code()).build());
            remainder = new Remainder(byAlns, published, circumstances, Remainder.Freedom.AFRESH);
        }
        Plan rest = Solver.solve(remainder.problem, keeping(remainder.prior.routes(), warmStart), threads, budget);
        return remainder.whole(rest, true).plusWarnings(warnings);
    }

    /**
     * Builds the search's starting routes with every binding visit in its place, so that the search cannot end with
     * fewer of them. A route of the warm start is used only if it has exactly its shift's binding visits, in order.
     */
    private static List<Assignment> keeping(List<Assignment> binding, List<Assignment> warmStart) {
        Set<String> bound =
                binding.stream().flatMap(route -> route.requestIds().stream()).collect(Collectors.toSet());
        Map<String, Assignment> start = new LinkedHashMap<>();
        binding.forEach(route -> start.put(route.shiftId(), route));
        for (Assignment route : warmStart) {
            List<String> own = start.containsKey(route.shiftId())
                    ? start.get(route.shiftId()).requestIds()
                    : List.of();
            if (route.requestIds().stream().filter(bound::contains).toList().equals(own)) {
                start.put(route.shiftId(), route);
            }
        }
        return List.copyOf(start.values());
    }
}
