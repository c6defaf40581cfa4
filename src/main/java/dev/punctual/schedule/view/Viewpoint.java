package dev.punctual.schedule.view;

import dev.punctual.input.Checks;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PublishedDay;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The moment from which the schedule is looked at.
 *
 * @param present the real time, if {@code at} is a trial of what lies ahead and the answer may be stored; otherwise {@code at}
 */
public record Viewpoint(Instant at, Instant present) {
    /** The live view shows the current plan's past days too, but no more than these. */
    private static final int MOST_PAST_DAYS = 31;

    public Viewpoint {
        new Checks()
                .between("at.year", LocalDate.ofInstant(at, ZoneOffset.UTC).getYear(), 1971, 2198)
                .throwIfAny();
    }

    /** For looking only, which may be from any moment. */
    public static Viewpoint reading(Ledger ledger, @Nullable Instant at) {
        Instant moment = at != null ? at : ledger.now();
        return new Viewpoint(moment, moment);
    }

    /** For a change, or a question about one. The past can be chosen only in a replay, where the whole schedule lies in it. */
    public static Viewpoint writing(Ledger ledger, @Nullable Instant at) {
        Instant now = ledger.now();
        if (at != null && at.isBefore(now)) {
            NavigableMap<LocalDate, PublishedDay> days = ledger.plans().days();
            return reading(ledger, !days.isEmpty() && havePassed(ledger, DayRange.of(days.lastKey())) ? at : now);
        }
        return new Viewpoint(at != null ? at : now, now);
    }

    /** Whether the days are over by the clock, and their last shifts too. */
    public static boolean havePassed(Ledger ledger, DayRange days) {
        Instant now = ledger.now();
        return !now.isBefore(days.end(ledger.zone()))
                && ledger.roster().shifts(days).stream()
                        .noneMatch(shift -> shift.end().isAfter(now));
    }

    /** The first day that has work ahead: today, or an earlier one with a shift that still runs. */
    public LocalDate firstDay(Ledger ledger) {
        LocalDate today = ledger.dayOf(present);
        return ledger.roster().shifts(new DayRange(today.minusDays(1), today)).stream()
                .filter(shift -> shift.end().plus(Circumstances.SILENCE).isAfter(present))
                .map(shift -> ledger.dayOf(shift.start()))
                .reduce(today, (one, other) -> one.isBefore(other) ? one : other);
    }

    /**
     * The days of the live view and of replans: all that are published from the first day on, and the current plan's earlier
     * ones. If nothing lies ahead, they are the current plan's.
     */
    public DayRange scheduleDays(Ledger ledger) {
        DayRange current = currentPlan(ledger).days();
        LocalDate first = firstDay(ledger);
        NavigableMap<LocalDate, PublishedDay> ahead = ledger.plans().days().tailMap(first, true);
        if (ahead.isEmpty()) {
            return current;
        }
        DayRange days = new DayRange(ahead.firstKey(), ahead.lastKey());
        if (current.contain(first)) {
            days = days.including(Collections.max(List.of(current.from(), first.minusDays(MOST_PAST_DAYS))));
        }
        DayRange limited = days.limitedToOnePlan();
        return new DayRange(limited.from(), Objects.requireNonNull(ahead.floorKey(limited.to())));
    }

    /**
     * The plan that was published last.
     *
     * @throws MissingException if nothing has been published
     */
    public static PlanHeader currentPlan(Ledger ledger) {
        return ledger.plans()
                .current()
                .orElseThrow(() -> new MissingException("This territory has no published plan."));
    }
}
