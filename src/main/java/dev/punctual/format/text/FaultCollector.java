package dev.punctual.format.text;

import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the faults found in an input, so that the user gets them all in one refusal. The refusal lists at most
 * {@link #MOST_LISTED} of them.
 */
public final class FaultCollector {
    public static final int MOST_LISTED = 100;
    private static final int MOST_QUOTED = 60;

    private final List<InputError> errors = new ArrayList<>();

    /** Runs a step of reading. If the step refuses its input, the path is put in front of each fault's own path. */
    public static <T> T under(String path, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    refusal.errors().stream().map(error -> error.under(path)).toList());
        }
    }

    /** A user's text, made short and printable for a message. */
    public static String quote(String text) {
        return "'" + printable(text) + "'";
    }

    public static String printable(String text) {
        String start = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return start.replaceAll("\\p{Cc}", "?");
    }

    public void add(String path, String message) {
        errors.add(new InputError(path, message));
    }

    public void add(InputError error) {
        errors.add(error);
    }

    public void add(String path, InvalidInputException refusal) {
        refusal.errors().forEach(error -> errors.add(error.under(path)));
    }

    /**
     * Runs a step and returns its result. If the step refuses its input, notes the faults under the path and returns
     * null.
     */
    public <T> @Nullable T attempt(String path, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            add(path, refusal);
            return null;
        }
    }

    public boolean isEmpty() {
        return errors.isEmpty();
    }

    public FaultCollector copy() {
        FaultCollector copy = new FaultCollector();
        copy.errors.addAll(errors);
        return copy;
    }

    /** Whether there are already more faults than will be listed, so that reading can stop. */
    public boolean full() {
        return errors.size() > MOST_LISTED;
    }

    public InvalidInputException refusal() {
        List<InputError> listed = new ArrayList<>(errors.subList(0, Math.min(errors.size(), MOST_LISTED)));
        if (full()) {
            listed.add(new InputError("", "there are more faults; only the first " + MOST_LISTED + " are listed"));
        }
        return new InvalidInputException(listed);
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw refusal();
        }
    }
}
