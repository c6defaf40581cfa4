package dev.punctual.format;

import static dev.punctual.format.Samples.BERLIN;
import static dev.punctual.format.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading the tables of a technician routing (TRSP) instance. */
class TrspTablesTest {
    @Test
    void readsAFolderAndAZipAlike(@TempDir Path folder) throws IOException {
        for (Map.Entry<String, String> file : Samples.trsp().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Problem problem = ProblemFiles.read(folder);

        assertThat(ProblemFiles.readDataset(Samples.zip("week/", Samples.trsp()), BERLIN)
                        .toProblem())
                .isEqualTo(problem);
        assertThat(problem.options().maxLateProbability()).isEqualTo(1);
        assertThat(problem.shifts().get(0).start()).isEqualTo("2024-03-04T17:00:00Z");
        assertThat(problem.shifts().get(1).end()).isEqualTo("2024-03-05T22:30:00Z");
        Request first = problem.requests().get(0);
        assertThat(first.location().coordinates()).isEqualTo(new Coordinates(47.7, -122.2));
        assertThat(first.windows()).containsExactly(new Window.Daily(LocalTime.of(12, 15), LocalTime.of(14, 15)));
        assertThat(first.duration()).isNull();
        assertThat(first.technicianDurations()).containsOnlyKeys("a");
        // -3 + 0.75 x 2 / 0.05 + 0.25 x 6 / 0.1
        assertThat(first.technicianDurations().get("a").toPhaseType().mean()).isCloseTo(42, within(1e-9));
        assertThat(problem.requests().get(1).technicianDurations()).containsEntry("a", HyperErlang.constant(40));
    }

    @Test
    void nobodyMayServeARequestWithoutRows() throws IOException {
        Map<String, String> files = Samples.trsp();
        files.merge("requested_services.csv", "z,1,09:00,10:00\n", String::concat);

        assertThat(ProblemFiles.readDataset(Samples.zip("", files), BERLIN)
                        .requests()
                        .get(2)
                        .excludedTechnicians())
                .containsExactly("a", "b");
    }

    @Test
    void namesFileRowAndColumnOfEachFault() throws IOException {
        Map<String, String> files = Samples.trsp();
        files.put("location.csv", "locationId,long,lat\n1,west,47.6\n2,-122.2,47.7\n");
        files.merge("requested_services.csv", "z,9,09:00,10:00\n", String::concat);
        files.merge("technician_service_distribution.csv", "b,x,0,1 2\n", String::concat);
        byte[] zip = Samples.zip("", files);

        assertThat(faults(() -> ProblemFiles.readDataset(zip, BERLIN)))
                .containsExactly(
                        "location.csv[row 2].long: must be a number, not 'west'",
                        "requested_services.csv[row 4].locationId: '9' is not in location.csv",
                        "technician_service_distribution.csv[row 5].distribution: must be triples of phases, rate and"
                                + " probability, not '1 2'");
    }

    @Test
    void refusesAZipThatUnpacksBeyondTheLimit() throws IOException {
        String half = "0".repeat(ProblemFiles.MAX_BYTES / 2 + 1);
        byte[] zip = Samples.zip("", Map.of("a.txt", half, "b.txt", half));

        assertThat(faults(() -> ProblemFiles.readDataset(zip, BERLIN)).get(0)).contains("unpacks to more than 128 MiB");
    }
}
