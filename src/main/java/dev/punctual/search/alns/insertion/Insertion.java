package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.Workspace;

/** A way to put removed and unassigned requests on tours. */
public interface Insertion {
    /** Places or gives up each pending request. Returns false as soon as the repair is sure to be rejected. */
    boolean insert(Workspace space, Repair repair);
}
