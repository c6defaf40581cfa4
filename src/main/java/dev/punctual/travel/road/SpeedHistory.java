package dev.punctual.travel.road;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.WeekCurve;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Builds weekly speed profiles from observed speeds.
 *
 * <p>The speed in a quarter-hour slot is the weighted harmonic mean of the observations near it, which averages the
 * time per metre. An observation's weight halves with each half-life of age. So that one Tuesday's accident does not
 * become a weekly pattern, the mean at the same time on all weekdays, or on both days of the weekend, is mixed in with
 * the weight of one more week.
 */
public final class SpeedHistory {
    public static final double DEFAULT_HALF_LIFE_WEEKS = 4;
    public static final int MAX_ROADS = 50_000;

    private static final int SLOTS_PER_DAY = WeekCurve.SLOTS / 7;
    private static final int WEEKDAYS = 5;

    private final double halfLifeWeeks;
    private final Map<SpeedProfile.Scope, Sums> roads = new LinkedHashMap<>();

    public SpeedHistory(double halfLifeWeeks) {
        new Checks().between("halfLifeWeeks", halfLifeWeeks, 0.1, 1000).throwIfAny();
        this.halfLifeWeeks = halfLifeWeeks;
    }

    /** Adds a speed that was observed at a local time. A standstill counts as 1 km/h. */
    public void add(SpeedProfile.Scope scope, LocalDateTime time, double kmh) {
        SpeedProfile.Unit.KMH.check(kmh >= 0 && kmh < 1 ? 1 : kmh);
        if (roads.size() == MAX_ROADS && !roads.containsKey(scope)) {
            throw new InvalidInputException("", "is beyond the limit of " + MAX_ROADS + " roads");
        }
        double halfLives = time.toEpochSecond(ZoneOffset.UTC)
                / (halfLifeWeeks * Duration.ofDays(7).toSeconds());
        double position = (time.getDayOfWeek().getValue() - 1) * SLOTS_PER_DAY
                + time.toLocalTime().toSecondOfDay() / 60.0 / WeekCurve.SLOT_MINUTES;
        roads.computeIfAbsent(scope, unused -> new Sums(halfLives)).add(position, halfLives, 1 / Math.max(1, kmh));
    }

    /**
     * Returns a profile in km/h for each road. A time of day without observations is interpolated from its neighbours.
     */
    public List<SpeedProfile> profiles() {
        return roads.entrySet().stream()
                .map(road -> SpeedProfile.through(
                        road.getKey(), SpeedProfile.Unit.KMH, road.getValue().speeds(halfLifeWeeks)))
                .toList();
    }

    /** One road's weighted sums of observations, by slot of the week. */
    private static final class Sums {
        /**
         * Weights are relative to a reference time, which is moved when an observation is this many half-lives newer,
         * so that they never overflow.
         */
        private static final double MOST_HALF_LIVES_AHEAD = 30;

        private final float[] weights = new float[WeekCurve.SLOTS];
        private final float[] paces = new float[WeekCurve.SLOTS];
        private double reference;
        private double oldest;
        private double newest;

        Sums(double halfLives) {
            reference = halfLives;
            oldest = halfLives;
            newest = halfLives;
        }

        void add(double position, double halfLives, double pace) {
            oldest = Math.min(oldest, halfLives);
            newest = Math.max(newest, halfLives);
            if (halfLives > reference + MOST_HALF_LIVES_AHEAD) {
                float shrink = (float) Math.pow(2, reference - halfLives);
                for (int slot = 0; slot < weights.length; slot++) {
                    weights[slot] *= shrink;
                    paces[slot] *= shrink;
                }
                reference = halfLives;
            }
            double weight = Math.pow(2, halfLives - reference);
            int slot = (int) position;
            addTo(slot, weight * (slot + 1 - position), pace);
            addTo((slot + 1) % weights.length, weight * (position - slot), pace);
        }

        private void addTo(int slot, double weight, double pace) {
            weights[slot] += (float) weight;
            paces[slot] += (float) (weight * pace);
        }

        NavigableMap<Integer, Double> speeds(double halfLifeWeeks) {
            long weeks = 1 + (long) ((newest - oldest) * halfLifeWeeks);
            double weeksWorth = (1 - Math.pow(2, -weeks / halfLifeWeeks)) / (1 - Math.pow(2, -1 / halfLifeWeeks));
            NavigableMap<Integer, Double> speeds = new TreeMap<>();
            for (int slot = 0; slot < weights.length; slot++) {
                int time = slot % SLOTS_PER_DAY;
                boolean weekday = slot / SLOTS_PER_DAY < WEEKDAYS;
                double usual = pace(IntStream.range(weekday ? 0 : WEEKDAYS, weekday ? WEEKDAYS : 7)
                        .map(day -> day * SLOTS_PER_DAY + time)
                        .toArray());
                double own = Double.isNaN(pace(slot)) ? usual : pace(slot);
                if (!Double.isNaN(usual)) {
                    speeds.put(slot * WeekCurve.SLOT_MINUTES, (weeksWorth + 1) / (weeksWorth * own + usual));
                }
            }
            return speeds;
        }

        /** The weighted mean of one over the speed in these slots, or NaN if they have no observations. */
        private double pace(int... slots) {
            double sum = Arrays.stream(slots).mapToDouble(slot -> paces[slot]).sum();
            return sum > Float.MIN_NORMAL
                    ? sum
                            / Arrays.stream(slots)
                                    .mapToDouble(slot -> weights[slot])
                                    .sum()
                    : Double.NaN;
        }
    }
}
