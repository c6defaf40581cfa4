package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;

/** A lognormal distribution, given by the mean and standard deviation of the duration itself, not of its logarithm. */
@PublicApi
public record Lognormal(double meanMinutes, double sdMinutes) implements Distribution {
    public Lognormal {
        new Checks().between("meanMinutes", meanMinutes, 1e-3, MAX_MINUTES).throwIfAny();
        new Checks()
                .between("sdMinutes", sdMinutes, 1e-6, Math.min(MAX_MINUTES, 10 * meanMinutes))
                .throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        double variation = Math.max(0.01, Math.min(10, Shapes.round(sdMinutes / meanMinutes)));
        double sigma = Math.sqrt(Math.log1p(variation * variation));
        DoubleUnaryOperator quantile = p -> Math.exp(sigma * Math.sqrt(2) * Erf.erfInv(2 * p - 1) - sigma * sigma / 2);
        return Shapes.convert(
                new Lognormal(1, variation), () -> ShapeFit.of(quantile, 1, variation), meanMinutes, sdMinutes);
    }
}
