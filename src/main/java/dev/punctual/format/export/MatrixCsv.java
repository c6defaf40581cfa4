package dev.punctual.format.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.table.travel.MatrixPlaces;
import dev.punctual.planning.TravelTable;
import dev.punctual.travel.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes travel times as {@code from,to,departure,minutes,km}. A file whose departures are all on one day can be
 * imported again as a matrix.
 */
@PublicApi
public final class MatrixCsv {
    private MatrixCsv() {}

    /**
     * Writes a row for each pair of places and each departure, or one free-flow row per pair if there are no
     * departures. The minutes and km are empty where there is no route.
     */
    public static void write(TravelTable table, List<Location> places, int[] departures, Writer out)
            throws IOException {
        boolean severalDays = departures.length > 0 && departures[0] / 1440 != departures[departures.length - 1] / 1440;
        List<String> times = Arrays.stream(departures)
                .mapToObj(departure -> MatrixPlaces.departure(departure, severalDays))
                .toList();
        List<String> ids =
                places.stream().map(place -> Spreadsheets.text(place.id())).toList();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            csv.writeRecord("from", "to", "departure", "minutes", "km");
            for (int from = 0; from < ids.size(); from++) {
                for (int to = 0; to < ids.size(); to++) {
                    String km = number(table.km(from, to));
                    if (departures.length == 0) {
                        csv.writeRecord(ids.get(from), ids.get(to), "", number(table.freeFlowMinutes(from, to)), km);
                    }
                    for (int i = 0; i < departures.length; i++) {
                        csv.writeRecord(
                                ids.get(from),
                                ids.get(to),
                                times.get(i),
                                number(table.minutes(from, to, departures[i])),
                                km);
                    }
                }
            }
        } catch (UncheckedIOException failure) {
            throw new IOException("the matrix could not be written", failure);
        }
    }

    private static String number(@Nullable Double value) {
        return value == null || value.isInfinite()
                ? ""
                : BigDecimal.valueOf(Math.round(1000 * value), 3).toPlainString();
    }
}
