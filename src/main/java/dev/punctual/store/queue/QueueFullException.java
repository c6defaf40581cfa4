package dev.punctual.store.queue;

/** Thrown when as many runs or matrices are waiting as the operator allows. The API answers 429. */
public final class QueueFullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public QueueFullException(int limit, String waiting) {
        super("The queue is full: " + limit + " " + waiting + " are waiting.");
    }
}
