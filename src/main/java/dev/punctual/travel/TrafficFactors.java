package dev.punctual.travel;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A traffic profile laid out minute by minute along a timeline. */
final class TrafficFactors implements Congestion {
    private final Timeline timeline;
    private final double[] factors;
    /** For each minute, the next one at which the factor's slope changes. */
    private final int[] nextBend;

    private final double leastFactor;
    private final double steepestFall;

    TrafficFactors(TrafficProfile profile, Timeline timeline) {
        this.timeline = timeline;
        double[] week = new double[Timeline.WEEK];
        for (DayOfWeek day : DayOfWeek.values()) {
            fillDay(pointsOf(profile, day), week, (day.getValue() - 1) * Timeline.DAY);
        }
        factors = Arrays.stream(timeline.minutesOfWeek())
                .mapToDouble(minute -> week[minute])
                .toArray();
        int last = factors.length - 1;
        nextBend = new int[factors.length];
        nextBend[last] = last;
        double fall = 0;
        for (int minute = last - 1; minute >= 0; minute--) {
            double slope = factors[minute + 1] - factors[minute];
            boolean bends = minute + 1 == last || Math.abs(factors[minute + 2] - factors[minute + 1] - slope) > 1e-12;
            nextBend[minute] = bends ? minute + 1 : nextBend[minute + 1];
            fall = Math.max(fall, -slope);
        }
        steepestFall = fall;
        leastFactor = Arrays.stream(factors).min().orElseThrow();
    }

    private static List<TrafficProfile.Point> pointsOf(TrafficProfile profile, DayOfWeek day) {
        boolean hasOwn = profile.points().stream().anyMatch(point -> point.day() == day);
        return profile.points().stream()
                .filter(point -> point.day() == (hasOwn ? day : null))
                .sorted(Comparator.comparing(TrafficProfile.Point::time))
                .toList();
    }

    private static void fillDay(List<TrafficProfile.Point> points, double[] week, int dayStart) {
        Arrays.fill(week, dayStart, dayStart + Timeline.DAY, 1);
        for (int i = 0; i < points.size(); i++) {
            TrafficProfile.Point point = points.get(i);
            TrafficProfile.Point next = points.get((i + 1) % points.size());
            int start = point.time().toSecondOfDay() / 60;
            int length = Math.floorMod(next.time().toSecondOfDay() / 60 - start - 1, Timeline.DAY) + 1;
            for (int minute = 0; minute < length; minute++) {
                week[dayStart + (start + minute) % Timeline.DAY] =
                        point.factor() + (next.factor() - point.factor()) * minute / length;
            }
        }
    }

    @Override
    public double minutes(int from, int to, double freeFlow, double departure) {
        double time = departure >= 0 && departure < factors.length - 1 ? departure : timeline.inside(departure);
        int minute = (int) time;
        double minutes = freeFlow * (factors[minute] + (factors[minute + 1] - factors[minute]) * (time - minute));
        return freeFlow * steepestFall <= 1 ? minutes : orAfterWaiting(minutes, freeFlow, time);
    }

    /** Returns the leg's minutes, or fewer if traffic clears so fast that waiting and then driving arrives sooner. */
    private double orAfterWaiting(double minutes, double freeFlow, double time) {
        double quickest = minutes;
        for (int bend = nextBend[(int) time];
                bend < factors.length - 1 && bend - time + freeFlow * leastFactor < quickest;
                bend = nextBend[bend]) {
            quickest = Math.min(quickest, bend - time + freeFlow * factors[bend]);
        }
        return quickest;
    }

    @Override
    public double leastFactor() {
        return leastFactor;
    }
}
