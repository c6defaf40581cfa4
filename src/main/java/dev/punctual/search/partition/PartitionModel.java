package dev.punctual.search.partition;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The set-partitioning model of Marshall and Tankayev, section 2.1: each request is on one chosen route or is skipped,
 * and each shift drives at most one. It holds native memory until it is closed.
 */
final class PartitionModel implements AutoCloseable {
    final MPSolver solver;
    final MPConstraint[] covers;
    final MPConstraint[] kinds;

    /** The constraint on the value of skipped requests, scaled so that the most that may be lost is 1. */
    final MPConstraint loss;

    final MPVariable[] skips;
    final List<Column> columns = new ArrayList<>();
    final List<MPVariable> uses = new ArrayList<>();

    private final PartitionGoal goal;
    private final boolean whole;

    /**
     * Creates the model without columns.
     *
     * @param whole whether routes are chosen wholly or not at all, which makes it an integer program
     */
    PartitionModel(IndexedProblem problem, Fleet fleet, PartitionGoal goal, boolean whole) {
        this.goal = goal;
        this.whole = whole;
        solver = MPSolver.createSolver(whole ? "SCIP" : "GLOP");
        loss = solver.makeConstraint(-MPSolver.infinity(), 1);
        kinds = IntStream.range(0, fleet.kinds())
                .mapToObj(kind -> solver.makeConstraint(-MPSolver.infinity(), fleet.count(kind)))
                .toArray(MPConstraint[]::new);
        covers = new MPConstraint[problem.requestCount()];
        skips = new MPVariable[covers.length];
        for (int request = 0; request < covers.length; request++) {
            long value = problem.request(request).value();
            boolean maySkip = value <= goal.mostLost();
            covers[request] = solver.makeConstraint(1, 1);
            skips[request] = solver.makeVar(0, maySkip ? 1 : 0, whole, "");
            covers[request].setCoefficient(skips[request], 1);
            if (maySkip) {
                loss.setCoefficient(skips[request], (double) value / goal.mostLost());
                solver.objective().setCoefficient(skips[request], goal.lossPrice() * value);
            }
        }
    }

    MPVariable add(Column column) {
        // The linear program has no upper bound of 1 here, because that bound would absorb part of the rows' duals.
        MPVariable use = solver.makeVar(0, whole ? 1 : MPSolver.infinity(), whole, "");
        solver.objective().setCoefficient(use, goal.costWeight() * column.cost());
        kinds[column.kind()].setCoefficient(use, 1);
        for (int request : column.visits()) {
            covers[request].setCoefficient(use, 1);
        }
        columns.add(column);
        uses.add(use);
        return use;
    }

    /** The columns that the last solution uses, each with the share to which it is used. */
    Map<Column, Double> solution() {
        Map<Column, Double> used = new LinkedHashMap<>();
        for (int i = 0; i < uses.size(); i++) {
            double share = uses.get(i).solutionValue();
            if (share > Duals.TOLERANCE) {
                used.put(columns.get(i), share);
            }
        }
        return used;
    }

    /** Solves the model, and returns false if no solution was found in time. */
    boolean solve(double seconds, MPSolverParameters parameters) {
        if (Double.isFinite(seconds)) {
            solver.setTimeLimit(Math.max(1, (long) (1000 * seconds)));
        }
        MPSolver.ResultStatus status = solver.solve(parameters);
        parameters.delete();
        return status == MPSolver.ResultStatus.OPTIMAL || (whole && status == MPSolver.ResultStatus.FEASIBLE);
    }

    @Override
    public void close() {
        solver.delete();
    }
}
