package dev.punctual.search.problem;

import dev.punctual.model.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Which requests must come before which, by index. The model has ruled out cycles. */
final class PrecedenceLinks {
    private final int[][] predecessors;
    private final List<List<Integer>> successors = new ArrayList<>();
    private final int[] depths;

    PrecedenceLinks(List<Request> requests) {
        Map<String, Integer> indices = new HashMap<>();
        for (Request request : requests) {
            indices.put(request.id(), indices.size());
            successors.add(new ArrayList<>());
        }
        predecessors = requests.stream()
                .map(request -> request.after().stream()
                        .mapToInt(id -> Objects.requireNonNull(indices.get(id)))
                        .toArray())
                .toArray(int[][]::new);
        int[] waitingOn = new int[requests.size()];
        Deque<Integer> ready = new ArrayDeque<>();
        for (int request = 0; request < waitingOn.length; request++) {
            waitingOn[request] = predecessors[request].length;
            for (int predecessor : predecessors[request]) {
                successors.get(predecessor).add(request);
            }
            if (waitingOn[request] == 0) {
                ready.add(request);
            }
        }
        depths = new int[requests.size()];
        while (!ready.isEmpty()) {
            int request = ready.poll();
            for (int successor : successors.get(request)) {
                depths[successor] = Math.max(depths[successor], depths[request] + 1);
                if (--waitingOn[successor] == 0) {
                    ready.add(successor);
                }
            }
        }
    }

    int[] predecessors(int request) {
        return predecessors[request];
    }

    int[] successors(int request) {
        return successors.get(request).stream().mapToInt(Integer::intValue).toArray();
    }

    int depth(int request) {
        return depths[request];
    }
}
