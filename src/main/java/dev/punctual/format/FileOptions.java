package dev.punctual.format;

import dev.punctual.annotation.PublicApi;
import dev.punctual.format.table.UploadTables;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Says how to read what a file leaves ambiguous. A table that cannot be read without one of these options is refused,
 * and the error names the option to set.
 *
 * @param timeZone for local times, unless a JSON file names its own
 * @param dateOrder how to read 03/04/2027
 * @param decimalMark how to read 1,234 and 1.234
 * @param table what a single CSV file or sheet holds
 * @param columns maps a title in the file to the name of the column that it stands for; an empty name means that the
 *     column is ignored
 */
@PublicApi
public record FileOptions(
        ZoneId timeZone,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable TableKind table,
        Map<String, String> columns) {
    public static final FileOptions DEFAULT = in(Dataset.DEFAULT_ZONE);

    public FileOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        Checks checks = new Checks();
        columns.values()
                .forEach(name -> checks.that(
                        name.isEmpty() || UploadTables.knows(name),
                        "columns",
                        FaultCollector.quote(name) + " is not a column of any table"));
        checks.throwIfAny();
    }

    /** Day first or month first. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** The mark that separates decimals. The other mark is then taken to separate thousands. */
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
        MATRIX,
        SCENARIOS
    }

    public static FileOptions in(ZoneId timeZone) {
        return new FileOptions(timeZone, null, null, null, Map.of());
    }

    /** Reads {@code Title=column} pairs with commas between them. */
    public static Map<String, String> parseColumns(String pairs) {
        Map<String, String> columns = new HashMap<>();
        for (String pair : pairs.split(",", 0)) {
            int split = pair.lastIndexOf('=');
            if (split < 1) {
                throw new InvalidInputException(
                        "", "must be like 'Pers.No.=technicianId,Remarks=', not " + FaultCollector.quote(pair));
            }
            columns.put(pair.substring(0, split), pair.substring(split + 1).strip());
        }
        return columns;
    }
}
