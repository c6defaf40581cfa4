package dev.punctual.travel;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Mean travel minutes between the numbered locations of one problem. It is immutable, and all routes and threads
 * share one.
 */
public final class TravelTimes {
    /** The destination of a route with an open end, which takes no time to reach. */
    public static final int ANYWHERE = -1;

    private final FreeFlow source;
    private final @Nullable Congestion congestion;
    private final @Nullable LegLaws legLaws;
    private final double meanVariation;
    private final List<PhaseType> spreads = new ArrayList<>();
    private final boolean allLegsVary;
    private final List<String> warnings = new ArrayList<>();

    /** Every location must suit the source: have coordinates, or an id in the matrix. */
    public TravelTimes(Travel travel, List<Location> locations, Timeline timeline) {
        TrafficProfile traffic = travel.traffic();
        Congestion byTime = traffic == null ? null : new TrafficFactors(traffic, timeline);
        if (travel.source() instanceof TravelMatrix matrix) {
            int[] rows = rows(matrix, locations);
            source = new FreeFlow.Table(matrix, rows);
            if (matrix.slices().size() > 1) {
                SlicedMinutes sliced = new SlicedMinutes(matrix, rows, source, timeline);
                byTime = sliced;
                warnings.addAll(sliced.warnings());
                if (traffic != null) {
                    warnings.add("travel.traffic: not applied, as the matrix already depends on the time of day");
                }
            }
        } else {
            source = new FreeFlow.GreatCircle((StraightLine) travel.source(), locations);
        }
        congestion = byTime;
        legLaws = travel.legs().isEmpty() ? null : new LegLaws(travel.legs(), locations);
        if (legLaws != null) {
            legLaws.laws().forEach(law -> spreads.add(law.times(1 / law.mean())));
        }
        PhaseType variation = travel.variation() == null
                ? HyperErlang.constant(1)
                : travel.variation().toPhaseType();
        meanVariation = variation.mean();
        allLegsVary = variation.variance() > 0;
        if (allLegsVary) {
            spreads.add(variation.times(1 / meanVariation));
        }
    }

    /** Locations with the same id are one place, so they must come as one. */
    private static int[] rows(TravelMatrix matrix, List<Location> locations) {
        Map<String, Integer> rowById = new HashMap<>();
        matrix.locationIds().forEach(id -> rowById.put(id, rowById.size()));
        return locations.stream()
                .mapToInt(location -> Objects.requireNonNull(rowById.get(location.id())))
                .toArray();
    }

    /** Without traffic; {@link TravelMatrix#UNREACHABLE} where there is no route. */
    public double freeFlow(int from, int to) {
        return to == ANYWHERE ? 0 : withLaws(source.minutes(from, to), from, to);
    }

    /** The same as {@link #freeFlow}, but quicker in a loop that keeps {@code to} and changes {@code from}. */
    public double freeFlowInto(int to, int from) {
        return withLaws(source.minutesInto(to, from), from, to);
    }

    private double withLaws(double minutes, int from, int to) {
        return legLaws == null ? minutes * meanVariation : legLaws.meanOr(minutes * meanVariation, from, to);
    }

    /** With traffic, for a leg whose {@link #freeFlow} time is already known. */
    public double minutes(int from, int to, double freeFlow, double departure) {
        return congestion == null || freeFlow == 0 || freeFlow == TravelMatrix.UNREACHABLE
                ? freeFlow
                : congestion.minutes(from, to, freeFlow, departure);
    }

    public boolean dependsOnTime() {
        return congestion != null;
    }

    /** The laws of a leg's time as a multiple of its mean. Empty if travel is not random. */
    public List<PhaseType> spreads() {
        return Collections.unmodifiableList(spreads);
    }

    /** Which of the {@link #spreads()} applies to this leg, or -1 for none. */
    public int spread(int from, int to) {
        int own = legLaws == null || to == ANYWHERE ? -1 : legLaws.number(from, to);
        return own < 0 && allLegsVary ? spreads.size() - 1 : own;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
