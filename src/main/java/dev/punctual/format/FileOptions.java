package dev.punctual.format;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves open. A table that is ambiguous without one of these is refused, naming it.
 *
 * @param timeZone for local times, unless a JSON file names its own
 * @param dateOrder how to read 03/04/2027
 * @param decimalMark how to read 1,234 and 1.234
 * @param table what a single CSV file or sheet holds
 */
public record FileOptions(
        ZoneId timeZone,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable TableKind table) {
    public static final FileOptions DEFAULT = in(Dataset.DEFAULT_ZONE);

    /** Day first or month first. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** The other mark then separates thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The tables that can be imported. */
    public enum TableKind {
        TECHNICIANS,
        SHIFTS,
        SERVICE_TYPES,
        REQUESTS,
        COMPLETIONS,
        MATRIX
    }

    public static FileOptions in(ZoneId timeZone) {
        return new FileOptions(timeZone, null, null, null);
    }
}
