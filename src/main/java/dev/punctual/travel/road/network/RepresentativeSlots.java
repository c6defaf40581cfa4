package dev.punctual.travel.road.network;

import dev.punctual.travel.WeekCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the few quarter hours whose traffic stands for the whole week's. Each next choice is the slot that differs
 * most from free flow and from all earlier choices. Slowing every road by the same factor changes no route, so that
 * does not count as a difference.
 */
final class RepresentativeSlots {
    /** Slots are compared on about this many keys. More would compare them more exactly, and more slowly. */
    private static final int SAMPLED_KEYS = 2000;

    /** Two slots are alike if the root mean square of the differences in their logarithmic road times is below this. */
    private static final double ALIKE = 0.02;

    private final List<Integer> slots = new ArrayList<>();

    /** For each slot of the week, what it is most like: 0 for free flow, or else 1 plus an index in {@link #slots}. */
    private final int[] nearest = new int[WeekCurve.SLOTS];

    RepresentativeSlots(RoadGraph roads, RoadTraffic traffic, int most) {
        int stride = roads.seconds.length / SAMPLED_KEYS | 1;
        int[] keys = IntStream.iterate(0, key -> key < roads.seconds.length, key -> key + stride)
                .filter(key -> roads.isOpen(key) && roads.seconds[key] > 0)
                .toArray();
        double[][] shapes = IntStream.range(0, WeekCurve.SLOTS)
                .mapToObj(slot -> shape(roads, traffic, keys, slot))
                .toArray(double[][]::new);
        double[] distances = Arrays.stream(shapes)
                .mapToDouble(shape -> distance(shape, new double[keys.length]))
                .toArray();
        while (slots.size() < most) {
            int furthest = IntStream.range(0, distances.length)
                    .boxed()
                    .max(Comparator.comparingDouble(slot -> distances[slot]))
                    .orElseThrow();
            if (distances[furthest] < ALIKE) {
                break;
            }
            slots.add(furthest);
            for (int slot = 0; slot < distances.length; slot++) {
                double distance = distance(shapes[slot], shapes[furthest]);
                nearest[slot] = distance < distances[slot] ? slots.size() : nearest[slot];
                distances[slot] = Math.min(distances[slot], distance);
            }
        }
    }

    private static double[] shape(RoadGraph roads, RoadTraffic traffic, int[] keys, int slot) {
        double[] logs = Arrays.stream(keys)
                .mapToDouble(key -> Math.log(traffic.time(key, slot, 0) / roads.seconds[key]))
                .toArray();
        double mean = Arrays.stream(logs).average().orElse(0);
        return Arrays.stream(logs).map(log -> log - mean).toArray();
    }

    private static double distance(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += (one[i] - other[i]) * (one[i] - other[i]);
        }
        return Math.sqrt(sum / Math.max(1, one.length));
    }

    List<Integer> slots() {
        return slots;
    }

    int nearest(int slot) {
        return nearest[slot];
    }
}
