package dev.punctual.search.route;

import dev.punctual.search.problem.IndexedShift;

/** Remembers the costs of recent routes by a 64-bit hash. A new route takes the place of whichever was in its slot. */
final class CostCache {
    static final double UNKNOWN = -1;

    /** Each key is followed by the bits of its cost, so that a look-up touches one cache line. */
    private final long[] entries;

    private final int mask;

    CostCache(int requests) {
        int slots = Integer.highestOneBit((int) Math.min(1 << 19, 1024 + 16L * requests * requests));
        entries = new long[2 * slots];
        mask = slots - 1;
    }

    static long key(IndexedShift shift, int[] visits) {
        long hash = (shift.kind() + 1) * 0xBF58476D1CE4E5B9L;
        for (int i = 0; i < visits.length; i++) {
            hash = ((hash ^ hash >>> 29) + visits[i] + 1) * 0x9E3779B97F4A7C15L;
        }
        return hash | 1;
    }

    double get(long key) {
        int slot = 2 * ((int) (key >>> 40) & mask);
        return entries[slot] == key ? Double.longBitsToDouble(entries[slot + 1]) : UNKNOWN;
    }

    void put(long key, double cost) {
        int slot = 2 * ((int) (key >>> 40) & mask);
        entries[slot] = key;
        entries[slot + 1] = Double.doubleToRawLongBits(cost);
    }
}
