package dev.punctual.search.alns.state;

import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** For each request, the others that are nearest in place and time. A list is worked out when it is first needed. */
public final class Neighbours {
    /** The length of each list. Longer lists let removals reach further, but take more time and memory. */
    private static final int MOST = 100;

    /** The minutes of driving that one minute between two requests' windows counts as. */
    private static final double PER_MINUTE_APART = 0.2;

    private final IndexedProblem problem;
    private final AtomicReferenceArray<int[]> lists;

    public Neighbours(IndexedProblem problem) {
        this.problem = problem;
        lists = new AtomicReferenceArray<>(problem.requestCount());
    }

    /** Returns the request's neighbours, the nearest first, starting with the request itself. */
    public int[] of(int request) {
        int[] list = lists.get(request);
        if (list == null) {
            list = find(problem.request(request));
            lists.set(request, list);
        }
        return list;
    }

    private int[] find(IndexedRequest request) {
        int size = Math.min(MOST, problem.requestCount());
        int[] nearest = new int[size];
        double[] distances = new double[size];
        nearest[0] = request.index();
        int found = 1;
        for (int index = 0; index < problem.requestCount(); index++) {
            IndexedRequest other = problem.request(index);
            double distance = problem.travel().freeFlow(request.place(), other.place());
            if (index == request.index() || (found == size && distance >= distances[size - 1])) {
                continue;
            }
            distance += PER_MINUTE_APART * request.windows().minutesApart(other.windows());
            if (found < size || distance < distances[size - 1]) {
                int at = found < size ? found++ : size - 1;
                for (; distances[at - 1] > distance; at--) {
                    distances[at] = distances[at - 1];
                    nearest[at] = nearest[at - 1];
                }
                distances[at] = distance;
                nearest[at] = index;
            }
        }
        return nearest;
    }
}
