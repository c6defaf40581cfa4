package dev.punctual.travel.road;

/** Travel times could not be had, through no fault of the problem. The message is fit to show a caller. */
public final class TravelUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TravelUnavailableException(String message) {
        super(message);
    }

    TravelUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
