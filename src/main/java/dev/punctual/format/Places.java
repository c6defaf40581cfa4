package dev.punctual.format;

import dev.punctual.travel.Location;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Places to make a matrix for, and the names of its departures. */
public final class Places {
    private Places() {}

    /** From a CSV file of {@code id,lat,lon}. */
    public static List<Location> read(byte[] bytes) {
        List<Location> places = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        Layout layout = new Layout()
                .column("id", "locationid " + Cells.LOCATION + " name")
                .column("lat", Cells.LAT)
                .column("lon", Cells.LON)
                .need("id")
                .need("lat and lon");
        Table.read(bytes, layout, row -> {
            String id = row.required("id", Text::oneLine);
            Location place = Cells.require(row, Cells.location(row, "lat", "lon", "id"));
            if (!ids.add(id)) {
                row.fail("id", Faults.quote(id) + " is used twice");
            }
            if (place.coordinates() == null) {
                row.fail("lat", "is empty");
            }
            places.add(place);
        });
        return places;
    }

    /** Such as {@code 08:15}, or with its day {@code monday 08:15}. */
    public static String departure(int minuteOfWeek, boolean withDay) {
        return (withDay ? JsonBuilder.code(DayOfWeek.of(minuteOfWeek / 1440 + 1)) + " " : "")
                + LocalTime.MIDNIGHT.plusMinutes(minuteOfWeek);
    }
}
