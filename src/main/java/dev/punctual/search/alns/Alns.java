package dev.punctual.search.alns;

import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.state.Neighbours;
import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.pool.Column;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCheck;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The default planning method: adaptive large neighbourhood search under simulated annealing.
 *
 * <p>The planner makes one for each run. {@link #search} builds a first plan with {@link Construction}, and improves it
 * in one {@link Stage}. If the first plan leaves a backlog, another stage comes before that, which prices every minute
 * of work so as to make room for more. The planner then calls {@link #finish}, which checks the routes with more
 * accurate figures and places any request that still fits. Both methods return the request indices of each shift in the
 * order of their visits.
 */
public final class Alns {
    /** The most of the budget that goes to packing a backlog. The rest lowers the cost of what is then served. */
    private static final double PACKING_SHARE = 0.8;

    /** While packing, a visit's minutes of work cost this many times what the visit costs in the first plan. */
    private static final double WORK_WEIGHT = 20;

    /**
     * A problem with at most this many requests is searched without estimates, which now and then rule out a good
     * route.
     */
    private static final int MOST_UNSCREENED_REQUESTS = 15;

    private final IndexedProblem problem;
    private final Supplier<RouteEvaluator> evaluators;
    private final SearchThreads threads;
    private final Set<Operator> operators;
    private final SplittableRandom random;
    private final Neighbours neighbours;
    private final BitSet tried = new BitSet();
    private boolean cutShort;

    /** Prepares a search. The operators must include an insertion and a removal. */
    public Alns(
            IndexedProblem problem,
            Supplier<RouteEvaluator> evaluators,
            SearchThreads threads,
            Set<Operator> operators) {
        this.problem = problem;
        this.evaluators = evaluators;
        this.threads = threads;
        this.operators = EnumSet.copyOf(operators);
        random = new SplittableRandom(
                Objects.requireNonNullElse(problem.source().options().seed(), 1L));
        neighbours = new Neighbours(problem);
    }

    /**
     * Searches from these visits of each shift, which may break rules, and returns the best visits found for each
     * shift.
     */
    public int[][] search(int[][] start, SearchBudget budget) {
        return search(start, budget, route -> {});
    }

    /** Searches likewise, and also passes the routes at the end of each epoch to {@code seen}. */
    public int[][] search(int[][] start, SearchBudget budget, Consumer<Column> seen) {
        Construction construction = construction(problem, budget.forFirstPlan(), true, RouteCheck.NONE);
        PlanSnapshot first = construction.complete(construction.salvage(start), tried);
        RouteCosting unscreened = new RouteCosting(problem, evaluators.get(), false);
        List<Integer> servable = first.unassigned().stream()
                .filter(request -> budget.expired() || mightBeServed(request, unscreened))
                .toList();
        int unservable = first.unassigned().size() - servable.size();
        PlanSnapshot plan = PlanSnapshot.of(problem, first.tours(), servable);
        long done = 0;
        if (Stage.hasBacklog(plan)
                && problem.criterion() == null
                && !problem.prior().firm()
                && !budget.expired()
                && plan.workPerVisit() > 0) {
            IndexedProblem packing =
                    problem.withWorkWeight(WORK_WEIGHT * Math.max(1, plan.costPerVisit()) / plan.workPerVisit());
            SearchBudget share = budget.part(PACKING_SHARE, (long) (PACKING_SHARE * budget.iterations()));
            Stage stage = stage(packing, share, 0, unservable);
            plan = priced(problem, stage.anneal(priced(packing, plan, budget), column -> {}), budget);
            done = stage.done();
        }
        Stage last = stage(problem, budget, done, unservable);
        plan = last.anneal(plan, seen);
        cutShort = last.done() < problem.requestCount()
                && budget.expired()
                && !plan.unassigned().isEmpty();
        return plan.routes();
    }

    private Stage stage(IndexedProblem priced, SearchBudget budget, long done, int unservable) {
        return new Stage(
                priced,
                () -> workspace(priced, budget, true),
                operators,
                threads,
                random.split(),
                budget,
                done,
                unservable);
    }

    /** Returns the same plan with its costs under another objective. */
    private PlanSnapshot priced(IndexedProblem priced, PlanSnapshot plan, SearchBudget budget) {
        PlanSnapshot same = construction(priced, budget, true, RouteCheck.NONE).salvage(plan.routes());
        Set<Integer> unservable = new HashSet<>(same.unassigned());
        plan.unassigned().forEach(unservable::remove);
        plan.tours().forEach(tour -> Arrays.stream(tour.visits).forEach(unservable::remove));
        return PlanSnapshot.of(
                priced,
                same.tours(),
                same.unassigned().stream()
                        .filter(request -> !unservable.contains(request))
                        .toList());
    }

    private Construction construction(IndexedProblem priced, SearchBudget budget, boolean screened, RouteCheck check) {
        return new Construction(workspace(priced, budget, screened), check);
    }

    /**
     * Drops visits until the routes pass the check, and then looks for a place for each unassigned request without
     * relying on estimates.
     */
    public int[][] finish(int[][] routes, RouteCheck check, SearchBudget budget) {
        Construction construction = construction(problem, budget, false, check);
        return construction.complete(construction.salvage(routes), tried).routes();
    }

    /** Whether the search ended before it had time to make room for the requests that the first plan left out. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /** Whether there was time to look for a place for this request. */
    public boolean hasTried(int request) {
        return tried.get(request);
    }

    /**
     * Whether any shift might serve the request. One that fits no shift alone fits none, unless the travel times can
     * make a detour quicker than the direct way.
     */
    private boolean mightBeServed(int request, RouteCosting costing) {
        boolean detoursMayHelp = problem.source().travel().source() instanceof TravelMatrix
                || !problem.source().travel().legs().isEmpty();
        return IntStream.range(0, problem.shiftCount())
                .mapToObj(problem::shift)
                .filter(shift -> problem.mayServe(shift, problem.request(request)))
                .anyMatch(shift -> detoursMayHelp
                        || costing.cost(shift, new int[] {request}, RouteCosting.INFEASIBLE)
                                != RouteCosting.INFEASIBLE);
    }

    private Workspace workspace(IndexedProblem priced, SearchBudget budget, boolean screened) {
        return new Workspace(
                priced,
                new RouteCosting(
                        priced, evaluators.get(), screened && problem.requestCount() > MOST_UNSCREENED_REQUESTS),
                neighbours,
                random.split(),
                budget);
    }
}
