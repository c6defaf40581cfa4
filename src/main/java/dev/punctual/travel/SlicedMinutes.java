package dev.punctual.travel;

import java.util.Arrays;
import java.util.List;

/**
 * The times of a travel matrix that has several slices through the day. They are repaired where needed, so that leaving
 * later never means arriving earlier.
 */
final class SlicedMinutes implements Congestion {
    private final Timeline timeline;
    private final FreeFlow quickest;
    private final int size;
    private final int slices;
    /** Each slice's minute of the day, followed by the first slice's minute on the next day. */
    private final double[] departures;
    /** The minutes by origin, destination and slice. The slices of one pair are adjacent. */
    private final double[] minutes;

    private final int[] minutesOfWeek;
    private final int[] sliceByMinuteOfDay = new int[Timeline.DAY];
    private int repairedPairs;
    private String firstRepair = "";

    SlicedMinutes(TravelMatrix matrix, int[] rows, FreeFlow quickest, Timeline timeline) {
        this.quickest = quickest;
        this.timeline = timeline;
        size = rows.length;
        slices = matrix.slices().size();
        minutesOfWeek = timeline.minutesOfWeek();
        departures = new double[slices + 1];
        Arrays.fill(sliceByMinuteOfDay, slices - 1);
        for (int slice = 0; slice < slices; slice++) {
            int minute = matrix.slices().get(slice).departure().toSecondOfDay() / 60;
            departures[slice] = minute;
            Arrays.fill(sliceByMinuteOfDay, minute, Timeline.DAY, slice);
        }
        departures[slices] = departures[0] + Timeline.DAY;
        minutes = new double[size * size * slices];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int pair = (from * size + to) * slices;
                for (int slice = 0; slice < slices && from != to; slice++) {
                    minutes[pair + slice] = matrix.slices().get(slice).minutes(rows[from], rows[to]);
                }
                if (repair(pair) && repairedPairs++ == 0) {
                    firstRepair = "'%s' to '%s'"
                            .formatted(
                                    matrix.locationIds().get(rows[from]),
                                    matrix.locationIds().get(rows[to]));
                }
            }
        }
    }

    /**
     * Lowers any time of this pair for which waiting for a later departure would arrive sooner, and returns whether it
     * did. Going round the day twice carries a repair past midnight.
     */
    private boolean repair(int pair) {
        boolean repaired = false;
        for (int i = 2 * slices - 1; i >= 0; i--) {
            int slice = i % slices;
            double afterWaiting = departures[slice + 1] - departures[slice] + minutes[pair + (slice + 1) % slices];
            if (afterWaiting < minutes[pair + slice]) {
                minutes[pair + slice] = afterWaiting;
                repaired = true;
            }
        }
        return repaired;
    }

    List<String> warnings() {
        return repairedPairs == 0
                ? List.of()
                : List.of(("travel.matrix: on %d of its legs, such as %s, leaving later arrives earlier;"
                                + " those times were lowered to that of waiting for the later departure")
                        .formatted(repairedPairs, firstRepair));
    }

    @Override
    public double minutes(int from, int to, double freeFlow, double departure) {
        double time = timeline.inside(departure);
        int minuteOfDay = minutesOfWeek[(int) time] % Timeline.DAY;
        int slice = sliceByMinuteOfDay[minuteOfDay];
        double since = minuteOfDay + (time - (int) time) - departures[slice];
        double share = (since < 0 ? since + Timeline.DAY : since) / (departures[slice + 1] - departures[slice]);
        int pair = (from * size + to) * slices;
        double before = minutes[pair + slice];
        double after = minutes[pair + (slice + 1 == slices ? 0 : slice + 1)];
        // The ratio applies the scaling that this leg's own distribution, or the variation's mean, gave the free-flow
        // time.
        double stated = quickest.minutes(from, to);
        return stated > 0 && stated != TravelMatrix.UNREACHABLE
                ? (before + (after - before) * share) * (freeFlow / stated)
                : freeFlow;
    }

    @Override
    public double leastFactor() {
        return 1;
    }
}
