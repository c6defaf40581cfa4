package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import java.time.Instant;

/** An uncertain time, to the second. It falls between {@code p10} and {@code p90} on four days out of five. */
@PublicApi
public record TimeSpread(Instant mean, Instant p10, Instant p50, Instant p90) {}
