package dev.punctual.travel.road.network;

import dev.punctual.travel.Coordinates;

/**
 * A point on the roads, given as the keys that pass it and how far along each it lies.
 *
 * @param junction the node that the point is at, or -1 if it is between nodes
 */
@SuppressWarnings("ArrayRecordComponent")
// The arrays are read in the innermost loops, and these records are never compared.
public record RoadPoint(Coordinates point, int junction, OnKey[] leaving, OnKey[] arriving) {
    /** A position on a key, as the share of the key's length that lies before it. */
    public record OnKey(int key, float share) {}

    public boolean isAt(RoadPoint other) {
        return junction >= 0 ? junction == other.junction : point.equals(other.point);
    }
}
