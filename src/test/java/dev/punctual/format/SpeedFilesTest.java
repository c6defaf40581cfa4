package dev.punctual.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.travel.road.SpeedProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and writing speed profiles, and building them from observations. */
class SpeedFilesTest {
    private static final int EIGHT = 32;

    @Test
    void aFewTimesStandForTheWeek() throws IOException {
        List<SpeedProfile> profiles = SpeedFiles.read(Path.of("docs/examples/speeds.csv"));
        assertThat(profiles).extracting(profile -> profile.scope().road()).containsExactly("all", "primary", "4045247");
        SpeedProfile all = profiles.get(0);
        assertThat(all.speed(96 + EIGHT)).isCloseTo(0.6, within(1e-6));
        assertThat(all.speed(EIGHT - 4)).as("half way, in time per metre").isCloseTo(0.75, within(1e-6));
        assertThat(all.speed(6 * 96 + EIGHT)).as("Sunday has its own").isCloseTo(1, within(1e-6));
        assertThat(SpeedFiles.write(SpeedFiles.read(SpeedFiles.write(profiles))))
                .isEqualTo(SpeedFiles.write(profiles));
    }

    @Test
    void recentWeeksWeighMoreAndGapsAreFilled() {
        String csv = "road,time,speedKmh\n7,2026-11-02 08:00,60\n7,2026-11-30T07:00Z,20\n7,2026-12-05 08:00,90\n";
        SpeedProfile profile = SpeedFiles.fromObservations(csv.getBytes(UTF_8), ZoneId.of("Europe/Berlin"), 4)
                .get(0);
        // Weights of 1 and 2 on 1/60 and 1/20 hours per km.
        assertThat(profile.speed(EIGHT)).isCloseTo(3 / (1.0 / 60 + 2.0 / 20), within(1e-3));
        assertThat(profile.speed(2 * 96 + EIGHT)).isEqualTo(profile.speed(EIGHT));
        assertThat(profile.speed(6 * 96 + EIGHT)).isCloseTo(90, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "autobahn,08:00,50 | [row 2].road: must be all",
                "7,08:00,0 | [row 2].speedKmh: must be from 1 to 200",
                "7,,50 60 | needs 672 speeds, not 2",
                "7,8 am, | [row 2].speedKmh: is empty"
            })
    void namesTheRowAndTheCause(String row, String fault) {
        assertThatThrownBy(() -> SpeedFiles.read(("road,time,speedKmh\n" + row).getBytes(UTF_8)))
                .hasMessageContaining(fault);
    }
}
