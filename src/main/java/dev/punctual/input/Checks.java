package dev.punctual.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the faults of a value, so that they are reported together. An absent (null) field passes each check. */
public final class Checks {
    public static final int MAX_TEXT_LENGTH = 200;

    private final List<InputError> errors = new ArrayList<>();

    public Checks that(boolean holds, String path, String message) {
        return holds ? this : fail(path, message);
    }

    public Checks fail(String path, String message) {
        errors.add(new InputError(path, message));
        return this;
    }

    /** Checks that the value lies in a range, with both ends allowed. NaN fails the check. */
    public Checks between(String path, @Nullable Number value, double least, double most) {
        if (value == null || (value.doubleValue() >= least && value.doubleValue() <= most)) {
            return this;
        }
        return fail(path, "must be from " + plain(least) + " to " + plain(most) + ", not " + value);
    }

    public Checks positive(String path, @Nullable Number value, double most) {
        if (value == null || (value.doubleValue() > 0 && value.doubleValue() <= most)) {
            return this;
        }
        return fail(path, "must be above 0 and at most " + plain(most) + ", not " + value);
    }

    /** Checks that an id or a name is one short line that is not blank. */
    public Checks text(String path, @Nullable String value) {
        if (value == null) {
            return this;
        }
        if (value.length() > MAX_TEXT_LENGTH) {
            return fail(path, "must have at most " + MAX_TEXT_LENGTH + " characters, not " + value.length());
        }
        return that(!value.isBlank(), path, "must not be blank")
                .that(value.chars().noneMatch(Character::isISOControl), path, "must not hold control characters");
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
