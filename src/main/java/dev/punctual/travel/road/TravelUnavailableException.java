package dev.punctual.travel.road;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;

/**
 * Thrown when travel times cannot be obtained, through no fault of the problem. The message is safe to show to a
 * caller.
 */
@PublicApi
public final class TravelUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TravelUnavailableException(String message) {
        super(message);
    }

    @Internal
    public TravelUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
