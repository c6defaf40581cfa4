package dev.punctual.launcher;

/** The launch failed for a reason that the user can act on. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LaunchException(String message) {
        super(message);
    }
}
