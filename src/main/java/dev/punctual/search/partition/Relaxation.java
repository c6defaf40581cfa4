package dev.punctual.search.partition;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The linear relaxation of set partitioning, to which columns are added as they are found. */
public final class Relaxation implements AutoCloseable {
    /** No more cuts are sought once there are this many. Cuts tighten the bound, but slow down solving and pricing. */
    private static final int MOST_CUTS = 600;

    private final IndexedProblem problem;
    private final Fleet fleet;
    private final PartitionGoal goal;
    private final PartitionModel model;

    /**
     * Artificial variables, each of which covers one request at a high price. With them the program always has a
     * solution, and so has duals.
     */
    private final List<MPVariable> standIns = new ArrayList<>();

    private final Map<RequestTriple, MPConstraint> cuts = new LinkedHashMap<>();
    private final Set<Column> added = new HashSet<>();
    private double standInPrice;

    /** Creates the relaxation with the columns of a known plan. */
    public Relaxation(IndexedProblem problem, Fleet fleet, PartitionGoal goal, ColumnSelection known) {
        this.problem = problem;
        this.fleet = fleet;
        this.goal = goal;
        model = new PartitionModel(problem, fleet, goal, false);
        for (MPConstraint cover : model.covers) {
            MPVariable standIn = model.solver.makeNumVar(0, MPSolver.infinity(), "");
            cover.setCoefficient(standIn, 1);
            standIns.add(standIn);
        }
        priceStandIns(1 + goal.of(known));
        known.columns().forEach(this::add);
    }

    private void priceStandIns(double price) {
        standInPrice = price;
        standIns.forEach(standIn -> model.solver.objective().setCoefficient(standIn, price));
    }

    public void add(Column column) {
        added.add(column);
        MPVariable use = model.add(column);
        cuts.forEach((cut, row) -> {
            if (cut.countsIn(column)) {
                row.setCoefficient(use, 1);
            }
        });
    }

    /** Adds subset-row cuts that the solution breaks, and says whether there were any. */
    public boolean cutOff(Map<Column, Double> solution) {
        List<RequestTriple> broken =
                cuts.size() < MOST_CUTS ? RequestTriple.brokenBy(solution, problem.requestCount()) : List.of();
        for (RequestTriple cut : broken) {
            MPConstraint row = model.solver.makeConstraint(-MPSolver.infinity(), 1);
            for (int i = 0; i < model.columns.size(); i++) {
                if (cut.countsIn(model.columns.get(i))) {
                    row.setCoefficient(model.uses.get(i), 1);
                }
            }
            cuts.put(cut, row);
        }
        return !broken.isEmpty();
    }

    /**
     * Adds the most promising of a pool's columns until none improves the solution. Returns the duals, or null if time
     * ran out.
     */
    public @Nullable Duals solveOver(List<Column> pool, SearchBudget budget) {
        for (Duals duals = solve(budget); duals != null; duals = solve(budget)) {
            Duals prices = duals;
            List<Column> improving = pool.stream()
                    .filter(column -> prices.improves(column) && !added.contains(column))
                    .map(column -> Map.entry(prices.reducedCost(column), column))
                    .sorted(Map.Entry.comparingByKey())
                    .limit(100 + 2L * problem.requestCount())
                    .map(Map.Entry::getValue)
                    .toList();
            if (improving.isEmpty()) {
                return duals;
            }
            improving.forEach(this::add);
        }
        return null;
    }

    /** Solves the program with the columns that it has. Returns the duals, or null if time ran out. */
    public @Nullable Duals solve(SearchBudget budget) {
        MPSolverParameters parameters = new MPSolverParameters();
        // Presolving would lose the last basis.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        if (budget.expired() || !model.solve(budget.secondsLeft(), parameters)) {
            return null;
        }
        return new Duals(
                goal,
                Arrays.stream(model.covers).mapToDouble(MPConstraint::dualValue).toArray(),
                Arrays.stream(model.kinds)
                        .mapToDouble(kind -> Math.min(0, kind.dualValue()))
                        .toArray(),
                cuts.entrySet().stream()
                        .map(cut -> new Duals.Toll(cut.getKey(), -cut.getValue().dualValue()))
                        .filter(toll -> toll.price() > 0)
                        .toList());
    }

    /**
     * The Lagrangian bound of the last solution's duals, which holds however few columns there are yet.
     *
     * @param leastNets for each kind of shift, a bound on the {@link Duals#net} of any route
     */
    public double bound(Duals duals, List<Double> leastNets) {
        double lossDual = Math.min(0, model.loss.dualValue());
        double bound =
                lossDual - duals.tolls().stream().mapToDouble(Duals.Toll::price).sum();
        for (int request = 0; request < model.skips.length; request++) {
            MPVariable skip = model.skips[request];
            double reduced = model.solver.objective().getCoefficient(skip)
                    - duals.requests()[request]
                    - lossDual * model.loss.getCoefficient(skip);
            bound += duals.requests()[request] + reduced * (reduced < 0 ? skip.ub() : skip.lb());
        }
        for (int kind = 0; kind < leastNets.size(); kind++) {
            bound += fleet.count(kind) * Math.min(0, leastNets.get(kind));
        }
        return bound;
    }

    /** Confines the solution to these columns, and says which requests must be served and which must not. */
    public void restrict(Predicate<Column> allowed, IntPredicate served, IntPredicate skipped) {
        for (int i = 0; i < model.columns.size(); i++) {
            model.uses.get(i).setUb(allowed.test(model.columns.get(i)) ? MPSolver.infinity() : 0);
        }
        for (int request = 0; request < model.skips.length; request++) {
            boolean maySkip = !served.test(request) && problem.request(request).value() <= goal.mostLost();
            model.skips[request].setBounds(skipped.test(request) ? 1 : 0, maySkip ? 1 : 0);
        }
    }

    /** Raises the price of the stand-ins if the last solution uses any, and returns whether it did. */
    public boolean discourageStandIns() {
        boolean used = standIns.stream().anyMatch(standIn -> standIn.solutionValue() > Duals.TOLERANCE);
        if (used) {
            priceStandIns(4 * standInPrice);
        }
        return used;
    }

    public double value() {
        return model.solver.objective().value();
    }

    /** The columns that the last solution uses, each with the share to which it is used. */
    public Map<Column, Double> solution() {
        return model.solution();
    }

    public List<Column> columns() {
        return List.copyOf(model.columns);
    }

    @Override
    public void close() {
        model.close();
    }
}
