package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.function.Supplier;
import org.hipparchus.distribution.continuous.GammaDistribution;

/**
 * A gamma distribution, whose mean is shape times scale. A whole shape of up to 32 converts exactly to a phase-type
 * distribution, and any other shape is approximated.
 */
@PublicApi
public record Gamma(double shape, double scaleMinutes) implements Distribution {
    private static final int MOST_EXACT_PHASES = 32;

    public Gamma {
        new Checks()
                .between("shape", shape, 0.2, 1e6)
                .between("scaleMinutes", scaleMinutes, 1e-6, MAX_MINUTES)
                .throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        if (shape == Math.rint(shape) && shape <= MOST_EXACT_PHASES) {
            return HyperErlang.erlang(0, (int) shape, 1 / scaleMinutes);
        }
        double rounded = Math.max(0.2, Math.min(1e4, Shapes.round(shape)));
        Supplier<HyperErlang> fit = () -> ShapeFit.of(
                new GammaDistribution(rounded, 1)::inverseCumulativeProbability, rounded, Math.sqrt(rounded));
        return Shapes.convert(new Gamma(rounded, 1), fit, shape * scaleMinutes, Math.sqrt(shape) * scaleMinutes);
    }
}
