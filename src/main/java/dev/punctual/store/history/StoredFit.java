package dev.punctual.store.history;

import dev.punctual.model.FittedDuration;
import java.time.Instant;
import java.util.List;

/**
 * The current fitted distribution of a service type.
 *
 * @param stale whether the type's completions have changed since the fit
 * @param technicians the fits for single technicians; empty in a list of types
 * @param setAsideIds the ids of the longest completions that were set aside as outliers; empty in a list of types
 */
public record StoredFit(
        FittedDuration distribution,
        Instant fittedAt,
        boolean stale,
        List<FittedDuration> technicians,
        List<String> setAsideIds) {}
