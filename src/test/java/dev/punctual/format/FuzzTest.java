package dev.punctual.format;

import static dev.punctual.format.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.Damage;
import dev.punctual.format.benchmark.TrspTables;
import dev.punctual.format.json.plan.FieldEventJson;
import dev.punctual.format.table.record.DurationColumn;
import dev.punctual.format.table.travel.MatrixPlaces;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged input is read or refused with a reason; any other exception fails the test. */
class FuzzTest {
    private static final int ROUNDS = 600;

    private final Damage damage = new Damage(7);
    private final RandomGenerator random = new SplittableRandom(7);

    @TempDir
    Path folder;

    @Test
    void json() throws IOException {
        String text = new String(Samples.everyField(), StandardCharsets.UTF_8);
        fuzz(() -> {
            Dataset data = ProblemFiles.readDataset(damage.of(text), Samples.BERLIN);
            assertThat(ProblemFiles.readDataset(Json.compact(ProblemJson.write(data)), Samples.BERLIN))
                    .isEqualTo(data);
            data.toProblem();
        });
    }

    @Test
    void plansAndEvents() throws IOException {
        Problem problem = ProblemFiles.read(Path.of("docs/examples/problem.json"))
                .withOptions(Options.builder().iterations(0L).build());
        String plan = new String(Json.compact(PlanJson.write(new Planner().solve(problem))), StandardCharsets.UTF_8);
        fuzz(() -> PlanJson.read(Json.parse(damage.of(plan))));
        fuzz(() -> FieldEventJson.readAll(
                Json.parse(damage.of(
                        "[{\"type\": \"technicianOut\", \"time\": \"2027-01-11T08:00\", \"technicianId\": \"t\"}]")),
                Samples.BERLIN));
    }

    @Test
    void traffic() throws IOException {
        fuzz(() -> TrafficCsv.read(damage.of("time,factor,day\n06:00,1.0,\n08:00,1.6,mon\n")));
    }

    @Test
    void speedsAndPlaces() throws IOException {
        String speeds = Files.readString(Path.of("docs/examples/speeds.csv"));
        fuzz(() -> SpeedFiles.read(damage.of(speeds)));
        fuzz(() -> SpeedFiles.fromObservations(
                damage.of("road,time,speedMph\n7,2026-11-02 08:00,60\nprimary,2026-11-30T07:00Z,20\n"),
                Samples.BERLIN,
                4));
        fuzz(() -> MatrixPlaces.read(damage.of("id,lat,lon\na,52.5,13.4\nb,52.6,13.5\n")));
    }

    @Test
    void trspTables() throws IOException {
        fuzz(() -> {
            String victim = TrspTables.FILES.get(random.nextInt(4));
            Map<String, byte[]> files = new HashMap<>();
            Samples.trsp().forEach((name, text) -> files.put(name, name.equals(victim) ? damage.of(text) : utf8(text)));
            TrspTables.read(files).toProblem();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "templates/technicians",
                "templates/shifts",
                "templates/requests",
                "templates/completions",
                "examples/matrix",
                "examples/scenarios"
            })
    void tables(String name) throws IOException {
        Map<String, String> files =
                new HashMap<>(Map.of("technicians.csv", Files.readString(Path.of("docs/templates/technicians.csv"))));
        String text = Files.readString(Path.of("docs", name + ".csv"));
        fuzz(() -> {
            files.put(Path.of(name).getFileName() + ".csv", new String(damage.of(text), StandardCharsets.UTF_8));
            ProblemFiles.readDataset(Samples.zip("", files), Samples.BERLIN);
        });
    }

    @Test
    void durationColumns() throws IOException {
        fuzz(() -> DurationColumn.read(damage.of("who;took\na;1:30\nb;45,5\n"), null, null, FileOptions.DEFAULT));
    }

    @Test
    void workbooks() throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("book.xlsx"), TablesTest.workbook()).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        fuzz(() -> {
            Map<String, String> damaged = new TreeMap<>(parts);
            damaged.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                    (name, xml) -> new String(damage.of(xml), StandardCharsets.UTF_8));
            ProblemFiles.readDataset(Samples.zip("", damaged), Samples.BERLIN);
        });
    }

    @Test
    void zips() throws IOException {
        byte[] zip = Samples.zip("", Samples.trsp());
        fuzz(() -> ProblemFiles.readDataset(damage.of(zip.clone()), Samples.BERLIN));
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.VRPTW, Samples.TSPTW})
    void benchmarks(String text) throws IOException {
        fuzz(() -> ProblemFiles.read(Files.write(folder.resolve("instance"), damage.of(text))));
    }

    private interface Reading {
        void run() throws IOException;
    }

    private static void fuzz(Reading reading) throws IOException {
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                reading.run();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.errors()).isNotEmpty();
                refused++;
            }
        }
        assertThat(refused).as("some damage is fatal and some is not").isBetween(1, ROUNDS - 1);
    }
}
