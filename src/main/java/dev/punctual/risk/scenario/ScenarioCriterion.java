package dev.punctual.risk.scenario;

import dev.punctual.model.Penalty;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.risk.Criterion;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.RouteFigures;
import dev.punctual.risk.ServiceDistribution;
import java.util.List;

/** The objective of Avraham and Raviv: over past days, a route's mean duration plus its mean penalty for lateness. */
public final class ScenarioCriterion implements Criterion {
    /** The evaluator name that a plan reports when its figures come from scenarios. */
    public static final String NAME = "scenarios";

    /**
     * The share of the mean day's cost that counts as a lower bound. Traffic is not linear in the time of day, so the
     * mean day can cost a little more than the mean over the days.
     */
    private static final double TRUST = 0.99;

    private final int count;
    private final ScenarioTravel travel;
    private final ScenarioDurations durations;
    private final Penalty penalty;

    /** Creates the criterion. A job's number is the index of its request in this list. */
    public ScenarioCriterion(List<Scenario> scenarios, List<Request> requests, ScenarioTravel travel, Penalty penalty) {
        count = scenarios.size();
        durations = new ScenarioDurations(scenarios, requests);
        this.travel = travel;
        this.penalty = penalty;
    }

    public int count() {
        return count;
    }

    public ScenarioTravel travel() {
        return travel;
    }

    /** A job's minutes in each scenario, followed by their mean. The array is shared and must not be changed. */
    public double[] minutes(int job, ServiceDistribution distribution) {
        return durations.of(job, distribution);
    }

    @Override
    public RouteEvaluator newEvaluator() {
        return new ScenarioEvaluator(this);
    }

    @Override
    public double typicalMinutes(int job, ServiceDistribution distribution) {
        return job == Itinerary.NO_JOB ? distribution.mean : minutes(job, distribution)[count];
    }

    @Override
    public double typicalDrive(int from, int to, double freeFlow, double leaving, double routeStart) {
        return travel.minutes(count, from, to, freeFlow, leaving, travel.midnight(routeStart));
    }

    @Override
    public double lateCost(double minutes) {
        return minutes > Lateness.TOLERANCE ? penalty.cost(minutes) : 0;
    }

    @Override
    public double durationWeight() {
        return 1;
    }

    /** The mean day is never a strict bound. It is trusted half as much under a penalty that is not convex. */
    @Override
    public double trust(boolean strict) {
        return strict ? 0 : penalty.isConvex() ? TRUST : TRUST / 2;
    }

    @Override
    public Price price(Itinerary itinerary) {
        return new ScenarioEvaluator(this).price(itinerary);
    }

    /** The figures to report. Probabilities are shares of the scenarios, and quantiles are taken over the scenarios. */
    public RouteFigures figures(Itinerary itinerary) {
        return new ScenarioEvaluator(this).figures(itinerary);
    }
}
