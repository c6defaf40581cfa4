package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.Shell;
import dev.punctual.format.Json;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.travel.road.Town;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the README and the manual are run as they stand. */
class ManualIT extends ServerTests {
    /** In the order in which each builds on those before it. */
    private static final List<String> PAGES = List.of(
            "README.md",
            "docs/getting-started.md",
            "docs/rest.md",
            "docs/schedule.md",
            "docs/erp.md",
            "docs/dispatch.md",
            "docs/access.md",
            "docs/learning.md",
            "docs/command-line.md",
            "docs/tables.md",
            "docs/methods.md",
            "docs/roads.md");

    @TempDir
    Path folder;

    @BeforeEach
    void layOutAClone() throws IOException {
        Files.createSymbolicLink(folder.resolve("docs"), Path.of("docs").toAbsolutePath());
        Files.createSymbolicLink(folder.resolve("target"), Shell.TARGET);
        Files.writeString(
                Files.createDirectory(folder.resolve(".punctual")).resolve("admin-key"),
                System.getProperty("test.key"));
        Files.move(Town.write(folder, 1), folder.resolve("berlin.osm.pbf"));
        Files.writeString(folder.resolve("places.csv"), "id,lat,lon\na,52.504,13.41\nb,52.51,13.42\n");
        Files.writeString(
                folder.resolve("traffic.csv"),
                blocks("docs/formats.md", "csv").findFirst().orElseThrow());
    }

    private static Stream<String> blocks(String page, String language) {
        try {
            return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                    .matcher(Files.readString(Path.of(page)))
                    .results()
                    .map(block -> block.group(1));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<String> allPages() throws IOException {
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"), pages.map(Path::toString).filter(name -> name.endsWith(".md")))
                    .toList();
        }
    }

    @Test
    void everyCommandSucceeds() throws IOException, InterruptedException {
        needs(
                "jq, curl and zip",
                Shell.run(folder, 30, "command -v jq curl zip").output().lines().count() == 3);
        String commands = PAGES.stream()
                .flatMap(page -> blocks(page, "sh"))
                .flatMap(String::lines)
                .filter(line -> !line.startsWith("mvn "))
                .collect(Collectors.joining("\n"))
                .replace("localhost:8080", root.getAuthority());
        Shell shell = Shell.run(
                folder,
                600,
                "curl() { command curl --fail-with-body \"$@\"; }\ntrap 'echo \"failed: $BASH_COMMAND\"' ERR\n"
                        + commands);
        assertThat(shell.exit()).as(shell.tail()).isZero();
        assertThat(get("territories/north/requests/leak").get("status").asText())
                .isEqualTo("planned");
        assertThat(get("territories/my-firm/plans/current")
                        .at("/summary/served")
                        .asInt())
                .isPositive();
    }

    @Test
    void everyJavaExampleRuns() throws IOException, InterruptedException {
        String imports = Stream.of(
                        "dev.punctual.distribution",
                        "dev.punctual.distribution.fit",
                        "dev.punctual.format",
                        "dev.punctual.model",
                        "dev.punctual.planning",
                        "dev.punctual.travel.road",
                        "java.nio.file",
                        "java.time",
                        "java.util",
                        "java.util.concurrent")
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        List<String> examples = allPages().stream()
                .flatMap(page -> blocks(page, "java"))
                .map(block -> "{\n" + block + "}")
                .toList();
        assertThat(examples).hasSizeGreaterThan(2);
        Files.writeString(
                folder.resolve("Examples.java"),
                imports + "class Examples { public static void main(String[] a) {" + String.join("\n", examples)
                        + "}}");
        Shell shell = Shell.run(folder, 120, "java -cp target/punctual-cli.jar Examples.java");
        assertThat(shell.exit()).as(shell.tail()).isZero();
    }

    @Test
    void everyJsonExampleParsesAndEveryLinkLeadsSomewhere() throws IOException {
        for (String page : allPages()) {
            blocks(page, "json").forEach(block -> Json.parse(utf8(block)));
            for (MatchResult link : Pattern.compile("]\\(([^:#)]*)(?:#([^)]+))?\\)")
                    .matcher(Files.readString(Path.of(page)))
                    .results()
                    .toList()) {
                Path target =
                        link.group(1).isEmpty() ? Path.of(page) : Path.of(page).resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^\\w -]", "")
                                            .replace(' ', '-')))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }
}
