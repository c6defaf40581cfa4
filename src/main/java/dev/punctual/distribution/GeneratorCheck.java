package dev.punctual.distribution;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** Checks an initial vector and a generator as a user states them, and turns the generator into moves and exits. */
final class GeneratorCheck {
    /** A row may add up to this share of its diagonal, either way, and count as having no exit. */
    private static final double ROUNDING = 1e-9;

    private GeneratorCheck() {}

    static RateMatrix read(double[] initial, double[][] generator) {
        int size = initial.length;
        Checks checks = new Checks()
                .between("phases", size, 0, PhaseType.MAX_ALGEBRA_PHASES)
                .that(
                        generator.length == size && Arrays.stream(generator).allMatch(row -> row.length == size),
                        "generator",
                        "must be " + size + " by " + size + ", like the initial vector");
        checks.throwIfAny();
        for (int phase = 0; phase < size; phase++) {
            checks.between("initial[" + phase + "]", initial[phase], 0, 1);
        }
        double total = Arrays.stream(initial).sum();
        checks.that(total <= 1 + ROUNDING, "initial", "must add up to at most 1, not " + total);

        RateMatrix.Builder rates = new RateMatrix.Builder();
        for (int phase = 0; phase < size; phase++) {
            readRow(generator[phase], phase, rates, checks);
        }
        checks.throwIfAny();
        RateMatrix chain = rates.build();
        checkFinishes(generator, chain.exits());
        return chain;
    }

    private static void readRow(double[] row, int phase, RateMatrix.Builder rates, Checks checks) {
        String path = "generator[" + phase + "]";
        checks.between(path + "[" + phase + "]", row[phase], -PhaseType.MAX_RATE, -PhaseType.MIN_RATE);
        for (int target = 0; target < row.length; target++) {
            if (target != phase && row[target] != 0) {
                checks.between(path + "[" + target + "]", row[target], 0, PhaseType.MAX_RATE);
                rates.move(target, row[target]);
            }
        }
        double exit = -Arrays.stream(row).sum();
        double rounding = ROUNDING * Math.abs(row[phase]);
        checks.that(!(exit < -rounding), path, "must add up to at most 0, not " + -exit);
        rates.endRow(exit > rounding ? exit : 0);
    }

    private static void checkFinishes(double[][] generator, double[] exits) {
        boolean[] finishes = new boolean[exits.length];
        Deque<Integer> found = new ArrayDeque<>();
        IntStream.range(0, exits.length).filter(phase -> exits[phase] > 0).forEach(found::add);
        found.forEach(phase -> finishes[phase] = true);
        while (!found.isEmpty()) {
            int target = found.poll();
            for (int phase = 0; phase < exits.length; phase++) {
                if (!finishes[phase] && generator[phase][target] > 0) {
                    finishes[phase] = true;
                    found.add(phase);
                }
            }
        }
        for (int phase = 0; phase < exits.length; phase++) {
            if (!finishes[phase]) {
                throw new InvalidInputException(
                        "generator[" + phase + "]", "the chain can never finish from this phase");
            }
        }
    }
}
