package dev.punctual.travel.road.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.coll.MinHeapWithUpdate;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.network.RoadGraph;
import dev.punctual.travel.road.network.RoadPoint;
import dev.punctual.travel.road.network.RoadTraffic;
import java.util.Arrays;
import java.util.List;

/**
 * Computes the travel times from one origin for every departure of the week, on a small part of the map. That part, the
 * corridor, is the roads that lie on a quickest route in free flow or in any representative slot. Departures are
 * carried through it in batches, and each takes whichever way is quickest for it. An instance serves one thread.
 */
final class Corridor {
    /**
     * The departures in one pass. Each needs a bit of a long, and together they should stay in the processor's cache.
     */
    private static final int BATCH = 56;

    private static final long ALL = (1L << BATCH) - 1;

    /** A gain of under a tenth of a second is not passed on. */
    private static final float LEAST_GAIN = 0.1f / RoadTraffic.SLOT_SECONDS;

    private static final int ABSENT = -1;

    private final RoadGraph roads;
    private final RoadTraffic traffic;

    /** For each key, its index in {@code members}, which {@link #rank} replaces with its rank. */
    private final int[] numbers;

    private final IntArrayList members = new IntArrayList();
    private final IntArrayList ranked = new IntArrayList();
    private final IntArrayList firstNext = new IntArrayList();
    private final IntArrayList next = new IntArrayList();
    private final float[] ends = new float[BATCH];

    /** By rank and departure, the time from leaving the origin to entering the key. */
    private float[] entered = {};

    /** By rank, a bit for each departure whose entry time has improved since the key was last crossed. */
    private long[] improved = {};

    private boolean[] reached = {};

    Corridor(RoadGraph roads, RoadTraffic traffic) {
        this.roads = roads;
        this.traffic = traffic;
        numbers = new int[roads.seconds.length];
        Arrays.fill(numbers, ABSENT);
    }

    void clear() {
        for (int i = 0; i < members.size(); i++) {
            numbers[members.get(i)] = ABSENT;
        }
        members.elementsCount = 0;
    }

    void add(int key) {
        if (numbers[key] == ABSENT) {
            numbers[key] = members.size();
            members.add(key);
        }
    }

    /** Fills in the minutes to each destination, by slot of departure. */
    void drive(RoadPoint origin, List<RoadPoint> destinations, float[][] minutes) {
        rank(origin);
        for (int firstSlot = 0; firstSlot < WeekCurve.SLOTS; firstSlot += BATCH) {
            spread(origin, firstSlot);
            for (int i = 0; i < destinations.size(); i++) {
                arrive(origin, destinations.get(i), firstSlot, minutes[i]);
            }
        }
    }

    /** Orders the keys by when they are entered in free flow, so that few have to be crossed twice. */
    private void rank(RoadPoint origin) {
        MinHeapWithUpdate heap = new MinHeapWithUpdate(members.size());
        float[] times = new float[members.size()];
        Arrays.fill(times, Float.POSITIVE_INFINITY);
        for (RoadPoint.OnKey start : origin.leaving()) {
            offerNext(start.key(), (1 - start.share()) * roads.seconds[start.key()], heap, times);
        }
        ranked.elementsCount = 0;
        while (!heap.isEmpty()) {
            int member = heap.poll();
            ranked.add(members.get(member));
            offerNext(members.get(member), times[member] + roads.seconds[members.get(member)], heap, times);
        }
        for (int i = 0; i < members.size(); i++) {
            numbers[members.get(i)] = ABSENT;
        }
        for (int rank = 0; rank < ranked.size(); rank++) {
            numbers[ranked.get(rank)] = rank;
        }
        firstNext.elementsCount = 0;
        next.elementsCount = 0;
        for (int rank = 0; rank < ranked.size(); rank++) {
            firstNext.add(next.size());
            listNext(ranked.get(rank));
        }
        for (RoadPoint.OnKey start : origin.leaving()) {
            firstNext.add(next.size());
            listNext(start.key());
        }
        firstNext.add(next.size());
        if (improved.length < ranked.size()) {
            improved = new long[ranked.size() * 5 / 4];
            reached = new boolean[improved.length];
            entered = new float[BATCH * improved.length];
        }
    }

