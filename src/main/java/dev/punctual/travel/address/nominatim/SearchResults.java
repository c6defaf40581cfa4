package dev.punctual.travel.address.nominatim;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.address.AddressMatch;
import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.AddressMatch.Precision;
import dev.punctual.travel.address.support.Distances;
import dev.punctual.travel.address.support.Matches;
import dev.punctual.travel.address.text.HouseNumber;
import dev.punctual.travel.address.text.Word;
import java.util.ArrayList;
import java.util.List;

/** Judges the results of one search. Nominatim passes over words that do not fit, so its best result is checked. */
public final class SearchResults {
    /** Nominatim ranks streets 26 and 27, houses and other single objects higher, and areas lower. */
    private static final int LEAST_STREET_RANK = 26;

    private static final int LEAST_HOUSE_RANK = 28;

    private SearchResults() {}

    static boolean isWellFormed(JsonNode answer) {
        for (JsonNode result : answer) {
            if (!(Math.abs(result.path("lat").asDouble(Double.NaN)) <= 90
                    && Math.abs(result.path("lon").asDouble(Double.NaN)) <= 180)) {
                return false;
            }
        }
        return answer.isArray();
    }

    public static AddressMatch judge(String address, JsonNode answer) {
        if (answer.isEmpty()) {
            return Matches.unknown(address, List.of(), "The address server knows no such address.");
        }
        JsonNode best = answer.get(0);
        Place place = place(best);
        List<Place> equals = new ArrayList<>();
        for (JsonNode result : answer) {
            if (level(result) == level(best)) {
                equals.add(place(result));
            }
        }
        if (place.precision() == Precision.AREA) {
            return Matches.unknown(address, equals, "The address server knows only the area, and not the street.");
        }
        double spread = Distances.radius(
                place.coordinates(), equals.stream().map(Place::coordinates).toList());
        if (spread > Matches.USEFUL_METRES) {
            return Matches.ambiguous(address, equals);
        }
        List<String> doubts = new ArrayList<>();
        if (place.precision() == Precision.STREET) {
            if (halfLength(best) > Matches.USEFUL_METRES) {
                return Matches.unknown(
                        address,
                        equals,
                        "The address server knows only the street, which is too long to take its middle.");
            }
            doubts.add("The address server knows only the street, so it was placed in the middle of that.");
        } else if (place.precision() == Precision.NEIGHBOURS) {
            doubts.add("The address server placed the house by its neighbours.");
        } else if (spread > Matches.SAME_BUILDING_METRES) {
            doubts.add("The address server has this address more than once, " + Math.round(spread) + " m apart.");
        }
        if (differs(Word.split(address), best.path("address"), place.precision())) {
            doubts.add("The house number or the postcode differs from the server's '" + place.label() + "'.");
        }
        return Matches.placed(address, place, doubts);
    }

    private static Precision level(JsonNode result) {
        int rank = result.path("place_rank").asInt();
        if (rank >= LEAST_HOUSE_RANK) {
            return Precision.HOUSE;
        }
        return rank >= LEAST_STREET_RANK ? Precision.STREET : Precision.AREA;
    }

    private static Place place(JsonNode result) {
        // A house that comes from a line of interpolated numbers is reported as a way of the type place=house.
        boolean interpolated = level(result) == Precision.HOUSE
                && result.path("osm_type").asText().equals("way")
                && result.path("category").asText().equals("place")
                && result.path("type").asText().equals("house");
        return new Place(
                new Coordinates(
                        result.path("lat").asDouble(), result.path("lon").asDouble()),
                interpolated ? Precision.NEIGHBOURS : level(result),
                result.path("display_name").asText());
    }

    /** The bounding box lists south, north, west and east. */
    private static double halfLength(JsonNode result) {
        JsonNode box = result.path("boundingbox");
        double north = box.path(1).asDouble() - box.path(0).asDouble();
        double east = (box.path(3).asDouble() - box.path(2).asDouble())
                * Math.cos(Math.toRadians(result.path("lat").asDouble()));
        return Distances.METRES_PER_DEGREE * Math.hypot(north, east) / 2;
    }

    private static boolean differs(List<Word> typed, JsonNode details, Precision precision) {
        if (!details.isObject()) {
            return false;
        }
        String postcode = Word.key(details.path("postcode").asText());
        HouseNumber house =
                HouseNumber.read(Word.split(details.path("house_number").asText()));
        boolean hasHouse = precision == Precision.STREET;
        for (int i = 0; i < typed.size(); i++) {
            HouseNumber number = HouseNumber.read(typed.subList(i, typed.size()));
            if (house != null
                    && number != null
                    && (number.key().equals(house.key()) || house.members().contains(number.key()))) {
                hasHouse = true;
            } else if (typed.get(i).looksLikePostcode()
                    && !postcode.isEmpty()
                    && !postcode.contains(typed.get(i).plain())) {
                return true;
            }
        }
        return !hasHouse;
    }
}
