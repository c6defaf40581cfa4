package dev.punctual.risk.scenario;

import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.model.Scenario;
import dev.punctual.travel.Location;
import dev.punctual.travel.TravelTimes;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Extends a scenario's observed drives to all legs. Each place belongs to the zone of its nearest representative place,
 * and a leg takes the congestion between the zones of its ends (Avraham and Raviv, section 5.1).
 */
final class CongestionZones {
    private final TravelTimes travel;
    private final ToIntFunction<Location> placeOf;
    private final List<Integer> representatives;
    private final int[] zoneOf;
    private final int count;

    CongestionZones(List<Scenario> scenarios, TravelTimes travel, ToIntFunction<Location> placeOf) {
        this.travel = travel;
        this.placeOf = placeOf;
        representatives = scenarios.stream()
                .flatMap(Scenario::places)
                .map(placeOf::applyAsInt)
                .distinct()
                .toList();
        count = Math.max(1, representatives.size());
        long factors = scenarios.stream()
                .mapToLong(scenario -> (long) knots(scenario).length * pairs())
                .sum();
        new Checks()
                .that(
                        factors <= Limits.MAX_SCENARIO_FACTORS,
                        "scenarios",
                        "their times of day, times the square of their " + count + " places, come to " + factors
                                + "; the limit is " + Limits.MAX_SCENARIO_FACTORS)
                .throwIfAny();
        zoneOf = IntStream.range(0, travel.places()).map(this::nearest).toArray();
    }

    private int nearest(int place) {
        return IntStream.range(0, representatives.size())
                .boxed()
                .min(Comparator.comparingDouble(zone -> travel.freeFlow(representatives.get(zone), place)))
                .orElse(0);
    }

    int pairs() {
        return count * count;
    }

    int pair(int from, int to) {
        return zoneOf[from] * count + zoneOf[to];
    }

    private static int[] knots(Scenario scenario) {
        IntStream stated = Stream.concat(
                        Stream.of(scenario.traffic()), scenario.legs().stream().map(Scenario.Leg::drives))
                .flatMap(values -> values.keySet().stream())
                .mapToInt(CongestionZones::minute);
        return IntStream.concat(IntStream.of(0, DayCongestion.DAY), stated)
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * Computes a scenario's congestion factors for every pair of zones.
     *
     * @param usual the leg times that the factors multiply
     */
    DayCongestion factors(Scenario scenario, Usual usual) {
        int[] knots = knots(scenario);
        Map<Integer, double[]> observed = new TreeMap<>();
        for (Scenario.Leg leg : scenario.legs()) {
            int from = placeOf.applyAsInt(leg.from());
            int to = placeOf.applyAsInt(leg.to());
            if (travel.freeFlow(from, to) > 0 && Double.isFinite(travel.freeFlow(from, to))) {
                double[] ratios = atKnots(leg.drives(), knots);
                Arrays.setAll(ratios, knot -> ratios[knot] / usual.minutes(from, to, knots[knot]));
                observed.put(representatives.indexOf(from) * count + representatives.indexOf(to), ratios);
            }
        }
        boolean hasTraffic = !scenario.traffic().isEmpty();
        double[] everywhere = hasTraffic ? atKnots(scenario.traffic(), knots) : mean(observed.values(), knots.length);
        double[] factors = new double[pairs() * knots.length];
        for (int pair = 0; pair < pairs(); pair++) {
            double[] own = observed.get(pair);
            List<double[]> near = own != null || hasTraffic ? List.of() : sharingAnEnd(observed, pair);
            double[] chosen = own != null ? own : near.isEmpty() ? everywhere : mean(near, knots.length);
            System.arraycopy(chosen, 0, factors, pair * knots.length, knots.length);
        }
        return new DayCongestion(knots, factors);
    }

    private List<double[]> sharingAnEnd(Map<Integer, double[]> observed, int pair) {
        return IntStream.range(0, count)
                .flatMap(zone -> IntStream.of(pair / count * count + zone, zone * count + pair % count))
                .mapToObj(observed::get)
                .flatMap(Stream::ofNullable)
                .toList();
    }

    /** The mean of the series at each knot, or 1 at each if there are no series. */
    private static double[] mean(Collection<double[]> series, int length) {
        return IntStream.range(0, length)
                .mapToDouble(knot -> series.stream()
                        .mapToDouble(values -> values[knot])
                        .average()
                        .orElse(1))
                .toArray();
    }

    private static double[] atKnots(Map<LocalTime, Double> values, int[] knots) {
        TreeMap<Integer, Double> byMinute = new TreeMap<>();
        values.forEach((time, value) -> byMinute.put(minute(time), value));
        return Arrays.stream(knots)
                .mapToDouble(knot -> {
                    Map.Entry<Integer, Double> before =
                            Objects.requireNonNullElse(byMinute.floorEntry(knot), byMinute.firstEntry());
                    Map.Entry<Integer, Double> after = Objects.requireNonNullElse(byMinute.higherEntry(knot), before);
                    double share = (double) (knot - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
                    return before.getValue() + (after.getValue() - before.getValue()) * share;
                })
                .toArray();
    }

    private static int minute(LocalTime time) {
        return time.toSecondOfDay() / 60;
    }

    /** A leg's time on a usual day. */
    interface Usual {
        double minutes(int from, int to, int minuteOfDay);
    }
}
