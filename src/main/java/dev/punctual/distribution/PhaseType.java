package dev.punctual.distribution;

/** A constant shift plus the time that a Markov chain takes to leave its phases. */
public sealed interface PhaseType extends Distribution permits HyperErlang {
    /** The most phases that one duration of a problem may have. */
    int MAX_PHASES = 200;

    double shiftMinutes();

    int phases();

    double mean();

    double variance();

    private java.util.List<HyperErlang.Branch> erlangs() {
        return ((HyperErlang) this).branches();
    }

    default double sd() {
        return Math.sqrt(variance());
    }

    default double atom() {
        return erlangs().stream()
                .filter(b -> b.phases() == 0)
                .mapToDouble(HyperErlang.Branch::probability)
                .sum();
    }

    default PhaseType plus(double minutes) {
        return new HyperErlang(shiftMinutes() + minutes, erlangs());
    }

    default PhaseType times(double factor) {
        return new HyperErlang(
                shiftMinutes() * factor,
                erlangs().stream()
                        .map(b -> new HyperErlang.Branch(b.probability(), b.phases(), b.ratePerMinute() / factor))
                        .toList());
    }

    default double sample(java.util.random.RandomGenerator random) {
        return quantile(random.nextDouble());
    }
    /** Of a law without a shift. */
    default double moment(int order) {
        double s = 0;
        for (var b : erlangs()) {
            double m = b.probability();
            for (int j = 0; j < order; j++) {
                m *= b.phases() == 0 ? 0 : (b.phases() + j) / b.ratePerMinute();
            }
            s += m;
        }
        return s;
    }

    default double survival(double minutes) {
        double x = minutes - shiftMinutes();
        double s = 0;
        for (var b : erlangs()) {
            double w = Math.exp(-b.ratePerMinute() * x);
            for (int j = 0; j < b.phases(); j++) {
                s += b.probability() * w;
                w *= b.ratePerMinute() * x / (j + 1);
            }
        }
        return s;
    }

    default double quantile(double p) {
        double l = shiftMinutes();
        double h = mean() + 60 * sd();
        for (int i = 0; i < 20; i++) {
            double m = (l + h) / 2;
            if (survival(m) > 1 - p) {
                l = m;
            } else {
                h = m;
            }
        }
        return h;
    }

    default double[] excessTable(double step, int count) {
        double[] e = new double[count];
        for (int k = 0; k < count; k++) {
            for (var b : erlangs()) {
                double x = b.ratePerMinute() * k * step;
                double w = Math.exp(-x);
                for (int j = 0; j < b.phases(); j++) {
                    e[k] += b.probability() * w * (b.phases() - j) / b.ratePerMinute();
                    w *= x / (j + 1);
                }
            }
        }
        return e;
    }

    @Override
    default PhaseType toPhaseType() {
        return this;
    }
}
