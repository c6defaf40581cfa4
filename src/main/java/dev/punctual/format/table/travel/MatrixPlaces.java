package dev.punctual.format.table.travel;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.TableReader;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.travel.Location;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Places to make a matrix for, and the names of its departures. */
public final class MatrixPlaces {
    private MatrixPlaces() {}

    /** Reads places from a CSV file of {@code id,lat,lon}. */
    public static List<Location> read(byte[] bytes) {
        List<Location> places = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        TableLayout layout = new TableLayout()
                .column("id", "locationid " + CellValues.LOCATION + " name")
                .column("lat", CellValues.LAT)
                .column("lon", CellValues.LON)
                .need("id")
                .need("lat and lon");
        TableReader.read(bytes, layout, row -> {
            String id = row.required("id", TextDecoding::oneLine);
            Location place = CellValues.require(row, CellValues.location(row, "lat", "lon", "id"));
            if (!ids.add(id)) {
                row.fail("id", FaultCollector.quote(id) + " is used twice");
            }
            if (place.coordinates() == null) {
                row.fail("lat", "is empty");
            }
            places.add(place);
        });
        return places;
    }

    /** Formats a departure as {@code 08:15}, or with its day as {@code monday 08:15}. */
    public static String departure(int minuteOfWeek, boolean withDay) {
        return (withDay ? JsonBuilder.code(DayOfWeek.of(minuteOfWeek / 1440 + 1)) + " " : "")
                + LocalTime.MIDNIGHT.plusMinutes(minuteOfWeek);
    }
}
