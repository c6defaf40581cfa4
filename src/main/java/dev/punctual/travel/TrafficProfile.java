package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What traffic multiplies a leg's time by, according to the local time at which the leg starts. The factor is linear
 * between points. A day with points of its own uses those; any other day uses the points without a day, and flows
 * freely if there are none. Each day's last point leads round to its first.
 */
@PublicApi
public record TrafficProfile(List<Point> points) {
    public TrafficProfile {
        points = List.copyOf(points);
        Checks checks = new Checks().that(!points.isEmpty(), "", "needs at least one time and factor");
        Set<String> seen = new HashSet<>();
        for (Point point : points) {
            String when = (point.day() == null ? "" : point.day() + " ") + point.time();
            checks.that(seen.add(when), "", "has two factors for " + when);
        }
        checks.throwIfAny();
    }

    /** The factor at a whole minute of one day of the week or, without a day, of every day. */
    public record Point(@Nullable DayOfWeek day, LocalTime time, double factor) {
        public Point {
            new Checks()
                    .between("factor", factor, 0.1, 20)
                    .that(time.getSecond() == 0 && time.getNano() == 0, "time", "must be a whole minute, not " + time)
                    .throwIfAny();
        }
    }
}
