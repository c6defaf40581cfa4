package dev.punctual.store.territory;

import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.schedule.CronSchedule;
import com.github.kagkarlsson.scheduler.task.schedule.CronStyle;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.schedule.DayRange;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A territory's rule for starting runs at set times.
 *
 * @param cron minute, hour, day, month and weekday, in the territory's time zone
 * @param days how many days each run plans
 * @param daysAhead the days from the run to the first day that it plans; if null, 0 before noon and 1 after
 * @param seconds the time limit; null for the territory's
 */
public record NightlyRule(
        String cron,
        int days,
        @Nullable Integer daysAhead,
        @Nullable Double seconds,
        boolean publish) {
    public NightlyRule {
        new Checks()
                .text("cron", cron)
                .that(
                        fires(cron),
                        "cron",
                        "must be minute, hour, day, month and weekday of a time that comes, such as '30 2 * * *'")
                .between("days", days, 1, Limits.MAX_HORIZON_DAYS)
                .between("daysAhead", daysAhead, 0, Limits.MAX_HORIZON_DAYS)
                .positive("seconds", seconds, Limits.MAX_SECONDS)
                .throwIfAny();
    }

    private static boolean fires(String cron) {
        try {
            return next(cron, LocalDateTime.of(2020, 1, 1, 0, 0)).getYear() < 2100;
        } catch (RuntimeException malformed) {
            return false;
        }
    }

    /** The next local time that the cron expression matches, ignoring daylight saving time. */
    private static LocalDateTime next(String cron, LocalDateTime after) {
        Instant next = new CronSchedule(cron, ZoneOffset.UTC, CronStyle.UNIX)
                .getNextExecutionTime(ExecutionComplete.simulatedSuccess(after.toInstant(ZoneOffset.UTC)));
        return LocalDateTime.ofInstant(next, ZoneOffset.UTC);
    }

    /**
     * The next time at which a run is due. When the clocks go forward, a skipped time moves later by the gap. When they
     * go back, a repeated time counts only the first time.
     */
    public Instant nextAfter(Instant now, ZoneId zone) {
        LocalDateTime local = LocalDateTime.ofInstant(now, zone);
        do {
            local = next(cron, local);
        } while (!local.atZone(zone).toInstant().isAfter(now));
        return local.atZone(zone).toInstant();
    }

    /** The days to plan for a run that was due at {@code due} and is queued at {@code now}. */
    public DayRange horizon(Instant due, Instant now, ZoneId zone) {
        LocalDate today = LocalDate.ofInstant(now, zone);
        // If several times were missed, use the last. Times further back than daysAhead cannot affect the result.
        Instant last = due;
        Instant from =
                Collections.max(List.of(due, now.minus(Duration.ofDays(daysAhead == null ? 0 : daysAhead + 1L))));
        for (Instant next = nextAfter(from, zone); !next.isAfter(now); next = nextAfter(next, zone)) {
            last = next;
        }
        LocalDate first = daysAhead == null
                ? today.plusDays(now.atZone(zone).getHour() < 12 ? 0 : 1)
                : Collections.max(List.of(today, LocalDate.ofInstant(last, zone).plusDays(daysAhead)));
        return new DayRange(first, first.plusDays(days - 1));
    }
}
