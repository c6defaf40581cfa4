package dev.punctual.store;

/** As many runs are waiting as the operator allows. */
public final class QueueFullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    QueueFullException(int limit) {
        super("The queue is full: " + limit + " runs are waiting.");
    }
}
