package dev.punctual.travel.address.match;

import dev.punctual.travel.address.AddressMatch.Place;
import dev.punctual.travel.address.index.Stretch;
import dev.punctual.travel.address.osm.MapAddresses.Spot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of street that a reading may mean.
 *
 * @param houses those with the typed number, which is none if the map lacks it
 */
record Candidate(Reading reading, String street, Stretch stretch, Fit fit, List<Spot> houses) {
    // Each cost says how unlikely a fault is, and only their order matters. A wrong postcode is likelier than a house
    // missing from the map, that is likelier than a slip, and a wrong town is least likely of all.
    private static final int WRONG_POSTCODE = 1;
    private static final int MISSING_HOUSE = 2;
    private static final int SLIP = 3;
    private static final int NEXT_TOWN = 3;
    private static final int UNEXPLAINED_WORD = 4;
    private static final int WRONG_TOWN = 7;

    static Candidate of(Reading reading, String street, Stretch stretch) {
        List<Spot> houses = reading.number == null ? List.of() : stretch.spotsAt(reading.number);
        return new Candidate(reading, street, stretch, Fit.of(reading, stretch.locality()), houses);
    }

    /** Adds up all that must have gone wrong if this candidate was meant. */
    int cost() {
        int ofFit = switch (fit) {
            case TOWN_AND_POSTCODE, TOWN, POSTCODE, UNSTATED -> 0;
            case UNCHECKED, MIXED -> WRONG_POSTCODE;
            case NEXT_TOWN -> NEXT_TOWN;
            case CONTRADICTED -> WRONG_TOWN;
        };
        return ofFit
                + (houses.isEmpty() ? MISSING_HOUSE : 0)
                + (reading.street.slipped() ? SLIP : 0)
                + (reading.hasSlippedTown() ? SLIP : 0)
                + UNEXPLAINED_WORD * reading.unexplained.cardinality();
    }

    boolean isSameStreetAndTown(Candidate other) {
        return street.equals(other.street) && town().equals(other.town());
    }

    String town() {
        return stretch.locality().town();
    }

    /** Returns why this candidate must not be placed even with a warning, or null if it may be. */
    @Nullable
    String objection() {
        if (fit == Fit.CONTRADICTED) {
            return "The map has such a street, but not in this town or with this postcode.";
        }
        boolean mayNameAnotherTown =
                (fit == Fit.UNSTATED || fit == Fit.UNCHECKED) && reading.hasUnexplainedAfterStreet();
        boolean mayNameAnotherStreet =
                reading.touchesUnexplained(reading.street) && (houses.isEmpty() || reading.street.slipped());
        return mayNameAnotherTown || mayNameAnotherStreet
                ? "The map has no town or street that fits '" + reading.unexplainedWords() + "'."
                : null;
    }

    /** Returns a sentence for each reason to doubt that the street and the town are the ones meant. */
    List<String> doubts(Place place) {
        List<String> doubts = new ArrayList<>();
        if (reading.street.slipped() || reading.hasSlippedTown()) {
            doubts.add("The spelling was corrected to '" + place.label() + "'.");
        }
        if (fit == Fit.MIXED || fit == Fit.NEXT_TOWN) {
            doubts.add("The town or the postcode differs from the map, which has '" + place.label() + "'.");
        } else if (fit == Fit.UNCHECKED) {
            doubts.add("The map does not say whether the town or the postcode is right.");
        } else if (fit == Fit.UNSTATED && reading.namesCountry()) {
            // A map does not say which country it shows, and Luxembourg or Monaco may be meant as the town.
            doubts.add("The address names a country but no town of the map. It was read as '" + place.label() + "'.");
        }
        if (!reading.unexplained.isEmpty() && !areUnexplainedWordsHarmless()) {
            doubts.add("It was read as '" + place.label() + "', without '" + reading.unexplainedWords() + "'.");
        }
        return doubts;
    }

    /** A name or a note does no harm, unless it could be part of the street or could be the real town. */
    private boolean areUnexplainedWordsHarmless() {
        if (reading.touchesUnexplained(reading.street) || reading.hasUnexplainedNumberBesideStreet()) {
            return false;
        }
        return fit == Fit.TOWN_AND_POSTCODE
                || (fit == Fit.TOWN
                        && !reading.hasUnexplainedAfterStreet()
                        && reading.towns.stream().noneMatch(reading::touchesUnexplained));
    }
}
