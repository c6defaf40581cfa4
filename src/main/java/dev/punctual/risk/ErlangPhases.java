package dev.punctual.risk;

import dev.punctual.distribution.HyperErlang;

/**
 * A mixture of Erlang chains. A chain is a row of first-order filters on the flow, so it is run four phases at a time
 * through all steps. Those phases stay in registers, and only the flow touches memory.
 */
final class ErlangPhases implements Phases {
    private static final int WIDTH = 4;

    private final int[] lengths;
    private final double[] probabilities;
    private final double[] rates;
    private final double atom;
    private final int count;
    private final double maxRate;
    private final double mean;

    ErlangPhases(HyperErlang law) {
        int chains = 0;
        for (HyperErlang.Branch branch : law.branches()) {
            chains += isChain(branch) ? 1 : 0;
        }
        lengths = new int[chains];
        probabilities = new double[chains];
        rates = new double[chains];
        int chain = 0;
        int phases = 0;
        double highest = 0;
        for (HyperErlang.Branch branch : law.branches()) {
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
        atom = law.atom();
        mean = law.mean() - law.shiftMinutes();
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
    public void advance(Steps steps, double perStep, boolean keep, double[] vector, int offset) {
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
            int chain, Steps steps, double[] out, double perStep, boolean keep, double[] vector, int offset) {
        double move = rates[chain] * perStep;
        double[] in = steps.flow;
        double gain = probabilities[chain];
        for (int done = 0; done < lengths[chain]; done += WIDTH) {
            filter(steps, in, gain, out, move, Math.min(WIDTH, lengths[chain] - done), keep, vector, offset + done);
            in = out;
            gain = 1;
        }
    }

    /**
     * Each step is mass[j] = stay mass[j] + move mass[j - 1]. Holding mass[j] / move^j instead saves the second
     * product. Four phases take no longer than one, as each waits on its own last value, so spare ones just run along.
     */
    private static void filter(
            Steps steps,
            double[] in,
            double gain,
            double[] out,
            double move,
            int width,
            boolean keep,
            double[] vector,
            int at) {
        double stay = 1 - move;
        double inverse = 1 / move;
        double a = vector[at];
        double b = vector[at + 1] * inverse;
        double c = vector[at + 2] * inverse * inverse;
        double d = vector[at + 3] * inverse * inverse * inverse;
        double exit = width == 1
                ? move
                : width == 2 ? move * move : width == 3 ? move * move * move : move * move * move * move;
        double[] weights = steps.weights;
        int count = steps.count;
        if (!keep) {
            for (int k = 0; k < count; k++) {
                double inflow = gain * in[k];
                out[k] = exit * (width == 4 ? d : width == 2 ? b : width == 3 ? c : a);
                d = stay * d + c;
                c = stay * c + b;
                b = stay * b + a;
                a = stay * a + inflow;
            }
            return;
        }
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int k = 0; k < count; k++) {
            double inflow = gain * in[k];
            double weight = weights[k];
            out[k] = exit * (width == 4 ? d : width == 2 ? b : width == 3 ? c : a);
            sumA += weight * a;
            sumB += weight * b;
            sumC += weight * c;
            sumD += weight * d;
            d = stay * d + c;
            c = stay * c + b;
            b = stay * b + a;
            a = stay * a + inflow;
        }
        vector[at] = sumA;
        if (width > 1) {
            vector[at + 1] = sumB * move;
        }
        if (width > 2) {
            vector[at + 2] = sumC * move * move;
        }
        if (width > 3) {
            vector[at + 3] = sumD * move * move * move;
        }
    }
}
