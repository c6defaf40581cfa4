package dev.punctual.search.route;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the layouts of the last few routes. A route is drafted, then evaluated and then made into a tour, and all
 * three need its layout.
 */
final class RecentLayouts {
    private static final int SLOTS = 64;

    private final long[] keys = new long[SLOTS];
    private final int[][] layouts = new int[SLOTS][0];

    int @Nullable [] get(long key) {
        return keys[slot(key)] == key ? layouts[slot(key)] : null;
    }

    /** Stores a copy of the choices, and returns it. */
    int[] put(long key, int[] choices) {
        int slot = slot(key);
        if (layouts[slot].length < choices.length) {
            layouts[slot] = new int[choices.length];
        }
        int length = 0;
        do {
            layouts[slot][length] = choices[length];
        } while (choices[length++] != LayoutChoice.END);
        keys[slot] = key;
        return layouts[slot];
    }

    private static int slot(long key) {
        return (int) (key >>> 40) % SLOTS;
    }
}
