package dev.punctual.format;

import static dev.punctual.format.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.input.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged input is read or refused with a reason; any other exception fails the test. */
class FuzzTest {
    private static final int ROUNDS = 600;
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.:+/-]+");
    private static final List<String> ODD_VALUES = List.of(
            "",
            "0",
            "-1",
            "0.5",
            "1e308",
            "1e-320",
            "99999999999999999999",
            "2147483647",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "\"\"",
            "\"",
            "\"\\ud800\"",
            "\"24:00\"",
            "\"9999-12-31T24:00\"",
            "\"0000-01-01T00:00+18:00\"",
            "\"+999999999-12-31\"",
            "\n",
            ",",
            "\0");

    private final RandomGenerator random = new SplittableRandom(7);

    @TempDir
    Path folder;

    @Test
    void json() throws IOException {
        String text = new String(Samples.everyField(), StandardCharsets.UTF_8);
        fuzz(() -> {
            Dataset data = ProblemFiles.readDataset(damage(text), Samples.BERLIN);
            assertThat(ProblemFiles.readDataset(Json.compact(ProblemJson.write(data)), Samples.BERLIN))
                    .isEqualTo(data);
            data.toProblem();
        });
    }

    @Test
    void traffic() throws IOException {
        fuzz(() -> TrafficCsv.read(damage("time,factor,day\n06:00,1.0,\n08:00,1.6,mon\n")));
    }

    @Test
    void speedsAndPlaces() throws IOException {
        String speeds = Files.readString(Path.of("docs/examples/speeds.csv"));
        fuzz(() -> SpeedFiles.read(damage(speeds)));
        fuzz(() -> SpeedFiles.fromObservations(
                damage("road,time,speedMph\n7,2026-11-02 08:00,60\nprimary,2026-11-30T07:00Z,20\n"),
                Samples.BERLIN,
                4));
        fuzz(() -> Places.read(damage("id,lat,lon\na,52.5,13.4\nb,52.6,13.5\n")));
    }

    @Test
    void trspTables() throws IOException {
        fuzz(() -> {
            String victim = TrspTables.FILES.get(random.nextInt(4));
            Map<String, byte[]> files = new HashMap<>();
            Samples.trsp().forEach((name, text) -> files.put(name, name.equals(victim) ? damage(text) : utf8(text)));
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
            files.put(Path.of(name).getFileName() + ".csv", new String(damage(text), StandardCharsets.UTF_8));
            ProblemFiles.readDataset(Samples.zip("", files), Samples.BERLIN);
        });
    }

    @Test
    void durationColumns() throws IOException {
        fuzz(() -> DurationColumn.read(damage("who;took\na;1:30\nb;45,5\n"), null, null, FileOptions.DEFAULT));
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
                    (name, xml) -> new String(damage(xml), StandardCharsets.UTF_8));
            ProblemFiles.readDataset(Samples.zip("", damaged), Samples.BERLIN);
        });
    }

    @Test
    void zips() throws IOException {
        byte[] zip = Samples.zip("", Samples.trsp());
        fuzz(() -> ProblemFiles.readDataset(damage(zip.clone()), Samples.BERLIN));
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.VRPTW, Samples.TSPTW})
    void benchmarks(String text) throws IOException {
        fuzz(() -> ProblemFiles.read(Files.write(folder.resolve("instance"), damage(text))));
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

    private byte[] damage(String text) {
        if (random.nextInt(4) == 0) {
            return damage(utf8(text));
        }
        var tokens = TOKEN.matcher(text).results().toList();
        var victim = tokens.get(random.nextInt(tokens.size()));
        String replacement = random.nextInt(4) == 0
                ? tokens.get(random.nextInt(tokens.size())).group()
                : ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        return utf8(text.substring(0, victim.start()) + replacement + text.substring(victim.end()));
    }

    private byte[] damage(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        bytes[at] = (byte) random.nextInt();
        return random.nextInt(4) == 0 ? Arrays.copyOf(bytes, at) : bytes;
    }
}
