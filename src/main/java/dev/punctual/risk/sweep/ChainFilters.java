package dev.punctual.risk.sweep;

/**
 * The sweep's inner loops. In each step, a phase of an Erlang chain becomes {@code stay * own + move * previous}, so a
 * chain is a row of first-order filters on the flow. A few phases at a time are taken through all steps in registers.
 *
 * <p>Phase j is held as mass / move^j, which saves the second multiplication. Each phase depends only on values from
 * the step before, so the processor computes several as fast as one. Spare phases past the chain's end are computed
 * too, and ignored. {@code in} and {@code out} may be the same array.
 */
final class ChainFilters {
    /** The most phases that a filter reads past the end of its chain. */
    static final int OVERHANG = 5;

    private ChainFilters() {}

    /** Runs up to five phases, and leaves their masses at the interval's end in the vector. */
    static void fiveKept(
            UniformizedSteps steps,
            double[] in,
            double gain,
            double[] out,
            double move,
            int width,
            double[] vector,
            int at) {
        double stay = 1 - move;
        double inverse = 1 / move;
        double a = vector[at];
        double b = vector[at + 1] * inverse;
        double c = vector[at + 2] * (inverse * inverse);
        double d = vector[at + 3] * (inverse * inverse * inverse);
        double e = vector[at + 4] * (inverse * inverse * inverse * inverse);
        double exit = power(move, width);
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        double sumE = 0;
        double[] weights = steps.weights;
        for (int k = 0, count = steps.count; k < count; k++) {
            double inflow = gain * in[k];
            out[k] = exit * (width == 5 ? e : width == 4 ? d : width == 3 ? c : width == 2 ? b : a);
            double weight = weights[k];
            sumA += weight * a;
            sumB += weight * b;
            sumC += weight * c;
            sumD += weight * d;
            sumE += weight * e;
            e = stay * e + d;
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
        if (width > 4) {
            vector[at + 4] = sumE * exit * inverse;
        }
    }

    /** Runs up to four phases for their outflow alone. */
    static void four(
            UniformizedSteps steps,
            double[] in,
            double gain,
            double[] out,
            double move,
            int width,
            double[] vector,
            int at) {
        double stay = 1 - move;
        double inverse = 1 / move;
        double a = vector[at];
        double b = vector[at + 1] * inverse;
        double c = vector[at + 2] * (inverse * inverse);
        double d = vector[at + 3] * (inverse * inverse * inverse);
        double exit = power(move, width);
        for (int k = 0, count = steps.count; k < count; k++) {
            double inflow = gain * in[k];
            out[k] = exit * (width == 2 ? b : width == 3 ? c : width == 4 ? d : a);
            d = stay * d + c;
            c = stay * c + b;
            b = stay * b + a;
            a = stay * a + inflow;
        }
    }

    /** Runs five to ten phases for their outflow alone. */
    static void ten(
            UniformizedSteps steps,
            double[] in,
            double gain,
            double[] out,
            double move,
            int width,
            double[] vector,
            int at) {
        double stay = 1 - move;
        double inverse = 1 / move;
        double square = inverse * inverse;
        double fourth = square * square;
        double a = vector[at];
        double b = vector[at + 1] * inverse;
        double c = vector[at + 2] * square;
        double d = vector[at + 3] * (square * inverse);
        double e = vector[at + 4] * fourth;
        double f = vector[at + 5] * (fourth * inverse);
        double g = vector[at + 6] * (fourth * square);
        double h = vector[at + 7] * (fourth * square * inverse);
        double i = vector[at + 8] * (fourth * fourth);
        double j = vector[at + 9] * (fourth * fourth * inverse);
        double exit = power(move, width);
        for (int k = 0, count = steps.count; k < count; k++) {
            double inflow = gain * in[k];
            out[k] = exit * (width > 8 ? width == 10 ? j : i : width > 6 ? width == 8 ? h : g : width == 6 ? f : e);
            j = stay * j + i;
            i = stay * i + h;
            h = stay * h + g;
            g = stay * g + f;
            f = stay * f + e;
            e = stay * e + d;
            d = stay * d + c;
            c = stay * c + b;
            b = stay * b + a;
            a = stay * a + inflow;
        }
    }

    private static double power(double base, int exponent) {
        double power = base;
        for (int i = 1; i < exponent; i++) {
            power *= base;
        }
        return power;
    }
}
