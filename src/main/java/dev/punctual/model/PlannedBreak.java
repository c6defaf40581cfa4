package dev.punctual.model;

/**
 * A break as it is placed on a route.
 *
 * @param afterVisits how many of the route's visits come before it
 */
public record PlannedBreak(
        int afterVisits, double minutes, double lateProbability, double expectedLateMinutes, TimeSpread start) {}
