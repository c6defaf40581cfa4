package dev.punctual.planning.field;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Records that a request was opened again, which ends one attempt and begins the next.
 *
 * @param lastReport the time of the latest report that was known then, if there was any
 */
public record Reopening(Instant at, @Nullable Instant lastReport) {}
