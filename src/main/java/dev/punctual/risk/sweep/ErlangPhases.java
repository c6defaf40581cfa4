package dev.punctual.risk.sweep;

import dev.punctual.distribution.HyperErlang;

/** The phases of a mixture of Erlang chains. Each chain takes its share of the block's inflow. */
final class ErlangPhases implements Phases {
    private final int[] lengths;
    private final double[] probabilities;
    private final double[] rates;
    private final double atom;
    private final int count;
    private final double maxRate;
    private final double mean;

    ErlangPhases(HyperErlang distribution) {
        int chains = 0;
        for (HyperErlang.Branch branch : distribution.branches()) {
            chains += isChain(branch) ? 1 : 0;
        }
        lengths = new int[chains];
        probabilities = new double[chains];
        rates = new double[chains];
        int chain = 0;
        int phases = 0;
        double highest = 0;
        for (HyperErlang.Branch branch : distribution.branches()) {
            if (isChain(branch)) {
                lengths[chain] = branch.phases();
                probabilities[chain] = branch.probability();
                rates[chain++] = branch.ratePerMinute();
                phases += branch.phases();
                highest = Math.max(highest, branch.ratePerMinute());
            }
        }
        count = phases;
        maxRate = highest;
        atom = distribution.atom();
        mean = distribution.mean() - distribution.shiftMinutes();
    }

    private static boolean isChain(HyperErlang.Branch branch) {
        return branch.phases() > 0 && branch.probability() > 0;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double maxRate() {
        return maxRate;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double enter(double mass, double[] vector, int offset) {
        int first = offset;
        for (int chain = 0; chain < lengths.length; chain++) {
            vector[first] = mass * probabilities[chain];
            first += lengths[chain];
        }
        return mass * atom;
    }

    @Override
    public double timeLeft(double[] vector, int offset) {
        double time = 0;
        int phase = offset;
        for (int chain = 0; chain < lengths.length; chain++) {
            double phasesLeft = 0;
            for (int left = lengths[chain]; left > 0; left--) {
                phasesLeft += left * vector[phase++];
            }
            time += phasesLeft / rates[chain];
        }
        return time;
    }

    @Override
    public void advance(UniformizedSteps steps, double perStep, boolean keep, double[] vector, int offset) {
        if (lengths.length == 1 && atom == 0) {
            advanceChain(0, steps, steps.flow, perStep, keep, vector, offset);
            return;
        }
        double[] flow = steps.flow;
        double[] branchFlow = steps.branchFlow;
        double[] mixed = steps.mixedFlow;
        int first = offset;
        for (int chain = 0; chain < lengths.length; chain++) {
            advanceChain(chain, steps, branchFlow, perStep, keep, vector, first);
            first += lengths[chain];
            double[] sum = chain == lengths.length - 1 ? flow : mixed;
            double[] earlier = chain == 0 ? flow : mixed;
            double share = chain == 0 ? atom : 1;
            for (int k = 0; k < steps.count; k++) {
                sum[k] = share * earlier[k] + branchFlow[k];
            }
        }
    }

    private void advanceChain(
            int chain,
            UniformizedSteps steps,
            double[] out,
            double perStep,
            boolean keep,
            double[] vector,
            int offset) {
        double move = rates[chain] * perStep;
        double[] in = steps.flow;
        double gain = probabilities[chain];
        for (int done = 0; done < lengths[chain]; ) {
            int width = Math.min(keep ? 5 : 10, lengths[chain] - done);
            if (keep) {
                ChainFilters.fiveKept(steps, in, gain, out, move, width, vector, offset + done);
            } else if (width > 4) {
                ChainFilters.ten(steps, in, gain, out, move, width, vector, offset + done);
            } else {
                ChainFilters.four(steps, in, gain, out, move, width, vector, offset + done);
            }
            done += width;
            in = out;
            gain = 1;
        }
    }
}
