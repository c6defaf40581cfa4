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
 * @param at the moment that the caller chose, or now
 * @param present the real time if {@code at} lies in the future and the result may be stored; otherwise equal to
 *     {@code at}
 */
public record Viewpoint(Instant at, Instant present) {
    /** The most past days of the current plan that the live view includes. */
    private static final int MOST_PAST_DAYS = 31;

    public Viewpoint {
        new Checks()
                .between("at.year", LocalDate.ofInstant(at, ZoneOffset.UTC).getYear(), 1971, 2198)
                .throwIfAny();
    }

    /** A viewpoint for reading, which may be any moment. */
    public static Viewpoint reading(Ledger ledger, @Nullable Instant at) {
        Instant moment = at != null ? at : ledger.now();
        return new Viewpoint(moment, moment);
    }

    /**
     * A viewpoint for making or previewing a change. A past moment is replaced by now, except in a replay, where the
     * whole schedule lies in the past.
     */
    public static Viewpoint writing(Ledger ledger, @Nullable Instant at) {
        Instant now = ledger.now();
        if (at != null && at.isBefore(now)) {
            NavigableMap<LocalDate, PublishedDay> days = ledger.plans().days();
            return reading(ledger, !days.isEmpty() && havePassed(ledger, DayRange.of(days.lastKey())) ? at : now);
        }
        return new Viewpoint(at != null ? at : now, now);
    }

    /** Whether the days are over, and all their shifts have ended too. */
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
     * The days that the live view and replans cover: all published days from {@link #firstDay} on, and the current
     * plan's earlier days. If nothing is published ahead, they are the current plan's days.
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
