package dev.punctual.planning.solve;

import dev.punctual.input.Checks;
import dev.punctual.model.Assignment;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.search.problem.IndexedProblem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns routes given by ids into each shift's visits by index. */
public final class Assignments {
    private Assignments() {}

    /** Converts the routes, and refuses an id that is unknown or comes twice. */
    public static int[][] strict(IndexedProblem problem, List<Assignment> routes) {
        Checks checks = new Checks();
        int[][] visits = index(problem, routes, checks);
        checks.throwIfAny();
        return visits;
    }

    /** Converts the routes, and skips an id that is unknown or comes twice. */
    static int[][] lenient(IndexedProblem problem, List<Assignment> routes) {
        return index(problem, routes, new Checks());
    }

    private static int[][] index(IndexedProblem problem, List<Assignment> routes, Checks checks) {
        Ids shifts = new Ids(
                "shift", problem.source().shifts().stream().map(Shift::id).toList(), checks);
        Ids requests = new Ids(
                "request", problem.source().requests().stream().map(Request::id).toList(), checks);
        int[][] visits = new int[problem.shiftCount()][0];
        for (int i = 0; i < routes.size(); i++) {
            String path = "routes[" + i + "]";
            List<String> ids = routes.get(i).requestIds();
            int shift = shifts.take(routes.get(i).shiftId(), path + ".shiftId");
            int[] order = IntStream.range(0, ids.size())
                    .map(visit -> requests.take(ids.get(visit), path + ".visits[" + visit + "].requestId"))
                    .filter(request -> request >= 0)
                    .toArray();
            if (shift >= 0) {
                visits[shift] = order;
            }
        }
        return visits;
    }

    /** The ids of one kind of record, each of which can be taken once. */
    private static final class Ids {
        private final String kind;
        private final Checks checks;
        private final Map<String, Integer> indices = new HashMap<>();
        private final Set<String> taken = new HashSet<>();

        Ids(String kind, List<String> ids, Checks checks) {
            this.kind = kind;
            this.checks = checks;
            ids.forEach(id -> indices.put(id, indices.size()));
        }

        /** Returns the id's index, or notes a fault and returns -1 if the id is unknown or already taken. */
        int take(String id, String path) {
            Integer index = indices.get(id);
            if (index != null && taken.add(id)) {
                return index;
            }
            checks.fail(
                    path,
                    index == null
                            ? "there is no " + kind + " '" + id + "'"
                            : kind + " '" + id + "' is in the plan twice");
            return -1;
        }
    }
}
