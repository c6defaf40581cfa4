package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Beta;

/**
 * A Burr distribution of type XII: P(X > x) = (1 + (x / scale)^c)^-k. Its variance is infinite unless c times k is
 * above 2.
 */
@PublicApi
public record Burr(double c, double k, double scaleMinutes) implements Distribution {
    public Burr {
        new Checks()
                .between("c", c, 0.5, 100)
                .between("k", k, 0.02, 100)
                .between("scaleMinutes", scaleMinutes, 1e-3, MAX_MINUTES)
                .throwIfAny();
        new Checks()
                .that(c * k >= 1.4, "k", "times c must be at least 1.4, or the tail is too heavy to plan with")
                .throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        // The parameters are rounded up, so that the rounded ones still pass the check on c times k.
        Burr standard = new Burr(Math.min(100, Math.ceil(100 * c) / 100), Math.min(100, Math.ceil(100 * k) / 100), 1);
        DoubleUnaryOperator quantile = p -> Math.pow(Math.expm1(-Math.log1p(-p) / standard.k), 1 / standard.c);
        return Shapes.convert(
                standard, () -> ShapeFit.of(quantile, standard.moment(1), standard.sd()), moment(1), sd());
    }

    private double moment(int order) {
        return Math.pow(scaleMinutes, order) * k * Math.exp(Beta.logBeta(k - order / c, 1 + order / c));
    }

    private double sd() {
        return c * k <= 2 ? Double.POSITIVE_INFINITY : Math.sqrt(moment(2) - moment(1) * moment(1));
    }
}
