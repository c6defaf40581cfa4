package dev.punctual.risk.robust;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.ServiceDistribution;
import java.util.stream.IntStream;

/**
 * The robust objective of Cortes et al. Each job may overrun its estimate by up to its deviation, and a route's jobs
 * together by {@code alpha} times the sum of theirs. A minute of lateness in the worst such case costs {@code beta}.
 */
public record WorstCaseCriterion(double alpha, double beta) implements Criterion {
    @Override
    public WorstCaseEvaluator newEvaluator() {
        return new WorstCaseEvaluator(alpha, beta);
    }

    /**
     * On the typical day every job overruns by the same share of its deviation. That is one of the allowed cases, so it
     * is never worse than the worst.
     */
    @Override
    public double typicalMinutes(int job, ServiceDistribution distribution) {
        return distribution.estimate + Math.min(1, alpha) * distribution.deviation;
    }

    @Override
    public double typicalDrive(int from, int to, double freeFlow, double leaving, double routeStart) {
        return freeFlow;
    }

    @Override
    public double lateCost(double minutes) {
        return minutes > Lateness.TOLERANCE ? beta * minutes : 0;
    }

    @Override
    public double durationWeight() {
        return 0;
    }

    @Override
    public double trust(boolean strict) {
        return 1;
    }

    @Override
    public Price price(Itinerary itinerary) {
        Lateness lateness = new Lateness();
        double cost = newEvaluator().tardiness(itinerary, lateness);
        int end = itinerary.size - 1;
        double overtime = beta * itinerary.weight[end] * lateness.minutes(end);
        return new Price(
                Math.max(0, cost - overtime),
                overtime,
                0,
                IntStream.rangeClosed(0, end).mapToDouble(lateness::minutes).sum());
    }
}
