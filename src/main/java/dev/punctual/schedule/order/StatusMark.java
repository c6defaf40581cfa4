package dev.punctual.schedule.order;

import dev.punctual.model.Request;

/** A status that was set outright, and not by an event: in progress, done or cancelled. Reopening clears it. */
public record StatusMark(Request.Status status, Source source, ArrangementStamp made) {
    /** Who or what set it. */
    public enum Source {
        ERP,
        /** The ERP's complete list of open requests left it out. */
        OMISSION,
        /** A finished job was sent for it. */
        COMPLETION
    }
}
