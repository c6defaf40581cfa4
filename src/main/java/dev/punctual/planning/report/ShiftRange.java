package dev.punctual.planning.report;

import dev.punctual.model.Shift;
import dev.punctual.planning.time.Instants;
import dev.punctual.travel.TravelTimes;

/**
 * How far a shift can drive if it does nothing else.
 *
 * @param from the number of the place where the shift starts
 * @param to the number of the place where it ends, or {@link TravelTimes#ANYWHERE}
 * @param minutes the length of the shift
 */
record ShiftRange(int from, int to, double minutes) {
    static double minutesOf(Shift shift) {
        return Instants.minutes(shift.start(), shift.end());
    }

    /** Returns the least minutes that the drive to a place and on to the shift's end takes, at any time of day. */
    double drive(int place, TravelTimes travel) {
        return travel.least(from, place) + travel.least(place, to);
    }

    boolean covers(int place, TravelTimes travel) {
        return drive(place, travel) <= minutes;
    }
}
