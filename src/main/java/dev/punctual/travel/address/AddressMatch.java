package dev.punctual.travel.address;

import dev.punctual.travel.Coordinates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a geocoder has found for one address.
 *
 * @param address as it was asked for
 * @param place present exactly if the outcome is {@code FOUND} or {@code DOUBTFUL}
 * @param candidates up to five places that the address might mean, if it was not placed
 * @param detail a sentence for the user that says what is doubtful or why it was not placed; absent if it was found
 */
public record AddressMatch(
        String address,
        Outcome outcome,
        @Nullable Place place,
        List<Place> candidates,
        @Nullable String detail) {

    /** Whether an address can be planned, and whether someone should look at it. */
    public enum Outcome {
        /** It was placed beyond doubt. */
        FOUND,
        /** It was placed, but only roughly or after a correction, so the user must be warned. */
        DOUBTFUL,
        /** It fits several places that are far apart. */
        AMBIGUOUS,
        /** It fits no place closely enough to send a technician there. */
        UNKNOWN,
        /** It was not looked up, because the server failed or the time for one batch had run out. */
        NOT_LOOKED_UP
    }

    /** How closely a place is known. */
    public enum Precision {
        HOUSE,
        /** The house is not on the map, and was placed by its neighbours' numbers. */
        NEIGHBOURS,
        STREET,
        /** Only the town or the postcode is known. */
        AREA
    }

    /** A point, with the address under which the map or the server knows it. */
    public record Place(Coordinates coordinates, Precision precision, String label) {}
}
