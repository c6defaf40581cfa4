package dev.punctual.search.alns.screen;

import java.util.Arrays;

/**
 * A heap of possible changes, the lowest key first. Each names a tour's slot, a gap, and a level that says how
 * accurately it has been costed. {@link #take} puts the lowest candidate in this object's fields, so nothing is
 * allocated.
 */
public final class CandidateHeap {
    /** The level of a figure from the screen. The next levels are an estimate of the whole route, and its true cost. */
    public static final int SCREENED = 0;

    static final int ESTIMATED = 1;
    static final int COSTED = 2;

    private double[] keys = new double[64];
    private long[] entries = new long[64];
    private int size;

    /** The key of the candidate that was taken last. The next three fields describe the same candidate. */
    double key;

    public int slot;
    public int gap;
    int level;

    public void clear() {
        size = 0;
    }

    public void add(double newKey, int newSlot, int newGap, int newLevel) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && keys[parent] > newKey; at = parent, parent = (at - 1) / 2) {
            keys[at] = keys[parent];
            entries[at] = entries[parent];
        }
        keys[at] = newKey;
        entries[at] = (long) newSlot << 32 | (long) newGap << 2 | newLevel;
    }

    /** Removes the lowest candidate and puts it in the fields. Returns false if the heap is empty. */
    public boolean take() {
        if (size == 0) {
            return false;
        }
        key = keys[0];
        slot = (int) (entries[0] >>> 32);
        gap = (int) entries[0] >>> 2;
        level = (int) entries[0] & 3;
        double lastKey = keys[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= lastKey) {
                break;
            }
            keys[at] = keys[child];
            entries[at] = entries[child];
        }
        keys[at] = lastKey;
        entries[at] = entries[size];
        return true;
    }

    /** The key that {@link #take} would find. */
    double nextKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }
}
