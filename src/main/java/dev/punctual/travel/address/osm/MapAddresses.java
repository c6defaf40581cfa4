package dev.punctual.travel.address.osm;

import dev.punctual.travel.Coordinates;
import java.util.List;

/** All that a map says about addresses. A text that the map does not give is empty. */
public record MapAddresses(List<Spot> spots, List<Settlement> settlements) {

    /**
     * A house, or a point of a named street if it has no number.
     *
     * @param district the part of the town, from the tags or else the nearest one
     * @param nearby the nearest city, town or village, which need not be the one in the postal address
     */
    public record Spot(
            Coordinates at,
            String street,
            String number,
            String postcode,
            String town,
            String district,
            String nearby) {}

    /**
     * The centre of a city, town, village or part of one.
     *
     * @param kind the value of its {@code place} tag
     * @param otherNames its names in other languages, with semicolons between them
     */
    public record Settlement(Coordinates at, String name, String kind, String otherNames) {}
}
