package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import java.util.List;

/**
 * What lateness costs in a scenario.
 *
 * @param points for a piecewise penalty, which is linear from (0, 0) through them and goes on at its last slope
 */
@PublicApi
public record Penalty(Type type, List<Point> points) {
    public static final Penalty LINEAR = new Penalty(Type.LINEAR, List.of());
    public static final Penalty QUADRATIC = new Penalty(Type.QUADRATIC, List.of());

    private static final int MOST_POINTS = 20;

    public Penalty {
        points = List.copyOf(points);
        Checks checks = new Checks()
                .that(type != Type.PIECEWISE || !points.isEmpty(), "points", "is required for a piecewise penalty")
                .that(type == Type.PIECEWISE || points.isEmpty(), "points", "is only for a piecewise penalty")
                .that(points.size() <= MOST_POINTS, "points", "has more than " + MOST_POINTS);
        for (int i = 1; i < points.size(); i++) {
            checks.that(
                            points.get(i).lateMinutes > points.get(i - 1).lateMinutes,
                            "points[" + i + "].lateMinutes",
                            "must rise")
                    .that(points.get(i).cost >= points.get(i - 1).cost, "points[" + i + "].cost", "must not fall");
        }
        checks.throwIfAny();
    }

    public double cost(double lateMinutes) {
        if (lateMinutes <= 0) {
            return 0;
        }
        return type == Type.LINEAR
                ? lateMinutes
                : type == Type.QUADRATIC ? lateMinutes * lateMinutes : interpolate(lateMinutes);
    }

    /** Whether each further minute costs at least as much as the one before. */
    public boolean isConvex() {
        for (int i = 0; i + 1 < points.size(); i++) {
            double minutes = points.get(i).lateMinutes;
            double step = Math.min(
                    minutes - (i == 0 ? 0 : points.get(i - 1).lateMinutes), points.get(i + 1).lateMinutes - minutes);
            if (cost(minutes + step) + cost(minutes - step) < 2 * cost(minutes) * (1 - 1e-12)) {
                return false;
            }
        }
        return true;
    }

    private double interpolate(double lateMinutes) {
        int next = 0;
        while (next + 1 < points.size() && points.get(next).lateMinutes < lateMinutes) {
            next++;
        }
        double minutes = next == 0 ? 0 : points.get(next - 1).lateMinutes;
        double cost = next == 0 ? 0 : points.get(next - 1).cost;
        return cost
                + (points.get(next).cost - cost) * (lateMinutes - minutes) / (points.get(next).lateMinutes - minutes);
    }

    /** The shape of a penalty. */
    public enum Type {
        LINEAR,
        QUADRATIC,
        PIECEWISE
    }

    /** The cost of being so many minutes late. */
    public record Point(double lateMinutes, double cost) {
        public Point {
            new Checks()
                    .positive("lateMinutes", lateMinutes, Distribution.MAX_MINUTES)
                    .between("cost", cost, 0, Limits.MAX_AMOUNT)
                    .throwIfAny();
        }
    }
}
