package dev.punctual.travel.road;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.travel.WeekCurve;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;

/** The speed on some roads at each quarter hour from Monday 00:00. Between those, the time per metre is linear. */
@PublicApi
public final class SpeedProfile {
    /** The value of {@link Scope#road} that stands for the whole map. */
    public static final String ALL = "all";

    public static final List<String> CLASSES = List.of(
            "motorway",
            "trunk",
            "primary",
            "secondary",
            "tertiary",
            "unclassified",
            "residential",
            "living_street",
            "service",
            "track",
            "road");

    private final Scope scope;
    private final Unit unit;
    private final float[] speeds;

    /** The direction of travel that a profile holds for. Forward is the order of an OpenStreetMap way's nodes. */
    public enum Direction {
        BOTH,
        FORWARD,
        BACKWARD
    }

    /**
     * The unit of a profile's speeds. For a single way, km/h replace the way's speed. For a road class or the whole map
     * they are an upper limit, because the roads in those differ.
     */
    public enum Unit {
        KMH(1, 200),
        /** A share of each road's free-flow speed. */
        SHARE(0.01, 2);

        private final double least;
        private final double most;

        Unit(double least, double most) {
            this.least = least;
            this.most = most;
        }

        /** Returns the speed, or refuses it if it is out of range for this unit. */
        public double check(double speed) {
            if (!(speed >= least && speed <= most)) {
                new Checks().between("", speed, least, most).throwIfAny();
            }
            return speed;
        }
    }

    /**
     * The roads that a profile holds for. Of the profiles that cover a road, the one with the narrowest scope applies.
     *
     * @param road {@link #ALL}, one of the {@link #CLASSES}, or an OpenStreetMap way's id
     */
    public record Scope(String road, Direction direction) {
        public Scope {
            boolean way = !road.isEmpty()
                    && road.length() <= 18
                    && road.charAt(0) != '0'
                    && road.chars().allMatch(c -> c >= '0' && c <= '9');
            if (!way) {
                new Checks()
                        .that(
                                road.equals(ALL) || CLASSES.contains(road),
                                "road",
                                "must be all, a way's id, or one of " + String.join(", ", CLASSES))
                        .that(direction == Direction.BOTH, "direction", "is only for a way")
                        .throwIfAny();
            }
        }

        @Internal
        public boolean isWay() {
            return Character.isDigit(road.charAt(0));
        }
    }

    public SpeedProfile(Scope scope, Unit unit, double[] speeds) {
        new Checks()
                .that(
                        speeds.length == WeekCurve.SLOTS,
                        "",
                        "needs " + WeekCurve.SLOTS + " speeds, not " + speeds.length)
                .throwIfAny();
        this.scope = scope;
        this.unit = unit;
        this.speeds = new float[speeds.length];
        for (int slot = 0; slot < speeds.length; slot++) {
            this.speeds[slot] = (float) unit.check(speeds[slot]);
        }
    }

    /**
     * Makes a profile from speeds at some minutes of the week. The time per metre is linear between them, and wraps
     * round the end of the week.
     */
    public static SpeedProfile through(Scope scope, Unit unit, NavigableMap<Integer, Double> byMinute) {
        int week = WeekCurve.SLOTS * WeekCurve.SLOT_MINUTES;
        double[] speeds = new double[WeekCurve.SLOTS];
        for (int slot = 0; slot < speeds.length; slot++) {
            int minute = slot * WeekCurve.SLOT_MINUTES;
            Map.Entry<Integer, Double> before =
                    Objects.requireNonNullElse(byMinute.floorEntry(minute), byMinute.lastEntry());
            Map.Entry<Integer, Double> after =
                    Objects.requireNonNullElse(byMinute.higherEntry(minute), byMinute.firstEntry());
            double share = Math.floorMod(minute - before.getKey(), week)
                    / (Math.floorMod(after.getKey() - before.getKey() - 1, week) + 1.0);
            speeds[slot] = Math.max(
                    unit.least, Math.min(unit.most, 1 / ((1 - share) / before.getValue() + share / after.getValue())));
        }
        return new SpeedProfile(scope, unit, speeds);
    }

    public Scope scope() {
        return scope;
    }

    public Unit unit() {
        return unit;
    }

    public double speed(int slot) {
        return speeds[slot];
    }
}
