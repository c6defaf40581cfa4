package dev.punctual.search.prior;

import dev.punctual.model.Request;
import dev.punctual.model.Window;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the dispatcher has arranged for requests, beyond what the requests state themselves.
 *
 * @param promised the ids of requests that come before all others, whatever their priority
 * @param held the ids of requests whose technician and day a dispatcher has chosen
 * @param shiftStarts by request id, the times within which its shift must start; a request that is not listed may have
 *     any shift
 */
public record DispatcherClaims(Set<String> promised, Set<String> held, Map<String, Window.Dated> shiftStarts) {
    public static final DispatcherClaims NONE = new DispatcherClaims(Set.of(), Set.of(), Map.of());

    public DispatcherClaims promising(Collection<String> more) {
        return new DispatcherClaims(
                Stream.concat(promised.stream(), more.stream()).collect(Collectors.toSet()), held, shiftStarts);
    }

    /** Whether the request is promised or held. */
    public boolean cover(String requestId) {
        return promised.contains(requestId) || held.contains(requestId);
    }

    /** Whether the request is promised or pinned, so that no priority displaces it. */
    public boolean protect(Request request) {
        return promised.contains(request.id()) || request.pin() != null;
    }
}
