package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.punctual.Shell;
import dev.punctual.format.Json;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.travel.road.Town;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of the README and the manual are run as they stand. */
class ManualIT extends ServerTests {
    /** The pages whose shell examples are run, in one shell. Each may build on those before it. */
    private static final List<String> PAGES = List.of(
            "README.md",
            "docs/getting-started.md",
            "docs/integrator/rest.md",
            "docs/dispatcher/schedule.md",
            "docs/integrator/erp.md",
            "docs/dispatcher/dispatch.md",
            "docs/integrator/connect-an-erp.md",
            "docs/operator/access.md",
            "docs/dispatcher/learning.md",
            "docs/integrator/command-line.md",
            "docs/dispatcher/tables.md",
            "docs/integrator/methods.md",
            "docs/operator/roads.md");

    /** The pages whose shell examples cannot be run here, each with the reason. */
    private static final Map<String, String> NOT_RUNNABLE = Map.of(
            "docs/benchmarks.md", "The benchmarks need the public data and take hours.",
            "docs/operator/operations.md", "Its command starts a server that runs until it is stopped.");

    private static final List<String> TERRITORIES = List.of("north", "my-firm", "east");

    /** The bodies that the ERP's webhook has received. */
    private final Queue<JsonNode> webhookEvents = new ConcurrentLinkedQueue<>();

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
                blocks("docs/integrator/formats.md", "csv").findFirst().orElseThrow());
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
        try (Stream<Path> pages = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"), pages.map(Path::toString).filter(name -> name.endsWith(".md")))
                    .toList();
        }
    }

    /** The examples use fixed names, and a nightly run or a webhook that was left behind would disturb other tests. */
    @AfterEach
    void removeWhatTheExamplesMade() throws IOException {
        TERRITORIES.forEach(id -> api.send("DELETE", "territories/" + id, new byte[0]));
        if (Files.exists(folder.resolve("erp-key.json"))) {
            api.send("DELETE", "keys/" + file("erp-key.json").path("id").asText(), new byte[0]);
        }
    }

    @Test
    void everyPageWithCommandsIsRunOrSaysWhyNot() throws IOException {
        assertThat(allPages().stream()
                        .filter(page -> blocks(page, "sh").findAny().isPresent()))
                .as("the pages with an sh block, each of which belongs in PAGES or in NOT_RUNNABLE")
                .containsExactlyInAnyOrderElementsOf(Stream.concat(PAGES.stream(), NOT_RUNNABLE.keySet().stream())
                        .toList());
    }

    /** The examples plan days in January 2027, and must work both before and long after them. */
    @ParameterizedTest
    @ValueSource(strings = {"2026-12-15T12:00", "2031-06-17T12:00"})
    void everyCommandDoesWhatItsPageSays(String now) throws IOException, InterruptedException {
        needs(
                "jq, curl and zip",
                Shell.run(folder, 30, "command -v jq curl zip").output().lines().count() == 3);
        setClock(now);
        HttpServer erp = startWebhookReceiver();
        try {
            runCommands("http://127.0.0.1:" + erp.getAddress().getPort());
            checkRuns();
            checkTheDispatchersExamples();
            checkTheErpGuide();
            assertThat(file("plan.json").at("/summary/served").asInt()).isEqualTo(4);
        } finally {
            erp.stop(0);
        }
    }

    private HttpServer startWebhookReceiver() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/hooks/punctual", exchange -> {
            webhookEvents.add(Json.parse(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        return server;
    }

    private void runCommands(String erpAddress) throws IOException, InterruptedException {
        String commands = PAGES.stream()
                .flatMap(page -> blocks(page, "sh"))
                .flatMap(String::lines)
                .filter(line -> !line.startsWith("mvn "))
                .collect(Collectors.joining("\n"))
                .replace("localhost:8080", root.getAuthority())
                .replace("https://erp.example.com", erpAddress);
        Shell shell = Shell.run(
                folder,
                600,
                "curl() { command curl --fail-with-body \"$@\"; }\ntrap 'echo \"failed: $BASH_COMMAND\"' ERR\n"
                        + commands);
        assertThat(shell.exit()).as(shell.tail()).isZero();
    }

    /** A run that plans nothing succeeds too, so its plan has to be looked at. */
    private void checkRuns() throws InterruptedException {
        for (String id : TERRITORIES) {
            String path = "territories/" + id;
            JsonNode runs = get(path + "/runs").get("items");
            assertThat(runs).as(path).isNotEmpty();
            for (JsonNode run : runs) {
                String planId = await(path + "/runs/" + run.get("id").asText(), "succeeded")
                        .get("planId")
                        .asText();
                JsonNode plan = get(path + "/plans/" + planId);
                assertThat(plan.at("/summary/served").asInt()).as("%s", plan).isGreaterThan(1);
                assertThat(plan.get("unassigned")).as("%s", run).isEmpty();
            }
        }
    }

    private void checkTheDispatchersExamples() throws IOException {
        assertThat(get("territories/my-firm/plans/current")
                        .at("/summary/served")
                        .asInt())
                .isEqualTo(4);
        assertThat(file("offers.json").get("offers")).hasSizeGreaterThan(1);
        JsonNode booked = get("territories/north/requests/leak");
        assertThat(booked.get("status").asText()).isEqualTo("planned");
        assertThat(booked.at("/promise/window")).isEqualTo(file("offers.json").at("/offers/0/window"));
        assertThat(get("territories/north/live?at=2027-01-11T10:15").findValuesAsText("state"))
                .contains("started");
    }

    private void checkTheErpGuide() throws IOException, InterruptedException {
        assertThat(get("territories/east").has("nextNightlyAt")).isTrue();
        assertThat(file("resend.json").get("changed").asInt()).isZero();
        assertThat(statusesIn("first-changes.jsonl"))
                .containsExactlyInAnyOrder("4711 done", "4712 planned", "4713 cancelled");
        assertThat(statusesIn("later-changes.jsonl")).containsExactly("4712 planned");
        assertThat(file("error.json").at("/errors/0/message").asText()).contains("priority");
        List<String> runIds = Files.readAllLines(folder.resolve("run-ids.txt"));
        assertThat(runIds).hasSize(2).containsOnly(runIds.get(0));
        api.await(
                "territories/east/webhooks/erp/deliveries",
                deliveries -> deliveries.findValuesAsText("status").contains("delivered"));
        assertThat(webhookEvents)
                .extracting(event -> event.get("type").asText())
                .contains("planPublished");
    }

    private JsonNode file(String name) throws IOException {
        return Json.parse(Files.readAllBytes(folder.resolve(name)));
    }

    private List<String> statusesIn(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .map(line -> Json.parse(utf8(line)))
                .map(change ->
                        change.get("id").asText() + " " + change.get("status").asText())
                .toList();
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
