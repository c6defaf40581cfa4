package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import java.util.List;

/**
 * The requests of one shift in the order of their visits. This is all that is needed to evaluate a route, or to start a
 * search from it.
 */
@PublicApi
public record Assignment(String shiftId, List<String> requestIds) {
    public Assignment {
        requestIds = List.copyOf(requestIds);
    }
}
