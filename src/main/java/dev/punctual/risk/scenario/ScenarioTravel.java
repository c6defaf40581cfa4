package dev.punctual.risk.scenario;

import dev.punctual.model.Scenario;
import dev.punctual.travel.Location;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Travel times on each of several past days. Times are on the problem's timeline, and a {@code midnight} argument is
 * the start of the route's day.
 */
public final class ScenarioTravel {
    /** The minutes between the knots of the mean day's congestion. */
    private static final int MEAN_DAY_STEP = 30;

    private final TravelTimes travel;
    private final CongestionZones zones;
    private final int[] minutesOfWeek;

    /** The congestion of each scenario, followed by that of the mean day. */
    private final DayCongestion[] days;

    /**
     * Whether the scenarios' factors apply to free-flow times, replacing the problem's traffic. Otherwise they scale
     * the times with that traffic.
     */
    private final boolean onFreeFlow;

    /**
     * Computes each scenario's congestion.
     *
     * @param placeOf gives the number of a representative place in {@code travel}
     */
    public ScenarioTravel(
            List<Scenario> scenarios, TravelTimes travel, Timeline timeline, ToIntFunction<Location> placeOf) {
        this.travel = travel;
        zones = new CongestionZones(scenarios, travel, placeOf);
        minutesOfWeek = timeline.minutesOfWeek();
        onFreeFlow = !travel.dependsOnTime() || (scenarios.get(0).hasTravel() && !travel.hasShapePerLeg());
        days = new DayCongestion[scenarios.size() + 1];
        // The timeline's second day is that of the first shift.
        CongestionZones.Usual usual =
                (from, to, minute) -> base(from, to, travel.freeFlow(from, to), DayCongestion.DAY + minute);
        for (int day = 0; day < scenarios.size(); day++) {
            days[day] = zones.factors(scenarios.get(day), usual);
        }
        days[scenarios.size()] = mean(Arrays.asList(days).subList(0, scenarios.size()), zones.pairs());
    }

    private static DayCongestion mean(List<DayCongestion> days, int pairs) {
        int[] knots = IntStream.rangeClosed(0, DayCongestion.DAY / MEAN_DAY_STEP)
                .map(step -> step * MEAN_DAY_STEP)
                .toArray();
        double[] factors = new double[pairs * knots.length];
        for (DayCongestion day : days) {
            for (int i = 0; i < factors.length; i++) {
                factors[i] += day.factor(i / knots.length, knots[i % knots.length]) / days.size();
            }
        }
        return new DayCongestion(knots, factors);
    }

    public double midnight(double routeStart) {
        int minute = (int) routeStart;
        return (double) minute - minutesOfWeek[minute] % DayCongestion.DAY;
    }

    private double base(int from, int to, double freeFlow, double leaving) {
        return onFreeFlow ? freeFlow : travel.minutes(from, to, freeFlow, leaving);
    }

    /** A drive's minutes in one scenario. The day number after the last scenario stands for the mean day. */
    public double minutes(int day, int from, int to, double freeFlow, double leaving, double midnight) {
        return freeFlow == 0 || freeFlow == TravelMatrix.UNREACHABLE
                ? freeFlow
                : days[day].minutes(zones.pair(from, to), base(from, to, freeFlow, leaving), leaving - midnight);
    }

    /** The least that the drive takes, leaving at this time or later. */
    public double least(int day, int from, int to, double leaving, double midnight) {
        double base = onFreeFlow ? travel.freeFlow(from, to) : travel.least(from, to);
        return base == 0 ? 0 : base * days[day].least(zones.pair(from, to), leaving - midnight);
    }

    /** The most that the drive takes at any time; infinite if that is not known. */
    public double most(int day, int from, int to) {
        double freeFlow = travel.freeFlow(from, to);
        return freeFlow == 0
                ? 0
                : onFreeFlow ? freeFlow * days[day].most(zones.pair(from, to)) : Double.POSITIVE_INFINITY;
    }

    /** Whether every drive's time stays constant after the route's day has ended. */
    public boolean settlesAtMidnight() {
        return onFreeFlow;
    }
}
