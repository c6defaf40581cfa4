package dev.punctual.distribution;

import dev.punctual.input.Checks;
import java.util.List;

/** A shift plus a mixture of Erlang laws. */
public record HyperErlang(double shiftMinutes, List<Branch> branches) implements PhaseType {
    public HyperErlang {
        branches = List.copyOf(branches);
        double total = branches.stream().mapToDouble(Branch::probability).sum();
        new Checks()
                .between("shiftMinutes", shiftMinutes, -MAX_MINUTES, MAX_MINUTES)
                .that(Math.abs(total - 1) < 1e-6, "branches", "probabilities must add up to 1, not " + total)
                .throwIfAny();
    }

    /** So many exponential phases in a row, taken with this probability. With no phases it is an atom at the shift. */
    public record Branch(double probability, int phases, double ratePerMinute) {}

    public static HyperErlang constant(double minutes) {
        return erlang(minutes, 0, 0);
    }

    public static HyperErlang erlang(double shiftMinutes, int phases, double ratePerMinute) {
        return new HyperErlang(shiftMinutes, List.of(new Branch(1, phases, ratePerMinute)));
    }

    @Override
    public int phases() {
        return branches.stream().mapToInt(Branch::phases).sum();
    }

    @Override
    public double mean() {
        double mean = shiftMinutes;
        for (Branch branch : branches) {
            mean += branch.phases == 0 ? 0 : branch.probability * branch.phases / branch.ratePerMinute;
        }
        return mean;
    }

    @Override
    public double variance() {
        double square = 0;
        for (Branch branch : branches) {
            if (branch.phases > 0) {
                square += branch.probability * branch.phases * (branch.phases + 1) / Math.pow(branch.ratePerMinute, 2);
            }
        }
        return square - Math.pow(mean() - shiftMinutes, 2);
    }
}
