package dev.punctual.travel.road.network;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.util.AllEdgesIterator;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.SpeedProfile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How long each key of a {@link RoadGraph} takes through the week. Times and durations are in slots of a quarter hour,
 * and times count from Monday 00:00.
 */
public final class RoadTraffic {
    public static final float SLOT_SECONDS = 60f * WeekCurve.SLOT_MINUTES;

    private static final int SLOTS = WeekCurve.SLOTS;
    private static final float[] STEADY = paces(slot -> 1);

    /**
     * For each key, its pace (one over the speed) at each slot and again at the week's end. Keys with the same profile
     * share an array.
     */
    private final float[][] paces;

    /** A key takes {@code max(floor, scale x pace)}. */
    private final float[] scales;

    private final float[] floors;
    private final int unusedWays;

    RoadTraffic(GraphHopper map, RoadGraph roads, List<SpeedProfile> profiles) {
        Map<SpeedProfile.Scope, SpeedProfile> byScope = new HashMap<>();
        profiles.forEach(profile -> byScope.put(profile.scope(), profile));
        Map<SpeedProfile, float[]> used = new HashMap<>();
        IntEncodedValue ways = map.getEncodingManager().getIntEncodedValue(OSMWayID.KEY);
        EnumEncodedValue<RoadClass> classes =
                map.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        paces = new float[roads.seconds.length][];
        scales = new float[paces.length];
        floors = new float[paces.length];
        for (AllEdgesIterator edge = map.getBaseGraph().getAllEdges(); edge.next(); ) {
            for (int key = 2 * edge.getEdge(); key < 2 * edge.getEdge() + 2; key++) {
                SpeedProfile profile = byScope.isEmpty()
                        ? null
                        : narrowest(
                                byScope, edge.get(ways), key, edge.get(classes).toString());
                boolean absolute = profile != null && profile.unit() == SpeedProfile.Unit.KMH && roads.isOpen(key);
                paces[key] = profile == null ? STEADY : used.computeIfAbsent(profile, own -> paces(own::speed));
                scales[key] = (absolute ? 3.6f * roads.metres[key >> 1] : roads.seconds[key]) / SLOT_SECONDS;
                floors[key] =
                        profile != null && absolute && !profile.scope().isWay() ? roads.seconds[key] / SLOT_SECONDS : 0;
            }
        }
        unusedWays = (int) profiles.stream()
                .filter(profile -> profile.scope().isWay() && !used.containsKey(profile))
                .count();
    }

    private static @Nullable SpeedProfile narrowest(
            Map<SpeedProfile.Scope, SpeedProfile> byScope, int way, int key, String roadClass) {
        SpeedProfile.Direction both = SpeedProfile.Direction.BOTH;
        SpeedProfile found = null;
        if (way > 0) {
            found = byScope.get(new SpeedProfile.Scope(
                    Integer.toString(way),
                    key % 2 == 0 ? SpeedProfile.Direction.FORWARD : SpeedProfile.Direction.BACKWARD));
            found = found != null ? found : byScope.get(new SpeedProfile.Scope(Integer.toString(way), both));
        }
        if (found == null && SpeedProfile.CLASSES.contains(roadClass)) {
            found = byScope.get(new SpeedProfile.Scope(roadClass, both));
        }
        return found != null ? found : byScope.get(new SpeedProfile.Scope(SpeedProfile.ALL, both));
    }

    private static float[] paces(IntToDoubleFunction speed) {
        float[] paces = new float[SLOTS + 1];
        for (int slot = 0; slot <= SLOTS; slot++) {
            paces[slot] = (float) (1 / speed.applyAsDouble(slot % SLOTS));
        }
        return paces;
    }

    /** The number of profiles for ways that this map does not have as roads for cars. */
    int unusedWays() {
        return unusedWays;
    }

    /** The time to cross a key for a driver who set out at a slot, and enters the key after the elapsed time. */
    public float time(int key, int slot, float elapsed) {
        return time(paces[key], scales[key], floors[key], slot, elapsed);
    }

    private static float time(float[] paces, float scale, float floor, int slot, float elapsed) {
        int whole = (int) elapsed;
        int at = slot + whole < SLOTS ? slot + whole : (slot + whole) % SLOTS;
        float time = scale * (paces[at] + (paces[at + 1] - paces[at]) * (elapsed - whole));
        return time > floor ? time : floor;
    }

    /**
     * Crosses a key for departures at consecutive slots. Their elapsed times on entering are read from {@code offset}
     * on, and their elapsed times on leaving are written to {@code ends}.
     */
    public void cross(int key, int firstSlot, float[] elapsed, int offset, float[] ends) {
        float[] own = paces[key];
        float scale = scales[key];
        float floor = floors[key];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = elapsed[offset + i] + time(own, scale, floor, firstSlot + i, elapsed[offset + i]);
        }
    }

    /** Each key's seconds when entered at this slot. */
    float[] secondsAt(int slot) {
        float[] seconds = new float[paces.length];
        for (int key = 0; key < seconds.length; key++) {
            seconds[key] = SLOT_SECONDS * time(key, slot, 0);
        }
        return seconds;
    }
}
