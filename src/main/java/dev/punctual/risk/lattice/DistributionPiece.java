package dev.punctual.risk.lattice;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The branches of a distribution that are about equally wide, without its shift. Each piece gets a lattice of its own,
 * so that a spread of seconds beside one of hours needs neither a huge lattice nor a coarse one.
 */
final class DistributionPiece {
    /** Lattice points per standard deviation. The error of a figure falls with the square of this. */
    private static final double RESOLUTION = 56;

    /** The least number of points per standard deviation of a piece's narrowest branch. */
    private static final double NARROWEST_RESOLUTION = 16;

    /** A branch starts a new piece if it is over this many times as wide as the piece's narrowest. */
    private static final double WIDEST_RATIO = 8;

    /** A lattice gets a coarser step if it would have many more points than this. */
    static final double MAX_POINTS = 1 << 15;

    final double probability;
    /** The piece's mass at zero. */
    final double atom;
    /** All but 1e-10 of the piece's probability lies below this time. */
    final double reach;

    private final PhaseType distribution;
    private final double step;
    private final Map<Double, DurationKernel> kernels = new HashMap<>();

    private DistributionPiece(double probability, PhaseType distribution, double narrowestSd) {
        this.probability = probability;
        this.distribution = distribution;
        atom = distribution.atom();
        reach = distribution.quantile(1 - 1e-10 * (1 - atom) - 1e-15);
        step = Math.max(
                reach / MAX_POINTS,
                Math.min(Math.max(distribution.sd(), narrowestSd) / RESOLUTION, narrowestSd / NARROWEST_RESOLUTION));
    }

    static List<DistributionPiece> of(PhaseType distribution) {
        if (!(distribution instanceof HyperErlang mixture)) {
            return List.of(
                    new DistributionPiece(1, distribution.plus(-distribution.shiftMinutes()), distribution.sd() / 4));
        }
        List<HyperErlang.Branch> chains = mixture.branches().stream()
                .filter(branch -> branch.phases() > 0 && branch.probability() > 0)
                .sorted(Comparator.comparingDouble(DistributionPiece::sd))
                .toList();
        List<DistributionPiece> pieces = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= chains.size(); to++) {
            if (to == chains.size() || sd(chains.get(to)) > WIDEST_RATIO * sd(chains.get(from))) {
                pieces.add(of(chains.subList(from, to), from == 0 ? distribution.atom() : 0));
                from = to;
            }
        }
        return pieces;
    }

    private static DistributionPiece of(List<HyperErlang.Branch> chains, double atom) {
        double total = atom
                + chains.stream().mapToDouble(HyperErlang.Branch::probability).sum();
        List<HyperErlang.Branch> branches = new ArrayList<>();
        for (HyperErlang.Branch chain : chains) {
            branches.add(new HyperErlang.Branch(
                    Math.min(1, chain.probability() / total), chain.phases(), chain.ratePerMinute()));
        }
        if (atom > 0) {
            branches.add(new HyperErlang.Branch(atom / total, 0, 0));
        }
        return new DistributionPiece(total, new HyperErlang(0, branches), sd(chains.get(0)));
    }

    private static double sd(HyperErlang.Branch chain) {
        return Math.sqrt(chain.phases()) / chain.ratePerMinute();
    }

    /** The step that suits the piece times this scale. Steps are powers of two, so that lattices can be added. */
    double step(double scale) {
        return powerOfTwoBelow(step * scale);
    }

    static double powerOfTwoBelow(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    DurationKernel kernel(double scale, double latticeStep) {
        return scale == 1
                ? kernels.computeIfAbsent(latticeStep, own -> new DurationKernel(distribution, reach, own))
                : new DurationKernel(distribution, reach, latticeStep / scale);
    }
}
