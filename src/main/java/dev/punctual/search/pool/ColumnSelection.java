package dev.punctual.search.pool;

import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan as a choice of columns.
 *
 * @param lost the value of the requests that none of them serves
 */
public record ColumnSelection(List<Column> columns, long lost, double cost) {
    public static ColumnSelection of(IndexedProblem problem, List<Column> columns) {
        return new ColumnSelection(
                columns,
                lost(problem, columns.stream().map(Column::visits)),
                columns.stream().mapToDouble(Column::cost).sum());
    }

    public static long lost(IndexedProblem problem, Stream<int[]> routes) {
        IntToLongFunction value = request -> problem.request(request).value();
        return IntStream.range(0, problem.requestCount()).mapToLong(value).sum()
                - routes.flatMapToInt(Arrays::stream).mapToLong(value).sum();
    }

    /** Makes a selection from each shift's visits, leaving out any route that breaks a rule. */
    public static ColumnSelection of(IndexedProblem problem, int[][] routes, RouteCosting costing) {
        return of(
                problem,
                IntStream.range(0, routes.length)
                        .filter(shift -> routes[shift].length > 0)
                        .mapToObj(shift -> new Column(
                                problem.shift(shift).kind(),
                                routes[shift],
                                costing.costAfresh(problem.shift(shift), routes[shift])))
                        .filter(column -> column.cost() != RouteCosting.INFEASIBLE)
                        .toList());
    }

    /** Returns the other selection if it serves more, or as much for less, and otherwise this one. */
    public ColumnSelection orBetter(ColumnSelection other) {
        return other.lost < lost || (other.lost == lost && other.cost < cost * (1 - 1e-9)) ? other : this;
    }
}
