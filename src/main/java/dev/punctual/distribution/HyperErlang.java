package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A shift plus a mixture of Erlang distributions. The branches' probabilities may add up to within 0.02 of 1, which
 * allows for rounded figures, and are then scaled to add up to exactly 1.
 */
@PublicApi
public record HyperErlang(double shiftMinutes, List<Branch> branches) implements PhaseType {
    public HyperErlang {
        double total = 0;
        long phases = 0;
        for (Branch branch : branches) {
            total += branch.probability;
            phases += branch.phases;
        }
        Checks checks = new Checks()
                .between("shiftMinutes", shiftMinutes, -GeneralPhaseType.MAX_SHIFT, GeneralPhaseType.MAX_SHIFT)
                .between("phases", Math.max(phases, branches.size()), 0, MAX_ALGEBRA_PHASES);
        if (!(Math.abs(total - 1) <= 0.02)) {
            checks.fail("branches", "probabilities must add up to 1, not " + total);
        }
        checks.throwIfAny();
        double sum = total;
        branches = Math.abs(sum - 1) < 1e-12
                ? List.copyOf(branches)
                : branches.stream()
                        .map(branch -> new Branch(branch.probability / sum, branch.phases, branch.ratePerMinute))
                        .toList();
    }

    /**
     * One Erlang distribution of the mixture: a number of exponential phases in a row, and the probability of taking
     * them. A branch with no phases is an atom at the shift.
     */
    public record Branch(double probability, int phases, double ratePerMinute) {
        public Branch {
            new Checks()
                    .between("probability", probability, 0, 1)
                    .between("phases", phases, 0, MAX_ALGEBRA_PHASES)
                    .between("ratePerMinute", ratePerMinute, phases == 0 ? 0 : MIN_RATE, MAX_RATE)
                    .throwIfAny();
        }
    }

    public static HyperErlang constant(double minutes) {
        return erlang(minutes, 0, 0);
    }

    public static HyperErlang erlang(double shiftMinutes, int phases, double ratePerMinute) {
        return new HyperErlang(shiftMinutes, List.of(new Branch(1, phases, ratePerMinute)));
    }

    @Override
    public int phases() {
        int phases = 0;
        for (Branch branch : branches) {
            phases += branch.phases;
        }
        return phases;
    }

    @Override
    public double atom() {
        double atom = 0;
        for (Branch branch : branches) {
            atom += branch.phases == 0 ? branch.probability : 0;
        }
        return Math.min(1, atom);
    }

    /** Sums a figure over the branches that have phases, weighted by their probabilities. */
    private double mix(ToDoubleFunction<Branch> figure) {
        double sum = 0;
        for (Branch branch : branches) {
            sum += branch.phases == 0 ? 0 : branch.probability * figure.applyAsDouble(branch);
        }
        return sum;
    }

    @Override
    public double unshiftedMoment(int order) {
        Functionals.checkOrder(order);
        return order == 0 ? 1 : mix(branch -> Erlangs.moment(branch.phases, branch.ratePerMinute, order));
    }

    @Override
    public double survival(double minutes) {
        double time = minutes - shiftMinutes;
        return time < 0 ? 1 : Math.min(1, mix(branch -> Erlangs.survival(branch.phases, branch.ratePerMinute * time)));
    }

    @Override
    public double density(double minutes) {
        double time = minutes - shiftMinutes;
        return time < 0
                ? 0
                : mix(branch -> branch.ratePerMinute * Erlangs.poisson(branch.phases - 1, branch.ratePerMinute * time));
    }

    @Override
    public double excess(double minutes) {
        double time = minutes - shiftMinutes;
        return time < 0
                ? mean() - minutes
                : mix(branch -> Erlangs.phasesLeft(branch.phases, branch.ratePerMinute * time) / branch.ratePerMinute);
    }

    @Override
    public double[] excessTable(double step, int count) {
        double[] table = new double[count];
        for (Branch branch : branches) {
            for (int k = 0; k < count && branch.phases > 0; k++) {
                table[k] += branch.probability
                        / branch.ratePerMinute
                        * Erlangs.phasesLeft(branch.phases, branch.ratePerMinute * k * step);
            }
        }
        return table;
    }

    @Override
    public double sample(RandomGenerator random) {
        int chosen = 0;
        for (double mark = branches.size() == 1 ? 0 : random.nextDouble(); chosen < branches.size() - 1; chosen++) {
            mark -= branches.get(chosen).probability;
            if (mark < 0) {
                break;
            }
        }
        Branch branch = branches.get(chosen);
        return shiftMinutes + (branch.phases == 0 ? 0 : Erlangs.sample(branch.phases, random) / branch.ratePerMinute);
    }

    @Override
    public HyperErlang plus(double minutes) {
        return minutes == 0 ? this : new HyperErlang(shiftMinutes + minutes, branches);
    }

    @Override
    public HyperErlang times(double factor) {
        new Checks().positive("factor", factor, Double.MAX_VALUE).throwIfAny();
        return new HyperErlang(
                shiftMinutes * factor,
                branches.stream()
                        .map(branch -> new Branch(branch.probability, branch.phases, branch.ratePerMinute / factor))
                        .toList());
    }

    @Override
    public GeneralPhaseType toGeneral() {
        double[] initial = new double[phases()];
        RateMatrix.Builder rates = new RateMatrix.Builder();
        for (Branch branch : branches) {
            for (int left = branch.phases; left > 0; left--) {
                initial[rates.rows()] = left == branch.phases ? branch.probability : 0;
                rates.move(rates.rows() + 1, left > 1 ? branch.ratePerMinute : 0);
                rates.endRow(left > 1 ? 0 : branch.ratePerMinute);
            }
        }
        return new GeneralPhaseType(shiftMinutes, initial, rates.build());
    }
}
