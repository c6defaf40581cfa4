package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import java.util.List;

/** The distribution of the time from a route's start to its end. */
@PublicApi
public record RouteDuration(double meanMinutes, double sdMinutes, List<Quantile> quantiles) {
    public RouteDuration {
        quantiles = List.copyOf(quantiles);
    }

    /** The route takes at most so many minutes with this probability. */
    public record Quantile(double probability, double minutes) {}
}
