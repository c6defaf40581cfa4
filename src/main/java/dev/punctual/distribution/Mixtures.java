package dev.punctual.distribution;

import dev.punctual.input.Checks;
import java.util.ArrayList;
import java.util.List;

/** Mixes phase-type distributions. */
final class Mixtures {
    /** The phases that stand in for a constant delay. More would add less variance and make a larger chain. */
    private static final int DELAY_PHASES = 64;

    private Mixtures() {}

    static PhaseType of(List<Double> probabilities, List<? extends PhaseType> distributions) {
        Checks checks = new Checks()
                .that(
                        !distributions.isEmpty() && probabilities.size() == distributions.size(),
                        "probabilities",
                        "needs one probability for each distribution, and at least one distribution");
        probabilities.forEach(probability -> checks.between("probabilities", probability, 0, 1));
        double total = probabilities.stream().mapToDouble(Double::doubleValue).sum();
        checks.that(Math.abs(total - 1) < 1e-9, "probabilities", "must add up to 1, not " + total)
                .throwIfAny();

        double shift = distributions.stream()
                .mapToDouble(PhaseType::shiftMinutes)
                .min()
                .orElseThrow();
        List<PhaseType> aligned = distributions.stream()
                .map(distribution -> withShift(distribution, shift))
                .toList();
        if (!aligned.stream().allMatch(HyperErlang.class::isInstance)) {
            return GeneralPhaseType.sideBySide(
                    probabilities, aligned.stream().map(PhaseType::toGeneral).toList());
        }
        List<HyperErlang.Branch> branches = new ArrayList<>();
        for (int i = 0; i < aligned.size(); i++) {
            for (HyperErlang.Branch branch : ((HyperErlang) aligned.get(i)).branches()) {
                branches.add(new HyperErlang.Branch(
                        probabilities.get(i) * branch.probability(), branch.phases(), branch.ratePerMinute()));
            }
        }
        return new HyperErlang(shift, branches);
    }

    private static PhaseType withShift(PhaseType distribution, double shift) {
        double delay = distribution.shiftMinutes() - shift;
        return delay < 1e-9
                ? distribution
                : HyperErlang.erlang(shift, DELAY_PHASES, DELAY_PHASES / delay)
                        .plus(distribution.plus(-distribution.shiftMinutes()));
    }
}
