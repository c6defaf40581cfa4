package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.fit.Fit;
import org.jspecify.annotations.Nullable;

/**
 * What was learned about one type of job.
 *
 * @param technicianId absent for the distribution of the type as a whole
 * @param version counts the fits of the type, from 1
 */
@PublicApi
public record FittedDuration(String serviceType, @Nullable String technicianId, int version, Fit fit) {}
