package dev.punctual.search.prior;

import java.time.Instant;
import java.util.Map;
import java.util.Set;

/**
 * What is settled about when technicians set out, by the ids of their shifts.
 *
 * @param underWay the shifts whose technicians have set out, so that their duty already counts
 * @param begun the shifts that have begun, whose technicians set out for new work as soon as it can start
 * @param announced the times of leaving that technicians have been given
 */
public record PriorDepartures(Set<String> underWay, Set<String> begun, Map<String, Instant> announced) {
    public static final PriorDepartures NONE = new PriorDepartures(Set.of(), Set.of(), Map.of());
}
