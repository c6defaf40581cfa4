package dev.punctual.search.partition;

import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Assembles the best plan from a pool of routes. The linear relaxation ranks the routes by reduced cost. Integer
 * programs then try ever more of the best-ranked ones, until all that could be in a better plan have been tried or a
 * limit is reached.
 */
public final class PlanAssembly {
    /**
     * The columns of the first integer program. Each next one has three times as many, within {@link #MOST_COLUMNS}.
     */
    private static final int FIRST_COLUMNS = 1000;

    private static final int MOST_COLUMNS = 30_000;

    /**
     * The longest that one integer program may run under a time limit. This bounds how long a cancellation waits when
     * no thread is free to interrupt the solver.
     */
    private static final double MOST_SECONDS_PER_PROGRAM = 20;

    private static final long NANOS_BETWEEN_LOOKS = 20_000_000;

    private final IndexedProblem problem;
    private final Fleet fleet;
    private final SearchThreads threads;

    public PlanAssembly(IndexedProblem problem, SearchThreads threads) {
        this.problem = problem;
        this.threads = threads;
        fleet = new Fleet(problem);
    }

    /** Returns the best plan that was found among the pool's routes, which is never worse than the known plan. */
    public ColumnSelection best(List<Column> pool, ColumnSelection known, SearchBudget budget) {
        PartitionGoal goal = PartitionGoal.betterThan(problem, known);
        Duals duals;
        double bound;
        try (Relaxation relaxation = new Relaxation(problem, fleet, goal, known)) {
            duals = relaxation.solveOver(pool, budget);
            if (duals == null) {
                return known;
            }
            bound = relaxation.value();
        }
        List<Map.Entry<Double, Column>> ranked = pool.stream()
                .map(column -> Map.entry(duals.reducedCost(column), column))
                .filter(entry -> entry.getKey() < goal.of(known) - bound)
                .sorted(Map.Entry.comparingByKey())
                .toList();
        ColumnSelection best = known;
        for (int count = FIRST_COLUMNS, tried = 0; count <= MOST_COLUMNS && !budget.expired(); count *= 3) {
            double room = goal.of(best) - bound - Duals.TOLERANCE;
            List<Column> columns = ranked.stream()
                    .limit(count)
                    .filter(entry -> entry.getKey() < room)
                    .map(Map.Entry::getValue)
                    .toList();
            if (columns.size() <= tried || room <= 0) {
                break;
            }
            tried = columns.size();
            best = best.orBetter(solve(columns, goal, best, budget));
            budget.report(fleet, best);
        }
        return best;
    }

    private ColumnSelection solve(
            List<Column> columns, PartitionGoal goal, ColumnSelection known, SearchBudget budget) {
        try (PartitionModel model = new PartitionModel(problem, fleet, goal, true)) {
            known.columns().forEach(model::add);
            columns.stream().filter(column -> !known.columns().contains(column)).forEach(model::add);
            hint(model, known);
            boolean timed = Double.isFinite(budget.secondsLeft());
            // The solver's cutting planes seldom pay here. Without a time limit, a node limit keeps the run repeatable.
            model.solver.setSolverSpecificParametersAsString(
                    "separating/maxroundsroot = 3\nseparating/maxrounds = 0\npresolving/maxrestarts = 0\n"
                            + "propagating/probing/maxprerounds = 0\nmisc/catchctrlc = FALSE\n"
                            + (timed ? "" : "limits/nodes = 1000\n"));
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            double seconds =
                    timed ? Math.min(MOST_SECONDS_PER_PROGRAM, budget.secondsLeft()) : Double.POSITIVE_INFINITY;
            return watched(model, budget, () -> model.solve(seconds, parameters))
                    ? ColumnSelection.of(problem, List.copyOf(model.solution().keySet()))
                    : known;
        }
    }

    private static void hint(PartitionModel model, ColumnSelection known) {
        MPVariable[] variables =
                Stream.concat(model.uses.stream(), Arrays.stream(model.skips)).toArray(MPVariable[]::new);
        double[] values = new double[variables.length];
        Arrays.fill(values, 0, known.columns().size(), 1);
        Arrays.fill(values, model.uses.size(), values.length, 1);
        known.columns()
                .forEach(column ->
                        Arrays.stream(column.visits()).forEach(request -> values[model.uses.size() + request] = 0));
        model.solver.setHint(variables, values);
    }

    /**
     * Runs the solver while a borrowed thread watches the budget and interrupts it, because the solver cannot itself
     * ask whether the search is cancelled.
     */
    private boolean watched(PartitionModel model, SearchBudget budget, BooleanSupplier solve) {
        Thread caller = Thread.currentThread();
        AtomicBoolean done = new AtomicBoolean();
        AtomicBoolean solved = new AtomicBoolean();
        threads.pair().run(thread -> {
            if (thread == 0) {
                try {
                    solved.set(solve.getAsBoolean());
                } finally {
                    done.set(true);
                }
            }
            while (!done.get() && !Thread.currentThread().equals(caller)) {
                LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
                if (budget.expired() && !done.get()) {
                    model.solver.interruptSolve();
                }
            }
        });
        return solved.get();
    }
}
