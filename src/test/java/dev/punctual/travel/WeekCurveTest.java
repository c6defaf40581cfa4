package dev.punctual.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that a packed curve is accurate, small, and first in, first out. */
class WeekCurveTest {
    @ParameterizedTest
    @CsvSource({"0.05, 0, 0.5", "3, 0.02, 0.3", "40, 0.1, 0.6", "12, 0.002, 1.2"})
    void staysWithinItsToleranceAtEveryQuarterHour(double level, double noise, double wave) {
        RandomGenerator random = new SplittableRandom(1);
        float[] minutes = new float[672];
        for (int slot = 0; slot < 672; slot++) {
            minutes[slot] =
                    (float) (level * Math.exp(wave * Math.sin(slot * Math.PI / 48) + noise * random.nextDouble()));
        }
        byte[] curve = WeekCurve.of(level, 7, minutes);
        for (int slot = 0; slot < 672; slot++) {
            assertThat(WeekCurve.minutes(curve, 15.0 * slot)).isCloseTo(minutes[slot], withinPercentage(0.751));
        }
        assertThat(WeekCurve.minutes(curve, 10_079.999)).isCloseTo(WeekCurve.minutes(curve, 0), withinPercentage(0.01));
        assertThat(WeekCurve.km(curve)).isEqualTo(7);
    }

    @Test
    void leavingLaterNeverArrivesEarlier() {
        RandomGenerator random = new SplittableRandom(2);
        float[] minutes = new float[672];
        for (int slot = 0; slot < 672; slot++) {
            minutes[slot] = (float) random.nextDouble(20, 200);
        }
        byte[] curve = WeekCurve.of(20, 1, minutes);
        for (int minute = 0; minute < 10_080; minute++) {
            assertThat(1 + WeekCurve.minutes(curve, (minute + 1) % 10_080))
                    .isGreaterThanOrEqualTo(WeekCurve.minutes(curve, minute) - 1e-9);
        }
    }

    @Test
    void aQuietWeekTakesFewBytes() {
        float[] minutes = new float[672];
        Arrays.fill(minutes, 10);
        assertThat(WeekCurve.of(10, 1, minutes)).hasSize(8);
        minutes[300] = 20;
        assertThat(WeekCurve.of(10, 1, minutes)).hasSizeLessThan(110);
        assertThat(WeekCurve.minutes(WeekCurve.of(10, 1, minutes), 15 * 300.5)).isCloseTo(15, withinPercentage(0.6));
    }
}
