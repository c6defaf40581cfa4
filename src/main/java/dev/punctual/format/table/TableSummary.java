package dev.punctual.format.table;

import dev.punctual.format.FileOptions;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.text.FaultCollector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one table of an upload was understood.
 *
 * @param profileId the ERP profile that it was read by, if any
 * @param updates whether its rows change only their own columns of stored requests
 * @param sampleIds the ids of its first few records
 */
public record TableSummary(
        String sheet,
        FileOptions.TableKind kind,
        @Nullable String profileId,
        boolean updates,
        long headerRow,
        int rows,
        List<Column> columns,
        List<String> sampleIds) {
    /**
     * One title of the header.
     *
     * @param meaning the column that it was read as; absent if it was not used
     * @param looksLike for an unused column, whether it seems to hold a date, a status or a duration
     */
    public record Column(
            String title,
            @Nullable String meaning,
            @Nullable String looksLike) {}

    static List<Column> columns(Header header, UnusedColumns unused) {
        Map<Integer, String> meanings = new HashMap<>();
        new TreeMap<>(header.indices()).forEach((column, index) -> meanings.putIfAbsent(index, column));
        return IntStream.range(0, header.line().cells().size())
                .filter(index -> !header.line().cell(index).isEmpty())
                .mapToObj(index -> new Column(
                        FaultCollector.printable(header.line().cell(index)),
                        meanings.get(index),
                        Optional.ofNullable(unused.likeness(index))
                                .map(JsonBuilder::code)
                                .orElse(null)))
                .toList();
    }
}
