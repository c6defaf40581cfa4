package dev.punctual.travel.road;

import dev.punctual.travel.Coordinates;

/**
 * A point on the roads, as the keys that pass it and how far along each it lies.
 *
 * @param junction the node that it is at, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loops, and never compared.
record Spot(Coordinates point, int junction, OnKey[] leaving, OnKey[] arriving) {
    record OnKey(int key, float share) {}

    boolean isAt(Spot other) {
        return junction >= 0 ? junction == other.junction : point.equals(other.point);
    }
}
