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
 * The mean travel minutes between the numbered locations of one problem. It combines the problem's travel source,
 * traffic and random variation behind one look-up. One is built when a problem is indexed for the search; it is
 * immutable, and all routes and threads share it.
 */
public final class TravelTimes {
    /** The destination of a route with an open end, which takes no time to reach. */
    public static final int ANYWHERE = -1;

    private final int places;
    private final FreeFlow source;
    private final @Nullable RoadLegs roads;
    private final double kmPerMinute;
    private final @Nullable Congestion congestion;
    private final @Nullable LegDistributions legDistributions;
    private final double meanVariation;
    private final List<PhaseType> spreads = new ArrayList<>();
    private final boolean allLegsVary;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Builds the travel times. Every location must suit the source, by having coordinates or an id in the matrix. A
     * road source must already have been resolved to a {@link RoadMatrix}.
     */
    public TravelTimes(Travel travel, List<Location> locations, Timeline timeline) {
        places = locations.size();
        TrafficProfile traffic = travel.traffic();

        Congestion ofSource = null;
        roads = travel.source() instanceof RoadMatrix matrix ? new RoadLegs(matrix, locations, timeline) : null;
        kmPerMinute = travel.source() instanceof StraightLine line ? line.speedKmh() / 60 : 0;
        if (roads != null) {
            source = new FreeFlow.Table(places, roads::freeFlow);
            ofSource = roads.dependsOnTime() ? roads : null;
        } else if (travel.source() instanceof TravelMatrix matrix) {
            int[] rows = rows(matrix, locations);
            source = FreeFlow.Table.of(matrix, rows);
            if (matrix.slices().size() > 1) {
                SlicedMinutes sliced = new SlicedMinutes(matrix, rows, source, timeline);
                ofSource = sliced;
                warnings.addAll(sliced.warnings());
            }
        } else {
            source = new FreeFlow.GreatCircle((StraightLine) travel.source(), locations);
        }
        if (ofSource != null && traffic != null) {
            warnings.add("travel.traffic: not applied, as the "
                    + (roads == null ? "matrix already depends" : "roads' speeds already depend")
                    + " on the time of day");
        }
        congestion = ofSource != null || traffic == null ? ofSource : new TrafficFactors(traffic, timeline);
        legDistributions = travel.legs().isEmpty() ? null : new LegDistributions(travel.legs(), locations);
        if (legDistributions != null) {
            legDistributions
                    .distributions()
                    .forEach(distribution -> spreads.add(distribution.times(1 / distribution.mean())));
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

    /** Finds each location's row in the matrix. The caller must have merged locations that have the same id. */
    private static int[] rows(TravelMatrix matrix, List<Location> locations) {
        Map<String, Integer> rowById = new HashMap<>();
        matrix.locationIds().forEach(id -> rowById.put(id, rowById.size()));
        return locations.stream()
                .mapToInt(location -> Objects.requireNonNull(rowById.get(location.id())))
                .toArray();
    }

    /** The mean minutes without traffic, or {@link TravelMatrix#UNREACHABLE} if there is no route. */
    public double freeFlow(int from, int to) {
        return to == ANYWHERE ? 0 : withDistributions(source.minutes(from, to), from, to);
    }

    /** The same as {@link #freeFlow}, but quicker in a loop that keeps {@code to} and changes {@code from}. */
    public double freeFlowInto(int to, int from) {
        return withDistributions(source.minutesInto(to, from), from, to);
    }

    private double withDistributions(double minutes, int from, int to) {
        return legDistributions == null
                ? minutes * meanVariation
                : legDistributions.meanOr(minutes * meanVariation, from, to);
    }

    /** The mean minutes with traffic, for a leg whose {@link #freeFlow} time is already known. */
    public double minutes(int from, int to, double freeFlow, double departure) {
        return congestion == null || freeFlow == 0 || freeFlow == TravelMatrix.UNREACHABLE
                ? freeFlow
                : congestion.minutes(from, to, freeFlow, departure);
    }

    /** The least that a leg takes, whenever it starts. */
    public double least(int from, int to) {
        return freeFlow(from, to) * leastFactor();
    }

    /** The least multiple of its free-flow time that any leg takes. */
    public double leastFactor() {
        return congestion == null ? 1 : congestion.leastFactor();
    }

    /** Whether no route leads from some place to some other. */
    public boolean hasMissingLegs() {
        return source.hasMissingLegs();
    }

    /** Whether the source gives distances. A matrix of times does not. */
    public boolean knowsDistances() {
        return roads != null || kmPerMinute > 0;
    }

    /** The length of the route that is quickest on empty roads, or 0 if there is no route. */
    public double km(int from, int to) {
        return to == ANYWHERE ? 0 : roads != null ? roads.km(from, to) : kmPerMinute * source.minutes(from, to);
    }

    public int places() {
        return places;
    }

    /** Whether each leg varies through the day in its own way, as opposed to following one traffic profile for all. */
    public boolean hasShapePerLeg() {
        return congestion != null && !(congestion instanceof TrafficFactors);
    }

    public boolean dependsOnTime() {
        return congestion != null;
    }

    /** The distributions of a leg's time as a multiple of its mean. Empty if travel is not random. */
    public List<PhaseType> spreads() {
        return Collections.unmodifiableList(spreads);
    }

    /** Which of the {@link #spreads()} applies to this leg, or -1 for none. */
    public int spread(int from, int to) {
        int own = legDistributions == null || to == ANYWHERE ? -1 : legDistributions.number(from, to);
        return own < 0 && allLegsVary ? spreads.size() - 1 : own;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
