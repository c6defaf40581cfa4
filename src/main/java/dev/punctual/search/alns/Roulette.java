package dev.punctual.search.alns;

import dev.punctual.search.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Chooses among options by adaptive weights. An option's share of the effort follows what it has lately achieved per
 * unit of effort, so a cheap move is tried more often than a dear one that does as well.
 */
final class Roulette<T> {
    private static final int TRIES_BETWEEN_UPDATES = 200;
    /** What is left of the record after each update. */
    private static final double MEMORY = Tune.get("memory", 0.98);
    /** This share of the effort is spread evenly, so that an option that has been useless can come back. */
    private static final double EXPLORATION = Tune.get("explore", 0.15);

    private final List<T> options;
    private final double[] tries;
    private final double[] effort;
    private final double[] reward;
    private final double[] cumulative;
    private int last;
    private int sinceUpdate;
    final double[] te, tr;

    Roulette(List<T> options) {
        this.options = options;
        tries = new double[options.size()];
        effort = new double[options.size()];
        reward = new double[options.size()];
        te = effort.clone();
        tr = effort.clone();
        cumulative = IntStream.rangeClosed(1, options.size()).asDoubleStream().toArray();
    }

    T spin(RandomGenerator random) {
        double mark = random.nextDouble() * cumulative[cumulative.length - 1];
        last = 0;
        while (last < cumulative.length - 1 && cumulative[last] <= mark) {
            last++;
        }
        return options.get(last);
    }

    /** Records how the option of the last spin did. */
    void credit(long work, double achieved) {
        tries[last]++;
        effort[last] += work;
        reward[last] += achieved;
        te[last] += work;
        tr[last] += achieved;
        if (++sinceUpdate == TRIES_BETWEEN_UPDATES) {
            sinceUpdate = 0;
            update();
        }
    }

    String dump() {
        StringBuilder b = new StringBuilder();
        double e = Arrays.stream(te).sum(), r = Arrays.stream(tr).sum();
        for (int i = 0; i < te.length; i++)
            b.append(String.format(
                    "%s %.0f%%/%.2f; ",
                    options.get(i) instanceof Integer
                            ? options.get(i)
                            : options.get(i) instanceof RuinAndRecreate x
                                    ? x.removal.getClass().getSimpleName()
                                    : options.get(i).getClass().getSimpleName(),
                    100 * te[i] / e,
                    tr[i] / r / (te[i] / e)));
        return b.toString();
    }

    private void update() {
        double totalYield = 0;
        for (int i = 0; i < tries.length; i++) {
            totalYield += yieldOf(i);
        }
        double sum = 0;
        for (int i = 0; i < tries.length; i++) {
            double share =
                    EXPLORATION / tries.length + (totalYield == 0 ? 0 : (1 - EXPLORATION) * yieldOf(i) / totalYield);
            sum += share * (tries[i] + 1) / (effort[i] + 100);
            cumulative[i] = sum;
            tries[i] *= MEMORY;
            effort[i] *= MEMORY;
            reward[i] *= MEMORY;
        }
    }

    private double yieldOf(int option) {
        return Math.pow(reward[option] / (effort[option] + 1000), POWER);
    }

    private static final double POWER = Tune.get("power", 1);
}
