package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.List;

/** A duration known by its mean and standard deviation. Its phase-type distribution matches both exactly. */
@PublicApi
public record Moments(double meanMinutes, double sdMinutes) implements Distribution {
    /** The longest Erlang chain that is used. A narrower duration gets a larger shift instead of more phases. */
    private static final int MOST_PHASES = 16;

    /** A standard deviation below this counts as zero. */
    private static final double LEAST_SD = 1e-6;

    public Moments {
        new Checks()
                .between("meanMinutes", meanMinutes, 0, MAX_MINUTES)
                .between("sdMinutes", sdMinutes, 0, MAX_MINUTES)
                .that(meanMinutes > 0 || sdMinutes == 0, "sdMinutes", "must be 0 when the mean is 0")
                .that(
                        meanMinutes == 0 || sdMinutes <= 20 * meanMinutes,
                        "sdMinutes",
                        "must be at most 20 times the mean")
                .throwIfAny();
    }

    @Override
    public PhaseType toPhaseType() {
        if (sdMinutes < LEAST_SD) {
            return HyperErlang.constant(meanMinutes);
        }
        double squaredVariation = Math.pow(sdMinutes / meanMinutes, 2);
        if (squaredVariation <= 1) {
            int phases = (int) Math.min(MOST_PHASES, 1 / squaredVariation + 1e-9);
            double rate = Math.sqrt(phases) / sdMinutes;
            return HyperErlang.erlang(Math.max(0, meanMinutes - phases / rate), phases, rate);
        }
        // Two exponentials that each contribute half of the mean.
        double quick = (1 + Math.sqrt((squaredVariation - 1) / (squaredVariation + 1))) / 2;
        return new HyperErlang(
                0,
                List.of(
                        new HyperErlang.Branch(quick, 1, 2 * quick / meanMinutes),
                        new HyperErlang.Branch(1 - quick, 1, 2 * (1 - quick) / meanMinutes)));
    }
}