    private void offerNext(int key, float time, MinHeapWithUpdate heap, float[] times) {
        for (int turn = roads.firstTurn[key]; turn < roads.firstTurn[key + 1]; turn++) {
            int member = numbers[roads.turns[turn]];
            if (member != ABSENT && time < times[member]) {
                times[member] = time;
                if (heap.contains(member)) {
                    heap.update(member, time);
                } else {
                    heap.push(member, time);
                }
            }
        }
    }

    private void listNext(int key) {
        for (int turn = roads.firstTurn[key]; turn < roads.firstTurn[key + 1]; turn++) {
            if (numbers[roads.turns[turn]] != ABSENT) {
                next.add(numbers[roads.turns[turn]]);
            }
        }
    }

    /**
     * Carries one batch of departures through the corridor. It always crosses the lowest-ranked key whose entry times
     * have improved, until there is none.
     */
    private void spread(RoadPoint origin, int firstSlot) {
        Arrays.fill(reached, 0, ranked.size(), false);
        for (int i = 0; i < origin.leaving().length; i++) {
            RoadPoint.OnKey start = origin.leaving()[i];
            for (int departure = 0; departure < BATCH; departure++) {
                ends[departure] = (1 - start.share()) * traffic.time(start.key(), firstSlot + departure, 0);
            }
            passOn(ranked.size() + i, ALL);
        }
        for (int rank = 0; rank < ranked.size(); ) {
            long departures = improved[rank];
            if (departures == 0) {
                rank++;
                continue;
            }
            improved[rank] = 0;
            int key = ranked.get(rank);
            if (departures == ALL) {
                traffic.cross(key, firstSlot, entered, BATCH * rank, ends);
            } else {
                for (long rest = departures; rest != 0; rest &= rest - 1) {
                    int departure = Long.numberOfTrailingZeros(rest);
                    float time = entered[BATCH * rank + departure];
                    ends[departure] = time + traffic.time(key, firstSlot + departure, time);
                }
            }
            rank = Math.min(rank + 1, passOn(rank, departures));
        }
    }

    /** Offers the times in {@code ends} to the keys that follow this one, and returns the lowest rank that improved. */
    private int passOn(int rank, long departures) {
        int lowest = Integer.MAX_VALUE;
        for (int i = firstNext.get(rank); i < firstNext.get(rank + 1); i++) {
            int following = next.get(i);
            int offset = BATCH * following;
            long gains = 0;
            if (reached[following]) {
                for (long rest = departures; rest != 0; rest &= rest - 1) {
                    int departure = Long.numberOfTrailingZeros(rest);
                    if (ends[departure] < entered[offset + departure] - LEAST_GAIN) {
                        entered[offset + departure] = ends[departure];
                        gains |= 1L << departure;
                    }
                }
            } else {
                // A key is first crossed by all departures, so the keys after it are first reached by all.
                System.arraycopy(ends, 0, entered, offset, BATCH);
                reached[following] = true;
                gains = ALL;
            }
            improved[following] |= gains;
            lowest = gains == 0 ? lowest : Math.min(lowest, following);
        }
        return lowest;
    }

    private void arrive(RoadPoint origin, RoadPoint destination, int firstSlot, float[] minutes) {
        Arrays.fill(minutes, firstSlot, firstSlot + BATCH, Float.POSITIVE_INFINITY);
        for (RoadPoint.OnKey end : destination.arriving()) {
            int rank = numbers[end.key()];
            if (rank != ABSENT) {
                traffic.cross(end.key(), firstSlot, entered, BATCH * rank, ends);
                for (int departure = 0; departure < BATCH; departure++) {
                    float time = entered[BATCH * rank + departure];
                    offer(minutes, firstSlot + departure, time + end.share() * (ends[departure] - time));
                }
            }
            for (RoadPoint.OnKey start : origin.leaving()) {
                for (int slot = firstSlot;
                        slot < firstSlot + BATCH && start.key() == end.key() && start.share() <= end.share();
                        slot++) {
                    offer(minutes, slot, (end.share() - start.share()) * traffic.time(end.key(), slot, 0));
                }
            }
        }
    }

    private static void offer(float[] minutes, int slot, float slots) {
        float time = WeekCurve.SLOT_MINUTES * slots;
        minutes[slot] = time < minutes[slot] ? time : minutes[slot];
    }
}
