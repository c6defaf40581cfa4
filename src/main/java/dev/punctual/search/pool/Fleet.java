package dev.punctual.search.pool;

import dev.punctual.model.Assignment;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The shifts of a problem, grouped by kind. Shifts of one kind are interchangeable, so a column can go to any of them.
 */
public final class Fleet {
    private final IndexedProblem problem;
    private final List<List<IndexedShift>> kinds;

    public Fleet(IndexedProblem problem) {
        this.problem = problem;
        kinds = List.copyOf(IntStream.range(0, problem.shiftCount())
                .mapToObj(problem::shift)
                .collect(Collectors.groupingBy(IndexedShift::kind, TreeMap::new, Collectors.toList()))
                .values());
    }

    public int kinds() {
        return kinds.size();
    }

    public IndexedShift anyOf(int kind) {
        return kinds.get(kind).get(0);
    }

    public int count(int kind) {
        return kinds.get(kind).size();
    }

    /** Whether there is a shift for each of the columns. */
    public boolean suffices(List<Column> columns) {
        int[] used = new int[kinds.size()];
        columns.forEach(column -> used[column.kind()]++);
        return IntStream.range(0, used.length).allMatch(kind -> used[kind] <= count(kind));
    }

    /** Gives each column to a shift of its kind, and returns each shift's visits. */
    public int[][] routes(ColumnSelection selection) {
        int[][] routes = new int[problem.shiftCount()][0];
        int[] used = new int[kinds.size()];
        selection
                .columns()
                .forEach(column ->
                        routes[
                                kinds.get(column.kind())
                                        .get(used[column.kind()]++)
                                        .index()] = column.visits());
        return routes;
    }

    public int unserved(ColumnSelection selection) {
        return problem.requestCount()
                - selection.columns().stream()
                        .mapToInt(column -> column.visits().length)
                        .sum();
    }

    /** Converts each shift's visits from indices to ids, leaving out shifts without visits. */
    public List<Assignment> assignments(int[][] routes) {
        return IntStream.range(0, routes.length)
                .filter(shift -> routes[shift].length > 0)
                .mapToObj(shift -> new Assignment(
                        problem.shift(shift).source().id(),
                        Arrays.stream(routes[shift])
                                .mapToObj(request ->
                                        problem.request(request).source().id())
                                .toList()))
                .toList();
    }
}
