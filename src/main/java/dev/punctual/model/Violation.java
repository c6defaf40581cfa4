package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import org.jspecify.annotations.Nullable;

/** A rule that a plan breaks, on a route and, where one is to blame, at a request. */
@PublicApi
public record Violation(Rule rule, String shiftId, @Nullable String requestId, String detail) {
    /** The hard rules. */
    public enum Rule {
        SKILL,
        TECHNICIAN,
        PIN,
        WINDOW,
        UNREACHABLE,
        LATE_PROBABILITY,
        OVERTIME_PROBABILITY,
        FAILURE_PROBABILITY,
        BREAK,
        ABSENCE,
        PRECEDENCE,
        CAPACITY,
        MAX_VISITS,
        MAX_TRAVEL,
        MAX_DUTY
    }
}
