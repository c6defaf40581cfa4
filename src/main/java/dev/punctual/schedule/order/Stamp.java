package dev.punctual.schedule.order;

import java.time.Instant;

/**
 * When something was settled for a request, which tells the visit that it was meant for.
 *
 * @param visitsGivenUp how many of the request's visits had been reported as not completed or handed over by then
 */
public record Stamp(Instant at, int visitsGivenUp) {}
