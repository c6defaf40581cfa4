package dev.punctual.store.imports;

import dev.punctual.format.FileOptions;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How a territory's files are read, unless an import says otherwise.
 *
 * @param reading its time zone, table and own profiles are not stored
 * @param addressMap the map in which addresses are looked up; absent, it is the map of the territory's roads
 */
public record ImportSettings(FileOptions reading, @Nullable String addressMap) {
    public static final ImportSettings NONE = new ImportSettings(FileOptions.DEFAULT, null);

    private static final int MOST_COLUMNS = 500;

    public ImportSettings {
        Checks checks = new Checks()
                .text("addressMap", addressMap)
                .that(
                        reading.columns().size() <= MOST_COLUMNS,
                        "columns",
                        "has more than " + MOST_COLUMNS + " entries");
        reading.columns()
                .forEach((title, column) ->
                        checks.text("columns", title).text("columns", column.isEmpty() ? null : column));
        checks.throwIfAny();
    }
}
