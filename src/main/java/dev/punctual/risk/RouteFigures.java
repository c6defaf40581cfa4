package dev.punctual.risk;

import java.util.ArrayList;
import java.util.List;

/**
 * Everything that is reported about an itinerary, with times in minutes.
 *
 * @param endQuantiles the last stop's arrival at each of {@link #END_PROBABILITIES}
 */
public record RouteFigures(List<Stop> stops, double failureProbability, double endSd, List<Double> endQuantiles) {
    public static final List<Double> END_PROBABILITIES = List.of(0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);

    /** The figures of one stop. */
    public record Stop(
            double lateProbability,
            double lateMinutes,
            double driveMinutes,
            Spread arrival,
            Spread start,
            Spread end) {}

    /** An uncertain time. */
    public record Spread(double mean, double p10, double p50, double p90) {}

    /** These figures, with lateness and failure from another evaluator. */
    public RouteFigures withRisk(Lateness lateness, double failure) {
        List<Stop> replaced = new ArrayList<>();
        for (Stop stop : stops) {
            int i = replaced.size();
            replaced.add(new Stop(
                    lateness.probability(i),
                    lateness.minutes(i),
                    stop.driveMinutes,
                    stop.arrival,
                    stop.start,
                    stop.end));
        }
        return new RouteFigures(replaced, failure, endSd, endQuantiles);
    }
}
