package dev.punctual.schedule.ledger;

import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A territory's rule for turning published visits into promises automatically.
 *
 * @param daysAhead 0 for today's visits, 1 for tomorrow's too, and so on
 * @param windowMinutes the length to which a longer window is narrowed; null to promise the part of the visit's window
 *     that lies within its shift
 */
public record AutoPromise(int daysAhead, @Nullable Integer windowMinutes) {
    public AutoPromise {
        new Checks()
                .between("daysAhead", daysAhead, 0, Limits.MAX_HORIZON_DAYS)
                .between("windowMinutes", windowMinutes, 15, 1440)
                .throwIfAny();
    }
}
