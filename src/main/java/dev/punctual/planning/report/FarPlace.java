package dev.punctual.planning.report;

/**
 * A place that is too far for every shift.
 *
 * @param distance how far it is from the nearest shift's start, in words with a unit
 * @param looksSwapped whether it would be near a shift if its latitude and longitude changed places
 */
record FarPlace(String distance, boolean looksSwapped) {
    /** Returns the words that follow the place's name in a warning or a reason. */
    String fault() {
        return "is " + distance + " from the nearest shift's start, and the drive there and back fits no shift"
                + (looksSwapped ? "; its lat and lon look swapped, as it would be near the other way round" : "");
    }
}
