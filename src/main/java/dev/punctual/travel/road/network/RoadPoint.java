package dev.punctual.travel.road.network;

import dev.punctual.travel.Coordinates;

/**
 * A point on the roads, as the keys that pass it and how far along each it lies.
 *
 * @param junction the node that it is at, or -1
 */
@SuppressWarnings("ArrayRecordComponent")
public // Read in the innermost loops, and never compared.
record RoadPoint(Coordinates point, int junction, OnKey[] leaving, OnKey[] arriving) {
    public record OnKey(int key, float share) {}

    public boolean isAt(RoadPoint other) {
        return junction >= 0 ? junction == other.junction : point.equals(other.point);
    }
}
