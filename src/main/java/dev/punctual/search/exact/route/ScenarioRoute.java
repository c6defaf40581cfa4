package dev.punctual.search.exact.route;

import dev.punctual.risk.Lateness;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.risk.scenario.ScenarioTravel;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.travel.TravelMatrix;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The data of a single route over scenarios, as arrays for branch and bound. Stops are numbered as the requests are,
 * followed by the shift's start and end.
 */
final class ScenarioRoute {
    final int days;
    final int start;
    final int end;
    final double departure;
    final double[] opens;
    final double[] closes;

    /** Each job's minutes, by stop and day. */
    final double[][] minutes;

    private final ScenarioCriterion scenarios;
    private final ScenarioTravel travel;
    private final double midnight;
    private final int[] places;
    private final double[][] freeFlow;
    private final double[] weights;
    private final double[] limits;

    ScenarioRoute(IndexedProblem problem, ScenarioCriterion scenarios) {
        this.scenarios = scenarios;
        IndexedShift shift = problem.shift(0);
        travel = scenarios.travel();
        days = scenarios.count();
        start = problem.requestCount();
        end = start + 1;
        departure = shift.start();
        midnight = travel.midnight(departure);
        opens = new double[end + 1];
        closes = new double[end + 1];
        minutes = new double[end + 1][days + 1];
        places = new int[end + 1];
        weights = new double[end + 1];
        limits = new double[end + 1];
        for (int stop = 0; stop < start; stop++) {
            IndexedRequest request = problem.request(stop);
            opens[stop] = Math.max(departure, request.windows().spanFor(shift).opens());
            closes[stop] = request.windows().spanFor(shift).closes();
            minutes[stop] = scenarios.minutes(stop, Objects.requireNonNull(request.distribution(shift)));
            places[stop] = request.place();
            weights[stop] = request.weight();
            limits[stop] = request.limit();
        }
        opens[start] = departure;
        places[start] = shift.from();
        places[end] = shift.to();
        closes[end] = shift.end();
        weights[end] = problem.objective().overtimeWeight();
        limits[end] = problem.objective().maxOvertimeProbability();
        freeFlow = IntStream.range(0, end)
                .mapToObj(from -> Arrays.stream(places)
                        .mapToDouble(to -> problem.travel().freeFlow(places[from], to))
                        .toArray())
                .toArray(double[][]::new);
    }

    double arrival(int day, int from, int to, double leaving) {
        return leaving + travel.minutes(day, places[from], places[to], freeFlow[from][to], leaving, midnight);
    }

    /** The least that a drive takes from this time on. */
    double least(int day, int from, int to, double leaving) {
        return travel.least(day, places[from], places[to], leaving, midnight);
    }

    double most(int day, int from, int to) {
        return travel.most(day, places[from], places[to]);
    }

    /** The time after which no drive changes; infinite if there is none. */
    double settles() {
        return travel.settlesAtMidnight() ? midnight + 1440 : Double.POSITIVE_INFINITY;
    }

    double penalty(int stop, double startsAt) {
        return startsAt > closes[stop] && weights[stop] > 0
                ? weights[stop] * scenarios.lateCost(startsAt - closes[stop])
                : 0;
    }

    /**
     * Drives to a stop and serves it on every day. Fills in {@code ends} and returns the mean penalty, which is
     * infinite if the visit breaks a rule.
     */
    double visit(int from, int to, double[] leaving, double[] ends) {
        if (freeFlow[from][to] == TravelMatrix.UNREACHABLE) {
            return Double.POSITIVE_INFINITY;
        }
        double penalty = 0;
        int lateDays = 0;
        for (int day = 0; day < days; day++) {
            double startsAt = Math.max(opens[to], arrival(day, from, to, leaving[day]));
            penalty += penalty(to, startsAt);
            lateDays += startsAt > closes[to] + Lateness.TOLERANCE ? 1 : 0;
            ends[day] = startsAt + minutes[to][day];
        }
        return (double) lateDays / days > limits[to] ? Double.POSITIVE_INFINITY : penalty / days;
    }

    double mean(double[] times) {
        double sum = 0;
        for (int day = 0; day < days; day++) {
            sum += times[day];
        }
        return sum / days;
    }
}
