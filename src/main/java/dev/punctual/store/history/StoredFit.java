package dev.punctual.store.history;

import dev.punctual.model.FittedDuration;
import java.time.Instant;
import java.util.List;

/**
 * The current law of a service type.
 *
 * @param stale its completions have changed since
 * @param technicians empty in a list of types
 * @param setAsideIds the longest of the completions that were set aside; empty in a list of types
 */
public record StoredFit(
        FittedDuration distribution,
        Instant fittedAt,
        boolean stale,
        List<FittedDuration> technicians,
        List<String> setAsideIds) {}
