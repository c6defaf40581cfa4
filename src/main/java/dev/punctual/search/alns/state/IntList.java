package dev.punctual.search.alns.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** A growing list of indices, without boxing. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public boolean contains(int value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(int value) {
        for (int i = 0; i < size; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return -1;
    }

    /** Removes the value at this index by moving the last value into its place. */
    public void removeAt(int index) {
        values[index] = values[--size];
    }

    public void clear() {
        size = 0;
    }

    public int pick(RandomGenerator random) {
        return values[random.nextInt(size)];
    }

    public void shuffle(RandomGenerator random) {
        for (int i = size - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }

    /** Sorts the list stably. Short lists, the usual case, use insertion sort, which avoids boxing. */
    public void sortBy(IntToDoubleFunction key) {
        if (size > 64) {
            values = Arrays.stream(values, 0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(key::applyAsDouble))
                    .mapToInt(Integer::intValue)
                    .toArray();
            return;
        }
        double[] keys = new double[size];
        for (int i = 0; i < size; i++) {
            int value = values[i];
            double own = key.applyAsDouble(value);
            int at = i;
            for (; at > 0 && keys[at - 1] > own; at--) {
                keys[at] = keys[at - 1];
                values[at] = values[at - 1];
            }
            keys[at] = own;
            values[at] = value;
        }
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
