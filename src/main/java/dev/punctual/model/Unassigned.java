package dev.punctual.model;

import org.jspecify.annotations.Nullable;

/**
 * A request that the plan leaves out, with the reason as a code and as a sentence.
 *
 * @param window the one that an earlier plan had promised, which still holds for a replan
 */
public record Unassigned(String requestId, Reason reason, String detail, Window.@Nullable Dated window) {
    public Unassigned(String requestId, Reason reason, String detail) {
        this(requestId, reason, detail, null);
    }

    /** All but the last four mean that the request could not be served even if it were the only one. */
    public enum Reason {
        /** No technician has the skills. */
        SKILL,
        /** Those who have the skills are ruled out by the request's technician lists, pin or durations. */
        TECHNICIAN,
        /** No suitable shift can reach a window and still end on time. */
        WINDOW,
        /** No route leads there and back. */
        UNREACHABLE,
        /** It exceeds a capacity or a cap of every suitable shift. */
        CAPACITY,
        /** It fits with mean durations, but breaks a limit on late or failure probability. */
        TOO_RISKY,
        /** A request that must come first is not served, or not early enough. */
        PREDECESSOR,
        /** It could be served, but not beside the work in the plan. */
        DISPLACED,
        /** The evaluated plan does not list it, or the search was stopped before it was tried. */
        NOT_PLANNED,

        /** It was planned for a technician who is now out. */
        TECHNICIAN_OUT
    }
}
