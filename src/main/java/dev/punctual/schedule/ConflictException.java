package dev.punctual.schedule;

import dev.punctual.input.InputError;
import java.util.List;

/** Stored records stand in the way of a change. */
public final class ConflictException extends RuntimeException {
    /** Of the records that stand in the way, so many are named. */
    public static final int MOST_LISTED = 100;

    private static final long serialVersionUID = 1L;

    private final transient List<InputError> records;

    public ConflictException(String message, List<InputError> records) {
        super(message);
        this.records = List.copyOf(records);
    }

    public List<InputError> records() {
        return records;
    }
}
