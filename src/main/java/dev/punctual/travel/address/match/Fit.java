package dev.punctual.travel.address.match;

import dev.punctual.travel.address.index.Locality;

/** How well the typed town and postcode agree with where a stretch of street lies. */
enum Fit {
    TOWN_AND_POSTCODE,
    TOWN,
    POSTCODE,

    /** Neither was typed. */
    UNSTATED,

    /** One was typed, but the map has none to compare it with. */
    UNCHECKED,

    /** Some of what was typed agrees, and some does not. */
    MIXED,

    /** The typed town is the nearest one, but the house belongs to another. */
    NEXT_TOWN,

    CONTRADICTED;

    static Fit of(Reading reading, Locality locality) {
        int agreeing = 0;
        for (TypedAddress.Mention town : reading.towns) {
            agreeing += locality.isIn(town.keys()) ? 1 : 0;
        }
        boolean townAgrees = agreeing > 0;
        boolean townDiffers =
                agreeing < reading.towns.size() && !locality.town().isEmpty();
        boolean comparable = !reading.postcode.isEmpty() && !locality.postcode().isEmpty();
        boolean postcodeAgrees = comparable && reading.postcode.equals(locality.postcode());
        if (townDiffers || (comparable && !postcodeAgrees)) {
            if (townAgrees || postcodeAgrees) {
                return MIXED;
            }
            return reading.towns.stream().anyMatch(town -> town.keys().contains(locality.nearby()))
                    ? NEXT_TOWN
                    : CONTRADICTED;
        }
        if (townAgrees) {
            return postcodeAgrees ? TOWN_AND_POSTCODE : TOWN;
        }
        if (postcodeAgrees) {
            return POSTCODE;
        }
        return reading.towns.isEmpty() && reading.postcode.isEmpty() ? UNSTATED : UNCHECKED;
    }
}
