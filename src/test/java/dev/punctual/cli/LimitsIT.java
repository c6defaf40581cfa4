package dev.punctual.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.Shell;
import dev.punctual.model.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past a limit, the packaged command line refuses at once and says why, although its heap is small. */
class LimitsIT {
    private static final String REQUEST =
            "{\"id\": \"r#\", \"location\": {\"lat\": 1, \"lon\": 1}, \"duration\": {\"type\": \"fixed\","
                    + " \"minutes\": 1}}";

    @TempDir
    Path folder;

    private void assertRefused(String file, String words) throws IOException, InterruptedException {
        Shell shell = Shell.run(
                folder, 60, "java -Xmx256m -jar '" + Shell.TARGET.resolve("punctual-cli.jar") + "' solve " + file);
        assertThat(shell.tail()).contains(words).doesNotContain("Exception");
        assertThat(shell.exit()).isEqualTo(2);
    }

    private void assertJsonRefused(String json, String words) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("input.json"), json);
        assertRefused("input.json", words);
    }

    @Test
    void aHugeFile() throws IOException, InterruptedException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("huge.json").toFile(), "rw")) {
            file.setLength(3L << 30);
        }
        assertRefused("huge.json", "128 MiB");
    }

    @Test
    void aSmallZipThatUnpacksToTooMuch() throws IOException, InterruptedException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.zip")))) {
            zip.putNextEntry(new ZipEntry("requests.csv"));
            for (int megabyte = 0; megabyte < 300; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertRefused("bomb.zip", "128 MiB");
    }

    @Test
    void deepNesting() throws IOException, InterruptedException {
        assertJsonRefused("{\"requests\": " + "[".repeat(1_000_000), "32");
    }

    @Test
    void tooManyTokens() throws IOException, InterruptedException {
        assertJsonRefused("{\"requests\": [" + "{},".repeat(7_000_000) + "{}]}", "12000000");
    }

    @Test
    void tooManyRequests() throws IOException, InterruptedException {
        assertJsonRefused(
                IntStream.rangeClosed(0, Limits.MAX_REQUESTS)
                        .mapToObj(number -> REQUEST.replace("#", "" + number))
                        .collect(Collectors.joining(",", "{\"requests\": [", "]}")),
                "more than 50000");
    }

    @Test
    void tooManyRows() throws IOException, InterruptedException {
        Files.writeString(
                Files.createDirectory(folder.resolve("tables")).resolve("requests.csv"),
                "id,lat,lon,minutes\n" + "r,1,1,1\n".repeat(2_000_001));
        assertRefused("tables", "rows");
    }

    @Test
    void aDistributionWithTooManyPhases() throws IOException, InterruptedException {
        assertJsonRefused(
                "{\"options\": {\"defaultDuration\": {\"type\": \"hyperErlang\", \"branches\":"
                        + " [{\"probability\": 1, \"phases\": 2000000000, \"ratePerMinute\": 1}]}}}",
                "phases");
    }
}
