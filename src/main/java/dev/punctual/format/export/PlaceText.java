package dev.punctual.format.export;

import dev.punctual.model.Visit;
import dev.punctual.travel.Coordinates;
import java.util.Locale;

/** Says where a visit is, in a form that a technician can give to a navigation app. */
final class PlaceText {
    private PlaceText() {}

    /** Returns the address, or else the coordinates, or else the location's id. */
    static String of(Visit visit) {
        String address = visit.address();
        if (address != null && !address.isBlank()) {
            return address;
        }
        Coordinates point = visit.location().coordinates();
        return point == null ? String.valueOf(visit.location().id()) : of(point);
    }

    static String of(Coordinates point) {
        return String.format(Locale.ROOT, "%.6f,%.6f", point.lat(), point.lon());
    }
}
