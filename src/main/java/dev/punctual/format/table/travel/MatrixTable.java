package dev.punctual.format.table.travel;

import dev.punctual.format.cell.Notation;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.TravelMatrix;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Travel times in a table: a row for each pair, or a square with the location ids along both edges. */
public final class MatrixTable {
    public static final TableLayout LAYOUT = new TableLayout()
            .column("from", "fromid fromlocation fromlocationid origin originid source")
            .column("to", "toid tolocation tolocationid destination destinationid target")
            .column("departure", "departuretime")
            .column("minutes", "travelminutes traveltime drivetime " + TimeLengths.MINUTES_SYNONYMS + " time")
            .column("seconds", "durationseconds durations travelseconds")
            .need("from")
            .need("to")
            .need("minutes", "seconds");

    private static final Set<String> NO_ROUTE = Set.of("none", "unreachable", "inf", "infinity");

    private MatrixTable() {}

    public static void read(Row row, UploadContents contents) {
        String from = row.required("from", TextDecoding::oneLine, "?");
        String to = row.required("to", TextDecoding::oneLine, "?");
        LocalTime departure =
                row.optional("departure", cell -> departure(row.notation().moment(cell)), LocalTime.MIDNIGHT);
        boolean inMinutes = row.header().has("minutes");
        double minutes = row.optional(
                inMinutes ? "minutes" : "seconds",
                cell -> minutes(cell, inMinutes ? 1 : 1 / 60.0, row.notation()),
                TravelMatrix.UNREACHABLE);
        row.check();
        contents.matrix.put(from, to, departure, minutes);
    }

    public static LocalTime departure(WrittenTime moment) {
        LocalTime time = moment.time();
        if (time == null || moment.date() != null || !time.equals(time.truncatedTo(ChronoUnit.MINUTES))) {
            throw new InvalidInputException("", "must be a time of day in whole minutes, such as 08:00");
        }
        return time;
    }

    private static double minutes(String cell, double unit, Notation notation) {
        return NO_ROUTE.contains(cell.toLowerCase(Locale.ROOT))
                ? TravelMatrix.UNREACHABLE
                : TimeLengths.minutes(cell, unit, notation);
    }

    /**
     * Finds the header of a square matrix: a row of distinct ids, one of which also starts the next row. The columns of
     * the result are named by their position, from "0".
     */
    public static Optional<Header> findSquare(Sheet sheet) {
        for (char separator : sheet.separators()) {
            List<Sheet.Line> top = sheet.top(separator);
            for (int at = 0; at + 1 < top.size(); at++) {
                List<String> titles = top.get(at).cells();
                if (titles.size() > 2
                        && titles.lastIndexOf(top.get(at + 1).cell(0)) > 0
                        && Set.copyOf(titles).size() == titles.size()) {
                    Map<String, Integer> indices = new HashMap<>();
                    IntStream.range(0, titles.size()).forEach(index -> indices.put(String.valueOf(index), index));
                    return Optional.of(new Header(sheet, separator, top.get(at), new TableLayout(), indices, null));
                }
            }
        }
        return Optional.empty();
    }

    public static void readSquare(Row row, UploadContents contents) {
        String from = row.required("0", TextDecoding::oneLine);
        List<String> ids = row.header().line().cells();
        for (int to = 1; to < ids.size(); to++) {
            Double minutes = row.optional(String.valueOf(to), cell -> minutes(cell, 1, row.notation()));
            if (minutes != null) {
                contents.matrix.put(from, ids.get(to), LocalTime.MIDNIGHT, minutes);
            }
        }
    }
}
