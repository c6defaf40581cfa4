package dev.punctual.schedule;

/** What was asked for is not stored. */
public final class MissingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MissingException(String message) {
        super(message);
    }

    public MissingException(String noun, Object id) {
        this("There is no " + noun + " '" + id + "'.");
    }
}
