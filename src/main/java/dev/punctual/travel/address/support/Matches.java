package dev.punctual.travel.address.support;

import dev.punctual.travel.address.AddressMatch;
import dev.punctual.travel.address.AddressMatch.Outcome;
import dev.punctual.travel.address.AddressMatch.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes answers that keep the rules of {@link AddressMatch}, and holds the limits that both geocoders apply. */
public final class Matches {
    /** Points this close are entrances or tenants of one building, and a technician walks between them. */
    public static final double SAME_BUILDING_METRES = 100;

    /** A point that may be farther than this from the house is of no use for planning a drive. */
    public static final double USEFUL_METRES = 500;

    /** No postal address is longer, and the work of matching grows with the length. */
    private static final int MOST_CHARACTERS = 500;

    private static final int MOST_CANDIDATES = 5;

    private Matches() {}

    /** Returns the answer for a text that cannot be an address, or null if it is worth looking up. */
    public static @Nullable AddressMatch refusal(String address) {
        if (address.length() > MOST_CHARACTERS) {
            return unknown(address, List.of(), "The address has more than " + MOST_CHARACTERS + " characters.");
        }
        return address.codePoints().anyMatch(Character::isLetterOrDigit)
                ? null
                : unknown(address, List.of(), "The address is empty.");
    }

    /** Returns a match that is found if there are no doubts, and otherwise doubtful. Each doubt is a sentence. */
    public static AddressMatch placed(String address, Place place, List<String> doubts) {
        return doubts.isEmpty()
                ? new AddressMatch(address, Outcome.FOUND, place, List.of(), null)
                : new AddressMatch(address, Outcome.DOUBTFUL, place, List.of(), String.join(" ", doubts));
    }

    public static AddressMatch ambiguous(String address, List<Place> candidates) {
        String detail = "The address fits several places. Add or check the town and the postcode, or give coordinates.";
        return new AddressMatch(address, Outcome.AMBIGUOUS, null, firstFew(candidates), detail);
    }

    public static AddressMatch unknown(String address, List<Place> candidates, String detail) {
        return new AddressMatch(address, Outcome.UNKNOWN, null, firstFew(candidates), detail);
    }

    public static AddressMatch notLookedUp(String address, String reason) {
        return new AddressMatch(address, Outcome.NOT_LOOKED_UP, null, List.of(), reason + " Send it again later.");
    }

    private static List<Place> firstFew(List<Place> candidates) {
        return candidates.stream().distinct().limit(MOST_CANDIDATES).toList();
    }
}
