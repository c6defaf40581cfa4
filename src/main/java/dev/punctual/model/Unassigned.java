package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import org.jspecify.annotations.Nullable;

/**
 * A request that the plan leaves out, with the reason as a code and as a sentence.
 *
 * @param window the window that was promised or missed, or that an earlier plan had chosen and a replan still keeps to
 * @param displacedBy the urgent request that took its place
 */
@PublicApi
public record Unassigned(
        String requestId,
        Reason reason,
        String detail,
        Window.@Nullable Dated window,
        @Nullable String displacedBy) {
    public Unassigned(String requestId, Reason reason, String detail, Window.@Nullable Dated window) {
        this(requestId, reason, detail, window, null);
    }

    public Unassigned(String requestId, Reason reason, String detail) {
        this(requestId, reason, detail, null);
    }

    public static Unassigned displaced(String requestId, String urgentId) {
        return new Unassigned(
                requestId,
                Reason.DISPLACED,
                "It gave way to request '" + urgentId + "', which has a higher priority.",
                null,
                urgentId);
    }

    public Unassigned withWindow(Window.@Nullable Dated other) {
        return new Unassigned(requestId, reason, detail, other, displacedBy);
    }

    /** Why a request is left out. The first six mean that it could not be served even if it were the only request. */
    public enum Reason {
        /** No technician has the skills. */
        SKILL,
        /** The technicians who have the skills are ruled out by the request's technician lists, pin or durations. */
        TECHNICIAN,
        /** No suitable shift can reach a window and still end on time. */
        WINDOW,
        /** No route leads there and back, or the drive alone is too long for every shift. */
        UNREACHABLE,
        /** The request exceeds a capacity or a cap of every suitable shift. */
        CAPACITY,
        /** The request fits with mean durations, but breaks a limit on late or failure probability. */
        TOO_RISKY,
        /** A request that must come first is not served, or not early enough. */
        PREDECESSOR,
        /** The request could be served alone, but not together with the work in the plan. */
        DISPLACED,
        /** The evaluated plan does not list the request, or the search was stopped before it was tried. */
        NOT_PLANNED,

        /** The request was planned for a technician who is now out. */
        TECHNICIAN_OUT,
        /** The request's last window has passed. */
        MISSED
    }
}
