package dev.punctual.model;

import dev.punctual.annotation.PublicApi;

/**
 * A break as it is placed on a route.
 *
 * @param afterVisits how many of the route's visits come before it
 */
@PublicApi
public record PlannedBreak(
        int afterVisits, double minutes, double lateProbability, double expectedLateMinutes, TimeSpread start) {}
