package dev.punctual.store.territory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.DayRange;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NightlyRuleTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static NightlyRule at(String cron) {
        return new NightlyRule(cron, 2, null, null, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "America/New_York", "America/Santiago", "Australia/Lord_Howe"})
    void firesOnceOnEveryNightOfAYear(String name) {
        ZoneId zone = ZoneId.of(name);
        for (String cron : List.of("0 0 * * *", "30 1 * * *", "0 2 * * *", "15 2 * * *", "30 23 * * *")) {
            Instant time =
                    LocalDate.of(2027, 1, 1).atStartOfDay(zone).toInstant().minusSeconds(1);
            for (LocalDate day = LocalDate.of(2027, 1, 1); day.getYear() == 2027; day = day.plusDays(1)) {
                time = at(cron).nextAfter(time.plusMillis(500), zone);
                assertThat(LocalDate.ofInstant(time, zone)).as(cron).isEqualTo(day);
            }
        }
    }

    @Test
    void aSkippedTimeMovesOnAndARepeatedOneIsNotTakenTwice() {
        NightlyRule nightly = at("30 2 * * *");

        assertThat(nightly.nextAfter(Instant.parse("2027-03-27T12:00:00Z"), BERLIN))
                .isEqualTo("2027-03-28T01:30:00Z");
        // The clocks have gone back, and it is 02:10 for the second time.
        assertThat(nightly.nextAfter(Instant.parse("2027-10-31T01:10:00Z"), BERLIN))
                .isEqualTo("2027-11-01T01:30:00Z");
    }

    @Test
    void plansTheComingDayAlsoWhenItIsLate() {
        Instant evening = Instant.parse("2027-01-11T21:00:00Z");
        DayRange expected = new DayRange(LocalDate.of(2027, 1, 12), LocalDate.of(2027, 1, 13));

        for (NightlyRule nightly : List.of(at("0 22 * * *"), new NightlyRule("0 22 * * *", 2, 1, null, false))) {
            assertThat(nightly.horizon(evening, evening, BERLIN)).isEqualTo(expected);
            assertThat(nightly.horizon(evening.minus(Duration.ofDays(3)), evening.plusSeconds(3600), BERLIN))
                    .isEqualTo(expected);
            assertThat(nightly.horizon(evening, evening.plus(Duration.ofHours(9)), BERLIN))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nightly", "61 2 * * *", "0 0 2 * * *", "0 2 30 2 *", "-"})
    void refusesATimeThatNeverComes(String cron) {
        assertThatThrownBy(() -> at(cron))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("cron: must be");
    }
}
