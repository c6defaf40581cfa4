package dev.punctual.firm.actor;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The simulation's only source of random numbers. */
public final class Dice {

    private final Random random;

    public Dice(long seed) {
        // Neighbouring seeds would otherwise begin alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** A random number in a range that includes both ends. */
    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public Duration minutes(int least, int most) {
        return Duration.ofSeconds(between(60 * least, 60 * most));
    }

    public <T> Optional<T> oneOf(List<T> choices) {
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(random.nextInt(choices.size())));
    }

    void shuffle(List<?> list) {
        Collections.shuffle(list, random);
    }
}
