package dev.punctual.format;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.table.TableFormat;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Pairs;
import dev.punctual.input.Checks;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param meaning what the words in the cells mean
 */
@PublicApi
public record FileOptions(
        ZoneId timeZone,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable TableKind table,
        Map<String, String> columns,
        TableMeaning meaning) {
    public static final FileOptions DEFAULT = in(Dataset.DEFAULT_ZONE);

    public FileOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        Checks checks = new Checks();
        columns.values()
                .forEach(name -> checks.that(
                        name.isEmpty() || TableLayout.isAttribute(name) || TableFormat.anyKnows(name),
                        "columns",
                        FaultCollector.quote(name) + " is not a column of any table"));
        checks.throwIfAny();
    }

    /** Makes options that give the cells their usual meaning. */
    public FileOptions(
            ZoneId timeZone,
            @Nullable DateOrder dateOrder,
            @Nullable DecimalMark decimalMark,
            @Nullable TableKind table,
            Map<String, String> columns) {
        this(timeZone, dateOrder, decimalMark, table, columns, TableMeaning.DEFAULT);
    }

    /** These options, with whatever they leave open taken from the fallback. The mappings of both are combined. */
    @Internal
    public FileOptions or(FileOptions fallback) {
        TableMeaning other = fallback.meaning;
        return new FileOptions(
                timeZone,
                dateOrder != null ? dateOrder : fallback.dateOrder,
                decimalMark != null ? decimalMark : fallback.decimalMark,
                table,
                combined(columns, fallback.columns),
                new TableMeaning(
                        meaning.profile() != null ? meaning.profile() : other.profile(),
                        combined(meaning.statuses(), other.statuses()),
                        combined(meaning.priorities(), other.priorities()),
                        combined(meaning.slots(), other.slots()),
                        meaning.partial(),
                        Stream.concat(meaning.ownProfiles().stream(), other.ownProfiles().stream())
                                .toList()));
    }

    private static <V> Map<String, V> combined(Map<String, V> own, Map<String, V> fallback) {
        Set<String> keys = own.keySet().stream().map(TableLayout::key).collect(Collectors.toSet());
        Map<String, V> both = new HashMap<>(fallback);
        both.keySet().removeIf(word -> keys.contains(TableLayout.key(word)));
        both.putAll(own);
        return both;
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
        SCENARIOS,
        ROSTERS,
        TIME_OFF
    }

    public static FileOptions in(ZoneId timeZone) {
        return new FileOptions(timeZone, null, null, null, Map.of());
    }

    /** Reads {@code Title=column} pairs with commas between them. */
    public static Map<String, String> parseColumns(String pairs) {
        return Pairs.parse(pairs, "Pers.No.=technicianId,Remarks=", column -> column);
    }
}
