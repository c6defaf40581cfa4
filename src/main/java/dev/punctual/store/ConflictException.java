package dev.punctual.store;

import dev.punctual.input.InputError;
import java.util.List;

/** Stored records stand in the way of a change. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<InputError> records;

    ConflictException(String message, List<InputError> records) {
        super(message);
        this.records = List.copyOf(records);
    }

    public List<InputError> records() {
        return records;
    }
}
