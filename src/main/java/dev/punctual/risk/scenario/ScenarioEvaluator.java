package dev.punctual.risk.scenario;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.RouteFigures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plays a route on every scenario. */
final class ScenarioEvaluator implements RouteEvaluator {
    private final ScenarioCriterion scenarios;
    private final ScenarioTravel travel;
    private final double[] times;
    private final boolean[] failed;
    private final Lateness own = new Lateness();
    private double lastPenalty;

    ScenarioEvaluator(ScenarioCriterion scenarios) {
        this.scenarios = scenarios;
        travel = scenarios.travel();
        times = new double[scenarios.count()];
        failed = new boolean[times.length];
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        leave(itinerary, lateness);
        double cost = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            drive(itinerary, stop);
            lastPenalty = start(itinerary, stop, lateness);
            cost += lastPenalty;
            serve(itinerary, stop);
        }
        return cost + mean() - itinerary.departure;
    }

    private void leave(Itinerary itinerary, Lateness lateness) {
        lateness.reset(itinerary.size);
        Arrays.fill(times, itinerary.departure);
        Arrays.fill(failed, false);
    }

    private void drive(Itinerary itinerary, int stop) {
        double midnight = travel.midnight(itinerary.departure);
        int from = itinerary.from(stop);
        for (int day = 0; day < times.length; day++) {
            times[day] +=
                    travel.minutes(day, from, itinerary.place[stop], itinerary.freeFlow[stop], times[day], midnight);
        }
    }

    /** Waits for the stop to open in every scenario, and returns its mean weighted penalty for lateness. */
    private double start(Itinerary itinerary, int stop, Lateness lateness) {
        double opens = itinerary.opens[stop];
        double closes = itinerary.closes[stop];
        int lateDays = 0;
        double lateMinutes = 0;
        double penalty = 0;
        for (int day = 0; day < times.length; day++) {
            times[day] = times[day] > opens ? times[day] : opens;
            if (times[day] > closes + Lateness.TOLERANCE) {
                failed[day] = true;
                lateDays++;
                lateMinutes += times[day] - closes;
                penalty += scenarios.lateCost(times[day] - closes);
            }
        }
        lateness.set(stop, (double) lateDays / times.length, lateMinutes / times.length);
        return itinerary.weight[stop] * penalty / times.length;
    }

    private void serve(Itinerary itinerary, int stop) {
        double[] minutes = itinerary.job[stop] == Itinerary.NO_JOB
                ? null
                : scenarios.minutes(itinerary.job[stop], itinerary.service[stop]);
        for (int day = 0; day < times.length; day++) {
            times[day] += minutes == null ? itinerary.service[stop].mean : minutes[day];
        }
    }

    private double mean() {
        double sum = 0;
        for (double time : times) {
            sum += time;
        }
        return sum / times.length;
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        tardiness(itinerary, own);
        return (double) IntStream.range(0, failed.length)
                        .filter(day -> failed[day])
                        .count()
                / failed.length;
    }

    Criterion.Price price(Itinerary itinerary) {
        double cost = tardiness(itinerary, own);
        double duration = mean() - itinerary.departure;
        return new Criterion.Price(Math.max(0, cost - duration - lastPenalty), lastPenalty, duration, null);
    }

    RouteFigures figures(Itinerary itinerary) {
        double failure = failureProbability(itinerary);
        leave(itinerary, own);
        List<RouteFigures.Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < itinerary.size; stop++) {
            double left = mean();
            drive(itinerary, stop);
            RouteFigures.Spread arrival = spread();
            start(itinerary, stop, own);
            RouteFigures.Spread start = spread();
            serve(itinerary, stop);
            stops.add(new RouteFigures.Stop(
                    own.probability(stop), own.minutes(stop), arrival.mean() - left, arrival, start, spread()));
        }
        double mean = mean();
        double variance =
                Arrays.stream(times).map(time -> (time - mean) * (time - mean)).sum() / times.length;
        return new RouteFigures(
                stops,
                failure,
                Math.sqrt(variance),
                RouteFigures.END_PROBABILITIES.stream().map(this::quantile).toList());
    }

    private RouteFigures.Spread spread() {
        return new RouteFigures.Spread(mean(), quantile(0.1), quantile(0.5), quantile(0.9));
    }

    /** The earliest time that is not exceeded in this share of the scenarios. */
    private double quantile(double share) {
        return Arrays.stream(times).sorted().toArray()[(int) Math.ceil(share * times.length - 1e-9) - 1];
    }

    @Override
    public boolean holdsLimits() {
        return true;
    }
}
