package dev.punctual.distribution;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Computes moments, conditional moments and quantiles for any form of {@link PhaseType}, from its survival function and
 * its unshifted moments.
 */
final class Functionals {
    /** The highest moment that may be asked for. */
    private static final int MAX_ORDER = 20;

    private static final LegendreRuleFactory LEGENDRE = new LegendreRuleFactory();

    private Functionals() {}

    static void checkOrder(int order) {
        if (order < 0 || order > MAX_ORDER) {
            new Checks().between("order", order, 0, MAX_ORDER).throwIfAny();
        }
    }

    static double moment(PhaseType distribution, int order) {
        checkOrder(order);
        double sum = 0;
        for (int k = 0; k <= order; k++) {
            sum += CombinatoricsUtils.binomialCoefficientDouble(order, k)
                    * Math.pow(distribution.shiftMinutes(), order - k)
                    * distribution.unshiftedMoment(k);
        }
        return sum;
    }

    static double momentBelow(PhaseType distribution, int order, double minutes) {
        double shift = distribution.shiftMinutes();
        new Checks()
                .that(
                        minutes > shift || (minutes == shift && distribution.atom() > 0),
                        "minutes",
                        "the distribution is never at or below " + minutes)
                .throwIfAny();
        double above = distribution.survival(minutes);
        if (above < 1 - 1e-3) {
            return (distribution.moment(order)
                            - (above < 1e-200 ? 0 : above * distribution.momentAbove(order, minutes)))
                    / (1 - above);
        }
        // So little probability lies below the limit that the subtraction above would give only rounding error.
        double mass = distribution.atom() + integral(distribution::density, shift, minutes);
        double sum = distribution.atom() * Math.pow(shift, order)
                + integral(x -> Math.pow(x, order) * distribution.density(x), shift, minutes);
        return mass > 0 ? sum / mass : Math.pow(minutes, order);
    }

    private static double integral(UnivariateFunction function, double from, double to) {
        return from == to
                ? 0
                : new GaussIntegrator(LEGENDRE.getRule(48))
                                .integrate(x -> function.value((from + to + x * (to - from)) / 2))
                        * (to - from)
                        / 2;
    }

    static double quantile(PhaseType distribution, double probability) {
        if (!(probability >= 0 && probability < 1)) {
            throw new InvalidInputException("probability", "must be at least 0 and below 1, not " + probability);
        }
        double low = distribution.shiftMinutes();
        if (distribution.survival(low) <= 1 - probability || probability <= distribution.atom()) {
            return low;
        }
        double width = distribution.unshiftedMoment(1) + distribution.sd();
        while (distribution.survival(low + width) > 1 - probability) {
            low += width;
            width *= 2;
        }
        // The root is sought on the logarithm of the survival function, which is nearly a straight line in the tail.
        double target = Math.log1p(-probability);
        UnivariateFunction gap = x -> Math.log(Math.max(Double.MIN_NORMAL, distribution.survival(x))) - target;
        return gap.value(low) <= 0
                ? low
                : gap.value(low + width) >= 0
                        ? low + width
                        : new BrentSolver(1e-13, 1e-12 * width, 0).solve(1000, gap, low, low + width);
    }
}
