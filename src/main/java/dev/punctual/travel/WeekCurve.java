package dev.punctual.travel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Packs one leg's distance, and its minutes through the week, into a byte array.
 *
 * <p>The week has 672 slots of a quarter hour. Only some of them, the knots, are stored, and the minutes are linear
 * between knots. A bitmap marks the knots. Each knot's minutes take one byte, a level on a logarithmic scale above the
 * leg's least minutes.
 */
public final class WeekCurve {
    public static final int SLOTS = 672;
    public static final int SLOT_MINUTES = 15;

    /** The largest relative error of a curve at any slot, unless the slowest time is over 16 times the quickest. */
    public static final float TOLERANCE = 0.0075f;

    private static final VarHandle FLOAT = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /**
     * The byte offsets of a curve's parts follow. The free-flow minutes come first, and a leg that is the same all week
     * ends after its distance.
     */
    private static final int KM = 4;

    private static final int LEAST = 8;
    private static final int SCALE = 12;
    private static final int BITMAP = 13;

    /** The 64-bit words that hold one bit for each slot. */
    private static final int WORDS = 11;

    private static final int VALUES = BITMAP + 8 * WORDS;

    /** For each scale, the ratio of its last level to its first. A curve uses the narrowest scale that covers it. */
    private static final double[] RANGES = {2, 4, 8, 16, 256};

    private static final int LEVELS = 256;
    private static final float[][] RATIOS = new float[RANGES.length][LEVELS];

    /** A ratio's nearest level is looked up by its float bits without this many low ones, which saves a logarithm. */
    private static final int DROPPED_BITS = 12;

    private static final int ONE = Float.floatToIntBits(1);
    private static final byte[][] LEVEL_BY_BITS = new byte[RANGES.length][(8 << (23 - DROPPED_BITS)) + 1];
    private static final float[] RECIPROCALS = new float[SLOTS + 1];

    static {
        for (int scale = 0; scale < RANGES.length; scale++) {
            double step = Math.log(RANGES[scale]) / (LEVELS - 1);
            for (int level = 0; level < LEVELS; level++) {
                RATIOS[scale][level] = (float) Math.exp(level * step);
            }
            for (int bits = 0; bits < LEVEL_BY_BITS[scale].length; bits++) {
                double ratio = Float.intBitsToFloat(ONE + (bits << DROPPED_BITS));
                LEVEL_BY_BITS[scale][bits] = (byte) Math.min(LEVELS - 1, Math.round(Math.log(ratio) / step));
            }
        }
        for (int slots = 1; slots <= SLOTS; slots++) {
            RECIPROCALS[slots] = 1f / slots;
        }
    }

    private WeekCurve() {}

    public static byte[] constant(double minutes, double km) {
        return header(new byte[LEAST], minutes, km);
    }

    private static byte[] header(byte[] curve, double freeFlow, double km) {
        FLOAT.set(curve, 0, (float) freeFlow);
        FLOAT.set(curve, KM, (float) km);
        return curve;
    }

