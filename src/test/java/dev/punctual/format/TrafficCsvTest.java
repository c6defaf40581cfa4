package dev.punctual.format;

import static dev.punctual.format.Samples.faults;
import static dev.punctual.format.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.travel.TrafficProfile;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and writing traffic profiles as CSV. */
class TrafficCsvTest {
    private static final TrafficProfile PROFILE = new TrafficProfile(List.of(
            new TrafficProfile.Point(null, LocalTime.MIDNIGHT, 1),
            new TrafficProfile.Point(DayOfWeek.FRIDAY, LocalTime.of(17, 30), 1.6)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,factor,day\n00:00,1,\n17:30,1.6,friday\n",
                "\uFEFF Day ;FACTOR;Time\r\n;1,0;0:00\r\n;;\r\nFri; 1,6 ;5:30 PM\r\n",
                "Rush hours\n\nnote\ttime\tfactor\tday\nnight\t00:00:00\t1\npeak\t17:30\t\"1.6\"\t5",
                "time,factor,day\n00:00,1\n17:30,1.6,fri\n24:00,1\n"
            })
    void readsAFileHoweverItWasSaved(String text) {
        assertThat(TrafficCsv.read(utf8(text))).isEqualTo(PROFILE);
        assertThat(TrafficCsv.read(text.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(PROFILE);
    }

    @Test
    void readsWhatItWrites() {
        assertThat(TrafficCsv.read(TrafficCsv.write(PROFILE))).isEqualTo(PROFILE);
    }

    @Test
    void refusesAHeaderAlone() {
        assertThat(faults(() -> TrafficCsv.read(utf8("time,factor\n,\n"))))
                .containsExactly("has no rows below its header");
    }

    @Test
    void namesRowAndColumn() {
        assertThat(faults(() -> TrafficCsv.read(utf8("time,factor\n25:00,1\n\n08:00,0\n09:00,1,5\n10:00,\n"))))
                .containsExactly(
                        "[row 2].time: must be a time of day such as 09:00, not '25:00'",
                        "[row 4].factor: must be from 0.1 to 20, not 0.0",
                        "[row 5]: has 3 cells, but the header has 2",
                        "[row 6].factor: is empty");
        assertThat(faults(() -> TrafficCsv.read(utf8("time,speed\n"))))
                .singleElement()
                .asString()
                .contains("lacks factor");
    }
}
