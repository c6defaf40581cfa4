package dev.punctual.store.queue;

/** As many runs or matrices are waiting as the operator allows. */
public final class QueueFullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public QueueFullException(int limit, String waiting) {
        super("The queue is full: " + limit + " " + waiting + " are waiting.");
    }
}
