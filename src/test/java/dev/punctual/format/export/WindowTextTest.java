package dev.punctual.format.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowTextTest {
    @ParameterizedTest
    @CsvSource({
        "2027-03-15T08:00, 2027-03-15T12:00, 08:00 to 12:00",
        "2027-03-12T08:00, 2027-03-17T12:00, 2027-03-12 08:00 to 2027-03-17 12:00",
        "1970-01-02T00:00, 2027-03-15T12:00, any time to 12:00",
        "2027-03-15T08:00, 2028-03-15T23:59, 08:00 on"
    })
    void datesAppearOnlyWhereTheySaySomething(LocalDateTime opens, LocalDateTime closes, String text) {
        Window.Dated window = new Window.Dated(opens.toInstant(ZoneOffset.UTC), closes.toInstant(ZoneOffset.UTC));

        assertThat(WindowText.of(window, Instant.parse("2027-03-15T09:00:00Z"), ZoneOffset.UTC))
                .isEqualTo(text);
    }
}
