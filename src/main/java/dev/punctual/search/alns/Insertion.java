package dev.punctual.search.alns;

/** A way to put requests back. */
interface Insertion {
    /** Places or gives up each pending request; false as soon as the repair is sure to be rejected. */
    boolean insert(Workspace space, Repair repair);
}
