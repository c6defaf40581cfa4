package dev.punctual.travel;

import dev.punctual.distribution.PhaseType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The distributions that are stated for single legs, by the numbers of their locations. */
final class LegDistributions {
    private final int[][] destinations;
    private final int[][] numbers;
    private final List<PhaseType> distributions = new ArrayList<>();
    private final double[] means;

    /** Indexes the stated legs, leaving out those between locations that the problem does not use. */
    LegDistributions(List<Travel.Leg> legs, List<Location> locations) {
        Map<String, List<Integer>> byId = new HashMap<>();
        List<TreeMap<Integer, Integer>> byOrigin = new ArrayList<>();
        for (int i = 0; i < locations.size(); i++) {
            byId.computeIfAbsent(Objects.requireNonNullElse(locations.get(i).id(), ""), id -> new ArrayList<>())
                    .add(i);
            byOrigin.add(new TreeMap<>());
        }
        for (Travel.Leg leg : legs) {
            for (int from : byId.getOrDefault(leg.from(), List.of())) {
                for (int to : byId.getOrDefault(leg.to(), List.of())) {
                    byOrigin.get(from).put(to, distributions.size());
                }
            }
            distributions.add(leg.duration().toPhaseType());
        }
        destinations = byOrigin.stream().map(row -> toArray(row.keySet())).toArray(int[][]::new);
        numbers = byOrigin.stream().map(row -> toArray(row.values())).toArray(int[][]::new);
        means = distributions.stream().mapToDouble(PhaseType::mean).toArray();
    }

    private static int[] toArray(Collection<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    List<PhaseType> distributions() {
        return distributions;
    }

    /** The leg's index in {@link #distributions()}, or -1 if no distribution is stated for it. */
    int number(int from, int to) {
        int found = Arrays.binarySearch(destinations[from], to);
        return found < 0 ? -1 : numbers[from][found];
    }

    double meanOr(double fallback, int from, int to) {
        int number = number(from, to);
        return number < 0 ? fallback : means[number];
    }
}
