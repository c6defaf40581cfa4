package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/** Travel along the great circle, lengthened by a detour factor, at one speed. */
@PublicApi
public record StraightLine(double speedKmh, double detourFactor) implements TravelSource {
    public static final StraightLine DEFAULT = new StraightLine(50, 1.3);

    public StraightLine {
        new Checks()
                .between("speedKmh", speedKmh, 1, 1000)
                .between("detourFactor", detourFactor, 1, 10)
                .throwIfAny();
    }
}
