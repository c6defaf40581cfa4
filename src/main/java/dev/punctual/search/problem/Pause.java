package dev.punctual.search.problem;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.travel.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A break or an absence of one shift. A break starts within its window and lasts for its length. An absence has a
 * window of one moment and lasts until {@code resumes}, however late it began.
 */
public record Pause(double opens, double closes, ServiceDistribution length, double resumes) {
    private static final double AT_ONCE = Double.NEGATIVE_INFINITY;

    public boolean isAbsence() {
        return resumes != AT_ONCE;
    }

    /** The pauses that fall in the shift, by their latest start. */
    static List<Pause> of(Shift shift, Timeline timeline) {
        double start = timeline.minutes(shift.start());
        double end = timeline.minutes(shift.end());
        List<Pause> absences = absences(shift, timeline, start, end);
        List<Pause> pauses = new ArrayList<>(absences);
        List<LocalDate> dates = timeline.date(start)
                .minusDays(1)
                .datesUntil(timeline.date(end).plusDays(1))
                .toList();
        for (Break rest : shift.breaks()) {
            ServiceDistribution length = ServiceDistribution.of(HyperErlang.constant(rest.minutes()));
            for (Window.Dated window : WindowSet.onDates(List.of(rest.window()), dates, timeline.zone())) {
                double opens = Math.max(start, timeline.minutes(window.earliestStart()));
                double closes = timeline.minutes(window.latestStart());
                boolean crowdedOut = absences.stream()
                        .anyMatch(away -> opens + rest.minutes() > away.opens && closes < away.resumes);
                if (closes >= start && opens < end && !crowdedOut) {
                    pauses.add(new Pause(opens, closes, length, AT_ONCE));
                }
            }
        }
        if (pauses.size() > Long.SIZE) {
            throw new InvalidInputException(
                    "shifts[id=" + shift.id() + "].breaks", "recur more than " + Long.SIZE + " times in this shift");
        }
        pauses.sort(Comparator.comparingDouble(Pause::closes));
        return List.copyOf(pauses);
    }

    /** Returns the absences that fall in the shift, merging those that overlap. */
    private static List<Pause> absences(Shift shift, Timeline timeline, double start, double end) {
        List<Pause> merged = new ArrayList<>();
        for (Absence absence : shift.absences().stream()
                .sorted(Comparator.comparing(Absence::start))
                .toList()) {
            double from = Math.max(start, timeline.minutes(absence.start()));
            double until = timeline.minutes(absence.end());
            if (from < end && until > start) {
                if (!merged.isEmpty() && merged.get(merged.size() - 1).resumes >= from) {
                    Pause earlier = merged.remove(merged.size() - 1);
                    from = earlier.opens;
                    until = Math.max(until, earlier.resumes);
                }
                merged.add(new Pause(from, from, ServiceDistribution.ZERO, until));
            }
        }
        return merged;
    }
}
