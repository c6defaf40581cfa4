package dev.punctual.schedule;

import dev.punctual.input.InputError;
import java.util.List;

/** Thrown when a change is refused because it conflicts with stored records. The API answers 409. */
public final class ConflictException extends RuntimeException {
    /** The most conflicting records that one error lists, so that the answer stays readable. */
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
