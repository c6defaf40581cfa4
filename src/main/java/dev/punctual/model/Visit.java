package dev.punctual.model;

import dev.punctual.travel.Location;
import org.jspecify.annotations.Nullable;

/**
 * One request on a route. It repeats what describes the request, since a plan outlives its requests.
 *
 * @param window the window that the plan promises; absent for a request without windows
 * @param travelMinutes expected driving to get here
 * @param travelKm of that drive; absent with a matrix of times
 */
public record Visit(
        String requestId,
        @Nullable String name,
        @Nullable String serviceType,
        Location location,
        Window.@Nullable Dated window,
        double lateProbability,
        double expectedLateMinutes,
        double travelMinutes,
        @Nullable Double travelKm,
        TimeSpread arrival,
        TimeSpread start,
        TimeSpread end,
        VisitDuration duration) {}
