package dev.punctual.schedule;

/** Thrown when a caller asks for something that is not stored. The API answers 404. */
public final class MissingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MissingException(String message) {
        super(message);
    }

    public MissingException(String noun, Object id) {
        this("There is no " + noun + " '" + id + "'.");
    }
}
