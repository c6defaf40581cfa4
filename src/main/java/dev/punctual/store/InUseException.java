package dev.punctual.store;

import dev.punctual.input.InputError;
import java.util.List;

/** A record cannot be deleted while others refer to it. */
public final class InUseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<InputError> referrers;

    InUseException(String message, List<InputError> referrers) {
        super(message);
        this.referrers = List.copyOf(referrers);
    }

    public List<InputError> referrers() {
        return referrers;
    }
}
