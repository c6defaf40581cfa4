package dev.punctual.planning.reference;

import static dev.punctual.planning.reference.Rulebook.minutes;

import dev.punctual.model.Break;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries every timetable of one shift's visits with constant durations: each time of leaving, window and place of a pause. */
final class Timetables {
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /** Someone who puts off leaving keeps this many minutes before each window closes, unless a cap forbids it. */
    private static final double MARGIN = 15;

    private final Rulebook rules;
    private final Shift shift;

    /**
     * The time on a route.
     *
     * @param unhindered what the time would be if nothing had been waited for
     * @param margin the minutes that the unhindered time must keep before each window closes
     * @param first whether no stop has been made yet
     */
    private record Clock(double time, double unhindered, double margin, boolean first) {
        Clock plus(double minutes) {
            return new Clock(time + minutes, unhindered + minutes, margin, first);
        }

        /** Stops within a window, if that is in time. Someone who is there when the first stop opens has put off nothing. */
        Optional<Clock> stop(double opens, double closes, double minutes) {
            double kept = first && time <= opens ? 0 : margin;
            return time <= closes && unhindered <= closes - kept
                    ? Optional.of(new Clock(Math.max(time, opens), unhindered, kept, false).plus(minutes))
                    : Optional.empty();
        }
    }

    Timetables(Rulebook rules, Shift shift) {
        this.rules = rules;
        this.shift = shift;
    }

    /** The shortest day that keeps the margins, or the cap if only a day without them fits; infinite if none does. */
    double leastDuty(List<Request> visits) {
        double cap = Objects.requireNonNullElse(shift.maxDutyMinutes(), Double.MAX_VALUE);
        return leastDuty(visits, 0) <= cap ? Math.min(cap, leastDuty(visits, MARGIN)) : IMPOSSIBLE;
    }

    /** Tries leaving at every whole minute, if the day's length matters, and otherwise only whether the route fits. */
    private double leastDuty(List<Request> visits, double margin) {
        double start = minutes(shift.start());
        double least = earliestEnd(visits, shift.from(), new Clock(start, start, 0, true), pauses()) - start;
        boolean matters = shift.maxDutyMinutes() != null || rules.options.dutyWeight() > 0;
        for (double leaving = start + 1; matters && least < IMPOSSIBLE && leaving < minutes(shift.end()); leaving++) {
            for (List<double[]> order : Permutations.of(pauses()).toList()) {
                double free = start;
                int taken = 0;
                for (; taken < order.size(); taken++) {
                    double[] pause = order.get(taken);
                    double end = Math.max(free, pause[0]) + pause[2];
                    if (free > pause[1] || end > leaving) {
                        break;
                    }
                    free = end;
                }
                // Someone who leaves as soon as the pauses at the start are over has put off nothing.
                Clock clock = new Clock(leaving, leaving, leaving == free ? 0 : margin, true);
                least = Math.min(
                        least, earliestEnd(visits, shift.from(), clock, order.subList(taken, order.size())) - leaving);
            }
        }
        return least;
    }

    /** Returns the shift's pauses, each as its earliest start, latest start and minutes. */
    private List<double[]> pauses() {
        List<double[]> pauses = new ArrayList<>();
        for (Break rest : shift.breaks()) {
            Window.Dated window = ((Window.Daily) rest.window()).on(rules.day(shift), rules.problem.timeZone());
            pauses.add(new double[] {minutes(window.earliestStart()), minutes(window.latestStart()), rest.minutes()});
        }
        shift.absences()
                .forEach(away -> pauses.add(new double[] {
                    minutes(away.start()), minutes(away.start()), minutes(away.end()) - minutes(away.start())
                }));
        return pauses;
    }

    /** The earliest end of any order of driving, pausing and picking windows that is on time throughout. */
    private double earliestEnd(List<Request> visits, Location place, Clock clock, List<double[]> pauses) {
        double end = withoutPause(visits, place, clock, pauses);
        for (double[] pause : pauses) {
            List<double[]> others =
                    pauses.stream().filter(other -> other != pause).toList();
            end = Math.min(
                    end,
                    clock.stop(pause[0], pause[1], pause[2])
                            .map(after -> earliestEnd(visits, place, after, others))
                            .orElse(IMPOSSIBLE));
        }
        return end;
    }

    private double withoutPause(List<Request> visits, Location place, Clock clock, List<double[]> pauses) {
        if (visits.isEmpty()) {
            double end = clock.time + rules.freeFlow(place, rules.destination(shift));
            return end <= minutes(shift.end()) && pauses.stream().allMatch(pause -> end <= pause[1]) ? end : IMPOSSIBLE;
        }
        Request next = visits.get(0);
        if (!place.equals(next.location())) {
            return earliestEnd(visits, next.location(), clock.plus(rules.freeFlow(place, next.location())), pauses);
        }
        double job = rules.duration(next, shift).mean();
        List<Window.Dated> windows = rules.windows(next, shift);
        Stream<Optional<Clock>> ends = windows.isEmpty()
                ? Stream.of(clock.stop(Double.NEGATIVE_INFINITY, IMPOSSIBLE, job))
                : windows.stream()
                        .map(window -> clock.stop(minutes(window.earliestStart()), minutes(window.latestStart()), job));
        return ends.flatMap(Optional::stream)
                .filter(after -> after.time <= minutes(shift.end()))
                .mapToDouble(after -> earliestEnd(visits.subList(1, visits.size()), place, after, pauses))
                .min()
                .orElse(IMPOSSIBLE);
    }
}
