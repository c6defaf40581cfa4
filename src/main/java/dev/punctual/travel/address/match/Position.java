package dev.punctual.travel.address.match;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.AddressMatch.Precision;
import dev.punctual.travel.address.index.Stretch;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import dev.punctual.travel.address.support.Distances;
import dev.punctual.travel.address.support.Matches;
import dev.punctual.travel.address.text.HouseNumber;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where an address lies in one street of one town: at its house, by its neighbours, or in the middle of the street.
 *
 * @param doubt why it is only a rough position, or null if it is not
 * @param usable false if it may be too far from the house to plan with
 */
record Position(Place place, @Nullable String doubt, boolean usable) {
    /** Houses whose numbers differ by more than two doors on one side need not be near each other. */
    private static final int NEAR_NUMBERS = 4;

    static Position ofHouse(Spot house) {
        return new Position(new Place(house.at(), Precision.HOUSE, label(house, house.number())), null, true);
    }

    /** Places a number that is not on the map, given the stretches of its street in one town. */
    static Position estimate(Reading reading, List<Stretch> stretches) {
        HouseNumber number = reading.number;
        if (number == null) {
            return ofStreet(stretches, "The address has no house number");
        }
        // "3/12 High Street" is flat 3 of house 12, whereas "Hauptstrasse 12/3" has the house first.
        int value = reading.numberFirst && number.joint() == '/'
                ? Integer.parseInt(number.second().replaceFirst("\\D+", ""))
                : number.value();
        String missing = "Number " + number.key() + " is not on the map";
        Stretch.House below = null;
        Stretch.House above = null;
        for (Stretch stretch : stretches) {
            for (Stretch.House house : stretch.houses()) {
                // Odd and even numbers are usually on opposite sides, and need not keep pace with each other.
                if ((house.value() - value) % 2 == 0) {
                    if (house.value() <= value && (below == null || house.value() > below.value())) {
                        below = house;
                    }
                    if (house.value() >= value && (above == null || house.value() < above.value())) {
                        above = house;
                    }
                }
            }
        }
        String doubt = missing + ", so it was placed by its neighbours.";
        if (below != null
                && above != null
                && Distances.metres(below.spot().at(), above.spot().at()) <= Matches.USEFUL_METRES) {
            String label = label(below.spot(), number.key());
            return new Position(new Place(between(below, above, value), Precision.NEIGHBOURS, label), doubt, true);
        }
        return Stream.concat(Stream.ofNullable(below), Stream.ofNullable(above))
                .filter(house -> Math.abs(house.value() - value) <= NEAR_NUMBERS)
                .min(Comparator.comparingInt(house -> Math.abs(house.value() - value)))
                .map(house -> new Place(house.spot().at(), Precision.NEIGHBOURS, label(house.spot(), number.key())))
                .map(place -> new Position(place, doubt, true))
                .orElseGet(() -> ofStreet(stretches, missing));
    }

    private static Coordinates between(Stretch.House below, Stretch.House above, int value) {
        double share = (double) (value - below.value()) / Math.max(1, above.value() - below.value());
        Coordinates from = below.spot().at();
        Coordinates to = above.spot().at();
        return new Coordinates(
                from.lat() + share * (to.lat() - from.lat()), from.lon() + share * (to.lon() - from.lon()));
    }

    private static Position ofStreet(List<Stretch> stretches, String reason) {
        List<Coordinates> points = stretches.stream()
                .flatMap(stretch -> stretch.spots().stream())
                .map(Spot::at)
                .toList();
        Coordinates middle = Distances.middle(points);
        Place place = new Place(
                middle, Precision.STREET, label(stretches.get(0).spots().get(0), ""));
        return Distances.radius(middle, points) <= Matches.USEFUL_METRES
                ? new Position(place, reason + ", so it was placed in the middle of the street.", true)
                : new Position(place, reason + ", and the street is too long to take its middle.", false);
    }

    private static String label(Spot spot, String number) {
        String area = (spot.postcode() + " " + spot.town()).strip();
        return (spot.street() + " " + number).strip() + (area.isEmpty() ? "" : ", " + area);
    }
}
