package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.function.Supplier;
import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * An estimate by the least, most likely and greatest minutes. It is read as the PERT distribution, whose mean is (min +
 * 4 likely + max) / 6.
 */
@PublicApi
public record ThreePoint(double minMinutes, double likelyMinutes, double maxMinutes) implements Distribution {
    public ThreePoint {
        new Checks()
                .between("minMinutes", minMinutes, 0, MAX_MINUTES)
                .between("maxMinutes", maxMinutes, 0, MAX_MINUTES)
                .that(
                        likelyMinutes >= minMinutes && likelyMinutes <= maxMinutes,
                        "likelyMinutes",
                        "must be from minMinutes to maxMinutes, not " + likelyMinutes)
                .throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        double range = maxMinutes - minMinutes;
        if (range < 1e-6) {
            return HyperErlang.constant(likelyMinutes);
        }

        double mode = Math.rint(40 * (likelyMinutes - minMinutes) / range) / 40;
        ThreePoint standard = new ThreePoint(0, mode, 1);
        Supplier<HyperErlang> fit = () -> {
            BetaDistribution beta = new BetaDistribution(1 + 4 * mode, 5 - 4 * mode);
            return ShapeFit.of(beta::inverseCumulativeProbability, standard.mean(), standard.sd());
        };
        return Shapes.convert(standard, fit, mean(), sd());
    }

    private double mean() {
        return (minMinutes + 4 * likelyMinutes + maxMinutes) / 6;
    }

    private double sd() {
        return Math.sqrt((mean() - minMinutes) * (maxMinutes - mean()) / 7);
    }
}