    /**
     * Packs a leg from its minutes at each quarter hour since Monday 00:00. On the packed curve, leaving later never
     * means arriving earlier.
     */
    public static byte[] of(double freeFlow, double km, float[] minutes) {
        float least = Float.MAX_VALUE;
        float most = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            least = minutes[slot] < least ? minutes[slot] : least;
            most = minutes[slot] > most ? minutes[slot] : most;
        }
        if (least <= 0 || freeFlow <= 0 || (most < freeFlow * 1.0005 && least > freeFlow * 0.9995)) {
            return constant(freeFlow, km);
        }
        int scale = 0;
        while (scale + 1 < RANGES.length && most > least * RANGES[scale]) {
            scale++;
        }
        int[] knots = new int[SLOTS + 1];
        int[] levels = new int[SLOTS + 1];
        int count = chooseKnots(minutes, least, scale, knots, levels);
        if (most - least > SLOT_MINUTES) {
            keepOrder(knots, levels, count, least, RATIOS[scale]);
        }
        byte[] curve = header(new byte[VALUES + count], freeFlow, km);
        FLOAT.set(curve, LEAST, least);
        curve[SCALE] = (byte) scale;
        for (int knot = 0; knot < count; knot++) {
            curve[BITMAP + (knots[knot] >> 3)] |= (byte) (1 << (knots[knot] & 7));
            curve[VALUES + knot] = (byte) levels[knot];
        }
        return curve;
    }

    /**
     * Chooses the knots greedily and returns their number. Each is the furthest slot that a straight line can reach
     * while staying within the tolerance of every slot on the way.
     */
    private static int chooseKnots(float[] minutes, float least, int scale, int[] knots, int[] levels) {
        float perLeast = 1 / least;
        float[] ratios = RATIOS[scale];
        levels[0] = level(minutes[0] * perLeast, scale);
        int count = 0;
        while (knots[count] < SLOTS) {
            int from = knots[count];
            float start = ratios[levels[count]];
            float low = Float.NEGATIVE_INFINITY;
            float high = Float.POSITIVE_INFINITY;
            count++;
            for (int slot = from + 1; slot <= SLOTS && low <= high; slot++) {
                float ratio = minutes[slot == SLOTS ? 0 : slot] * perLeast;
                float perSlot = RECIPROCALS[slot - from];
                float lowHere = (ratio * (1 - TOLERANCE) - start) * perSlot;
                float highHere = (ratio * (1 + TOLERANCE) - start) * perSlot;
                low = lowHere > low ? lowHere : low;
                high = highHere < high ? highHere : high;
                float lowest = start + low * (slot - from);
                float highest = start + high * (slot - from);
                // The week's end must have the level of its start. Any other knot may miss its own slot's value by the
                // tolerance.
                int level = slot == SLOTS
                        ? levels[0]
                        : level(ratio < lowest ? lowest : ratio > highest ? highest : ratio, scale);
                level += slot == SLOTS
                        ? 0
                        : ratios[level] < lowest && level < LEVELS - 1
                                ? 1
                                : ratios[level] > highest && level > 0 ? -1 : 0;
                if (slot == from + 1 || (ratios[level] >= lowest && ratios[level] <= highest)) {
                    knots[count] = slot;
                    levels[count] = slot == from + 1 ? level(ratio, scale) : level;
                }
            }
        }
        return count;
    }

    private static int level(float ratio, int scale) {
        int bits = (Float.floatToRawIntBits(ratio) - ONE + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS;
        return LEVEL_BY_BITS[scale][Math.max(0, Math.min(bits, LEVEL_BY_BITS[scale].length - 1))] & 0xFF;
    }

    /**
     * Lowers any knot from which waiting for the next knot would arrive sooner. Going round the week twice carries that
     * past Sunday night.
     */
    private static void keepOrder(int[] knots, int[] levels, int count, float least, float[] ratios) {
        for (int i = 2 * count - 1; i >= 0; i--) {
            int knot = i % count;
            double afterWaiting = (double) SLOT_MINUTES * (knots[knot + 1] - knots[knot])
                    + (double) least * ratios[levels[(knot + 1) % count]];
            while ((double) least * ratios[levels[knot]] > afterWaiting) {
                levels[knot]--;
            }
        }
    }

    public static double freeFlow(byte[] curve) {
        return (float) FLOAT.get(curve, 0);
    }

    public static double km(byte[] curve) {
        return (float) FLOAT.get(curve, KM);
    }

    static boolean isConstant(byte[] curve) {
        return curve.length == LEAST;
    }

    static double least(byte[] curve) {
        return isConstant(curve) ? freeFlow(curve) : (float) FLOAT.get(curve, LEAST);
    }

    /** The minutes of a leg that starts this many minutes after Monday 00:00, which must be less than a week. */
    public static double minutes(byte[] curve, double minuteOfWeek) {
        if (isConstant(curve)) {
            return freeFlow(curve);
        }
        double position = minuteOfWeek * (1.0 / SLOT_MINUTES);
        int slot = Math.min(SLOTS - 1, (int) position);
        int word = slot >> 6;
        long upToSlot = -1L >>> (63 - (slot & 63));
        long before = word(curve, word) & upToSlot;
        long after = word(curve, word) & ~upToSlot;
        int knot = Long.bitCount(before) - 1;
        for (int earlier = 0; earlier < word; earlier++) {
            knot += Long.bitCount(word(curve, earlier));
        }
        int back = word;
        while (before == 0) {
            before = word(curve, --back);
        }
        int ahead = word;
        while (after == 0 && ++ahead < WORDS) {
            after = word(curve, ahead);
        }
        int from = 64 * back + 63 - Long.numberOfLeadingZeros(before);
        int to = after == 0 ? SLOTS : 64 * ahead + Long.numberOfTrailingZeros(after);
        float[] ratios = RATIOS[curve[SCALE]];
        double start = ratios[curve[VALUES + knot] & 0xFF];
        double end = ratios[curve[after == 0 ? VALUES : VALUES + knot + 1] & 0xFF];
        return (float) FLOAT.get(curve, LEAST) * (start + (end - start) * (position - from) / (to - from));
    }

    private static long word(byte[] curve, int number) {
        return (long) LONG.get(curve, BITMAP + 8 * number);
    }
}
