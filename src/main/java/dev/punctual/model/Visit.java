package dev.punctual.model;

import org.jspecify.annotations.Nullable;

/**
 * One request on a route.
 *
 * @param window the window that the plan promises; absent for a request without windows
 * @param travelMinutes expected driving to get here
 */
public record Visit(
        String requestId,
        Window.@Nullable Dated window,
        double lateProbability,
        double expectedLateMinutes,
        double travelMinutes,
        TimeSpread arrival,
        TimeSpread start,
        TimeSpread end) {}
