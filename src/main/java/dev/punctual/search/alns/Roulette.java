package dev.punctual.search.alns;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Chooses among options by adaptive weights. An option's share of the effort follows what it has lately achieved per
 * unit of effort, so a cheap move is tried more often than a dear one that does as well.
 */
public final class Roulette<T> {
    /** The chances are computed again after this many tries. */
    private static final int TRIES_BETWEEN_UPDATES = 200;

    /**
     * The share of each option's tries, effort and reward that is kept at an update. Lower values adapt faster but are
     * noisier.
     */
    private static final double MEMORY = 0.98;
    /** Each option is credited with this share of the mean yield, so that one that has been useless can come back. */
    private static final double EXPLORATION = 0.5;

    private final List<Entry<T>> entries = new ArrayList<>();
    private double totalChance;
    private int last;
    private int sinceUpdate;

    /** An option with its fixed weight, its current chance and its recent record. */
    private static final class Entry<T> {
        final T option;
        final double weight;
        double chance;
        double tries;
        double effort;
        double reward;

        Entry(T option, double weight) {
            this.option = option;
            this.weight = weight;
            chance = weight;
        }

        /** The option's yield. The constant added to the effort keeps one lucky try from counting for much. */
        double rewardPerEffort() {
            return reward / (effort + 1000);
        }
    }

    public void add(T option, double weight) {
        entries.add(new Entry<>(option, weight));
        totalChance += weight;
    }

    public T spin(RandomGenerator random) {
        double mark = random.nextDouble() * totalChance;
        for (last = 0; last < entries.size() - 1; last++) {
            mark -= entries.get(last).chance;
            if (mark < 0) {
                break;
            }
        }
        return entries.get(last).option;
    }

    /** Records how the option of the last spin did. */
    void credit(long work, double achieved) {
        Entry<T> entry = entries.get(last);
        entry.tries++;
        entry.effort += work;
        entry.reward += achieved;
        if (++sinceUpdate == TRIES_BETWEEN_UPDATES) {
            sinceUpdate = 0;
            update();
        }
    }

    private void update() {
        double meanYield = 1e-12;
        for (Entry<T> entry : entries) {
            meanYield += entry.rewardPerEffort() / entries.size();
        }
        totalChance = 0;
        for (Entry<T> entry : entries) {
            double share = entry.weight * (EXPLORATION + entry.rewardPerEffort() / meanYield);
            entry.chance = share * (entry.tries + 1) / (entry.effort + 100);
            totalChance += entry.chance;
            entry.tries *= MEMORY;
            entry.effort *= MEMORY;
            entry.reward *= MEMORY;
        }
    }
}
