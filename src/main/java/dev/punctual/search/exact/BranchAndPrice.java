package dev.punctual.search.exact;

import dev.punctual.risk.Evaluators;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.exact.pricing.FleetPricing;
import dev.punctual.search.exact.pricing.PricedRoutes;
import dev.punctual.search.partition.Duals;
import dev.punctual.search.partition.PartitionGoal;
import dev.punctual.search.partition.PlanAssembly;
import dev.punctual.search.partition.Relaxation;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The exact method for a fleet, which improves a plan and proves how good it is.
 *
 * <p>The planner makes one from a heuristic plan and the routes seen on the way to it, and calls {@link #prove} once.
 * That first tries to show that no plan serves more, and then that no plan which serves as much costs less. Each proof
 * solves a set-partitioning {@link Relaxation} by column generation, and branches where the solution is fractional. The
 * resulting {@link Proof} holds the best plan and a lower bound, even if the budget ran out.
 *
 * <p>A plan costs at least the root's bound plus its routes' reduced costs at the root. So once all routes up to some
 * reduced cost are listed, the tree below that ceiling can be priced by looking through the list. The ceiling is raised
 * until it meets the best plan. If the list grows too long, the tree is priced by search instead.
 */
public final class BranchAndPrice {
    /**
     * The share of the remaining time for proving that no plan serves more. The next two shares are for assembling a
     * plan from columns, and for listing routes.
     */
    private static final double SHARE_FOR_SERVING = 0.5;

    private static final double SHARE_FOR_ASSEMBLY = 0.1;
    private static final double SHARE_FOR_LISTING = 0.6;

    /** The first ceiling is this share of the way from the root's bound to the best plan. */
    private static final double FIRST_REACH = 0.25;

    private final IndexedProblem problem;
    private final Fleet fleet;
    private final FleetPricing pricer;
    private final PlanAssembly assembly;
    private final List<Column> pool;
    private ColumnSelection best;

    /**
     * Prepares a proof that starts from these visits of each shift.
     *
     * @param pool known routes for the linear program to start from
     */
    public BranchAndPrice(IndexedProblem problem, SearchThreads threads, int[][] start, List<Column> pool) {
        this.problem = problem;
        this.pool = pool;
        fleet = new Fleet(problem);
        pricer = new FleetPricing(problem, fleet, threads);
        assembly = new PlanAssembly(problem, threads);
        best = ColumnSelection.of(
                problem, start, new RouteCosting(problem, problem.newEvaluator(Evaluators.SWEEP), false));
    }

    public Proof prove(SearchBudget budget) {
        boolean mostServed = best.lost() == 0;
        if (!mostServed) {
            PartitionGoal serving = PartitionGoal.servingMoreThan(problem, best);
            mostServed = search(serving, budget.part(SHARE_FOR_SERVING, Long.MAX_VALUE)) >= cutoff(serving)
                    || best.lost() == 0;
        }
        double bound = search(PartitionGoal.cheaperThan(best), budget);
        return new Proof(best, Math.min(bound, best.cost()), mostServed);
    }

    /**
     * The bound at which a branch can hold no better plan. Lost value comes in whole units, so a plan that serves more
     * is better by at least 1.
     */
    private double cutoff(PartitionGoal goal) {
        return goal.costWeight() == 0 ? goal.of(best) - 1 + 1e-3 : Proof.cutoff(best.cost());
    }

    /** Searches for better plans under this goal, and returns a lower bound on the goal. */
    private double search(PartitionGoal goal, SearchBudget budget) {
        pricer.allow(budget);
        try (Relaxation relaxation = new Relaxation(problem, fleet, goal, best)) {
            relaxation.solveOver(pool, budget);
            Solved root = generate(relaxation, Branch.ROOT, goal, budget);
            Duals duals = root.duals;
            double bound = root.branch.bound();
            if (duals == null || bound >= cutoff(goal)) {
                return bound;
            }
            assemble(relaxation.columns(), budget);
            double reach = goal.costWeight() == 0 ? 0 : FIRST_REACH * (best.cost() - bound);
            while (reach > 0 && bound < cutoff(goal)) {
                PricedRoutes listed = pricer.within(reach, duals, budget.part(SHARE_FOR_LISTING, Long.MAX_VALUE));
                assemble(listed.columns(), budget);

                if (listed.complete()) {
                    bound = tree(
                            relaxation,
                            bound,
                            root.branch.bound() + listed.reach(),
                            goal,
                            branch -> inspect(relaxation, branch, listed.columns(), goal, budget));
                }
                boolean mayGrow = listed.complete() && listed.reach() >= 0.99 * reach && !budget.expired();
                double needed = best.cost() - root.branch.bound();
                reach = mayGrow && reach < needed ? Math.min(2 * reach, needed) : 0;
            }
            return tree(
                    relaxation,
                    bound,
                    Double.POSITIVE_INFINITY,
                    goal,
                    branch -> generate(relaxation, branch, goal, budget));
        }
    }

    private void assemble(List<Column> columns, SearchBudget budget) {
        best = assembly.best(columns, best, budget.part(SHARE_FOR_ASSEMBLY, Long.MAX_VALUE));
    }

    /**
     * Explores the tree, always taking the branch with the lowest bound. Returns the lower bound that was proven, which
     * is capped at the ceiling.
     */
    private double tree(
            Relaxation relaxation, double known, double ceiling, PartitionGoal goal, Function<Branch, Solved> solver) {
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
        open.add(Branch.ROOT);
        while (known < cutoff(goal) && !open.isEmpty() && open.element().bound() < Math.min(ceiling, cutoff(goal))) {
            Solved solved = solver.apply(open.remove());
            if (solved.branch.bound() >= cutoff(goal)) {
                continue;
            }
            if (solved.duals == null) {
                open.add(solved.branch);
                break;
            }
            Map<Column, Double> solution = relaxation.solution();
            List<Branch> children = solved.branch.split(solution, problem.requestCount());
            if (children.isEmpty()) {
                solution.values().removeIf(share -> share < 0.5);
                best = best.orBetter(ColumnSelection.of(problem, List.copyOf(solution.keySet())));
            }
            open.addAll(children);
        }
        return Math.max(
                known,
                Math.min(
                        ceiling, open.isEmpty() ? goal.of(best) : open.element().bound()));
    }

    /**
     * Solves a branch by generating columns, and at the root also cuts. It stops when none is left to add, the branch
     * is cut off, or the budget is spent.
     */
    private Solved generate(Relaxation relaxation, Branch start, PartitionGoal goal, SearchBudget budget) {
        start.restrict(relaxation);
        Branch branch = start;
        while (branch.bound() < cutoff(goal) && pricer.spend()) {
            budget.report(fleet, best);
            Duals duals = relaxation.solve(budget);
            if (duals == null) {
                break;
            }
            PricedRoutes priced = pricer.improving(duals, branch, budget);
            branch = branch.boundedBy(relaxation.bound(duals, priced.leastNets()));
            if (priced.columns().isEmpty() && priced.complete()) {
                branch = branch.boundedBy(relaxation.value());
                if (branch.bound() >= cutoff(goal) || !tighten(relaxation, branch)) {
                    return new Solved(branch, duals);
                }
            }
            priced.columns().forEach(relaxation::add);
        }
        return new Solved(branch, null);
    }

    /** Solves a branch as {@link #generate} does, but takes columns only from the listed routes. */
    private Solved inspect(
            Relaxation relaxation, Branch start, List<Column> listed, PartitionGoal goal, SearchBudget budget) {
        start.restrict(relaxation);
        List<Column> allowed = listed.stream().filter(start::allows).toList();
        Branch branch = start;
        while (branch.bound() < cutoff(goal) && pricer.spend()) {
            budget.report(fleet, best);
            Duals duals = relaxation.solveOver(allowed, budget);
            if (duals == null) {
                break;
            }
            branch = branch.boundedBy(relaxation.value());
            if (branch.bound() >= cutoff(goal) || !tighten(relaxation, branch)) {
                return new Solved(branch, duals);
            }
        }
        return new Solved(branch, null);
    }

    /**
     * Raises the price of stand-ins that are in use, or adds cuts at the root. Returns whether the linear program
     * changed and must be solved again.
     */
    private static boolean tighten(Relaxation relaxation, Branch branch) {
        return relaxation.discourageStandIns()
                || (branch.decisions().isEmpty() && relaxation.cutOff(relaxation.solution()));
    }

    /**
     * A branch with its improved bound.
     *
     * @param duals the duals at the branch's optimum; null if that was not reached
     */
    private record Solved(Branch branch, @Nullable Duals duals) {}
}
