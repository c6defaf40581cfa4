package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.function.Supplier;
import org.hipparchus.distribution.continuous.WeibullDistribution;

/** A Weibull distribution: P(X > x) = exp(-(x / scale)^shape). */
@PublicApi
public record Weibull(double shape, double scaleMinutes) implements Distribution {
    public Weibull {
        new Checks()
                .between("shape", shape, 0.4, 100)
                .between("scaleMinutes", scaleMinutes, 1e-3, MAX_MINUTES)
                .throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        Weibull standard = new Weibull(Math.max(0.4, Math.min(100, Shapes.round(shape))), 1);
        Supplier<HyperErlang> fit = () -> ShapeFit.of(
                standard.exact()::inverseCumulativeProbability, standard.exact().getNumericalMean(), standard.sd());
        return Shapes.convert(standard, fit, exact().getNumericalMean(), sd());
    }

    private WeibullDistribution exact() {
        return new WeibullDistribution(shape, scaleMinutes);
    }

    private double sd() {
        return Math.sqrt(exact().getNumericalVariance());
    }
}
