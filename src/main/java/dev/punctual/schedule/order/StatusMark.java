package dev.punctual.schedule.order;

import dev.punctual.model.Request;

/** A status that was set directly and not by a field event: in progress, done or cancelled. Reopening clears it. */
public record StatusMark(Request.Status status, Source source, ArrangementStamp made) {
    /** Who or what set the status. */
    public enum Source {
        ERP,
        /** The request was missing from the ERP's complete list of open requests. */
        OMISSION,
        /** A completion was sent for the request. */
        COMPLETION
    }
}
