package dev.punctual.store.columns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.distribution.Burr;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Gamma;
import dev.punctual.distribution.GeneralPhaseType;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Lognormal;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.PhaseType;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.distribution.Weibull;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Databases already hold these layouts, so none may change. */
class DistributionColumnsTest {
    static Stream<Arguments> layouts() {
        return Stream.of(
                layout(new Fixed(4), "fixed", 4),
                layout(new Moments(40, 10), "moments", 40, 10),
                layout(new Gamma(2, 9), "gamma", 2, 9),
                layout(new Lognormal(40, 10), "lognormal", 40, 10),
                layout(new Weibull(2, 30), "weibull", 2, 30),
                layout(new Burr(3, 2, 45), "burr", 3, 2, 45),
                layout(new ThreePoint(10, 20, 50), "threePoint", 10, 20, 50),
                layout(new HyperErlang(5, List.of(new HyperErlang.Branch(1, 3, 0.5))), "hyperErlang", 5, 1, 3, 0.5),
                layout(
                        new GeneralPhaseType(5, new double[] {0.6, 0.4}, new double[][] {{-3, 1}, {0.5, -2}}),
                        "phaseType",
                        5,
                        2,
                        0.6,
                        0.4,
                        -3,
                        1,
                        0.5,
                        -2));
    }

    private static Arguments layout(Distribution distribution, String type, double... parameters) {
        return Arguments.of(distribution, type, parameters);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void keepsItsLayout(Distribution distribution, String type, double[] parameters) {
        assertThat(DistributionColumns.of(distribution).type()).isEqualTo(type);
        assertThat(DistributionColumns.of(distribution).parameters()).containsExactly(parameters);
        assertThat(new DistributionColumns(type, parameters).toModel()).isEqualTo(distribution);
    }

    @Test
    void coversEveryForm() {
        List<Class<?>> forms = Stream.of(Distribution.class, PhaseType.class)
                .<Class<?>>flatMap(type -> Stream.of(type.getPermittedSubclasses()))
                // A learned distribution is stored as the mixture that it is.
                .filter(type -> !type.isInterface() && type != Fitted.class)
                .toList();
        assertThat(layouts().<Class<?>>map(layout -> layout.get()[0].getClass()))
                .containsExactlyInAnyOrderElementsOf(forms);
    }
}
