package dev.punctual.search.prior;

import dev.punctual.model.Request;
import dev.punctual.model.Window;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has been arranged for requests, beside what they ask for themselves.
 *
 * @param promised they come before all others, whatever their priority
 * @param held a dispatcher has chosen their technician and day
 * @param shiftStarts by request, the times within which its shift must start; one that is not listed may have any shift
 */
public record DispatcherClaims(Set<String> promised, Set<String> held, Map<String, Window.Dated> shiftStarts) {
    public static final DispatcherClaims NONE = new DispatcherClaims(Set.of(), Set.of(), Map.of());

    public DispatcherClaims promising(Collection<String> more) {
        return new DispatcherClaims(
                Stream.concat(promised.stream(), more.stream()).collect(Collectors.toSet()), held, shiftStarts);
    }

    /** Whether the dispatcher has arranged anything for the request. */
    public boolean cover(String requestId) {
        return promised.contains(requestId) || held.contains(requestId);
    }

    /** Whether the request is promised or pinned, so that no priority displaces it. */
    public boolean protect(Request request) {
        return promised.contains(request.id()) || request.pin() != null;
    }
}
