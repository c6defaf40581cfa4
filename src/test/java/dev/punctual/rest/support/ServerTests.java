package dev.punctual.rest.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.launcher.ApiClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.as.controller.client.ModelControllerClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.wildfly.plugin.tools.Deployment;
import org.wildfly.plugin.tools.DeploymentManager;

/** Tests of the packaged WAR, as a client. Each has an empty territory of its own. */
@ArquillianTest
public abstract class ServerTests {
    public static final String EVERY_FIELD = "/dev/punctual/format/every-field.json";

    /** One technician on a Monday and a Tuesday, and two requests for any day. */
    public static final String SMALL = """
            {"technicians": [{"id": "t1", "shifts": [
               {"id": "mon", "start": "2027-01-11T08:00", "end": "2027-01-11T16:00", "from": {"lat": 52.5, "lon": 13.4},
                "breaks": [{"earliestStart": "08:00", "latestStart": "08:30", "minutes": 15}]},
               {"id": "tue", "start": "2027-01-12T08:00", "end": "2027-01-12T16:00", "from": {"lat": 52.5, "lon": 13.4}}]}],
             "requests": [
               {"id": "a", "location": {"lat": 52.51, "lon": 13.42},
                "duration": {"type": "moments", "meanMinutes": 60, "sdMinutes": 25}},
               {"id": "b", "location": {"lat": 52.53, "lon": 13.38}, "duration": {"type": "fixed", "minutes": 30},
                "windows": [{"earliestStart": "09:00", "latestStart": "11:00"}]}]}""";

    public final URI root =
            URI.create("http://127.0.0.1:" + System.getProperty("test.http.port") + "/punctual/api/v1/");
    public final ApiClient api = new ApiClient(root, System.getProperty("test.key"));
    public final String territory = "territories/" + UUID.randomUUID();

    /** Deploys once for all classes, because a deployment takes longer than most of them. */
    @BeforeAll
    static void deploy() throws IOException {
        try (ModelControllerClient server = management()) {
            DeploymentManager deployments = DeploymentManager.create(server);
            if (!deployments.hasDeployment("punctual.war")) {
                deployments
                        .deploy(Deployment.of(Path.of(System.getProperty("war.file"))))
                        .assertSuccess();
            }
        }
    }

    public static ModelControllerClient management() throws IOException {
        return ModelControllerClient.Factory.create("127.0.0.1", Integer.getInteger("test.management.port"));
    }

    @BeforeEach
    public void createTerritory() {
        // The week before the days that the tests plan, whenever they are run.
        setClock("2027-01-04T12:00");
        expect(201, "PUT", territory, "{\"timeZone\": \"Europe/Berlin\"}");
    }

    /** Stops the schedule's clock at this time in Berlin, until the test ends. */
    public static void setClock(String localTime) {
        setClock(LocalDateTime.parse(localTime)
                .atZone(ZoneId.of("Europe/Berlin"))
                .toInstant());
    }

    public static void setClock(Instant time) {
        try {
            Path next = Files.writeString(clockFile().resolveSibling("clock.next"), time.toString());
            Files.move(next, clockFile(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @AfterEach
    void letTheClockRun() throws IOException {
        Files.deleteIfExists(clockFile());
    }

    private static Path clockFile() {
        return Path.of(System.getProperty("test.clock"));
    }

    /** Skips the test aloud without its tools, unless the build requires them. */
    public void needs(String tools, boolean present) {
        if (!present && !Boolean.getBoolean("tools.required")) {
            String reason =
                    "A test of " + getClass().getSimpleName() + " is SKIPPED, as it needs " + tools + " on the PATH.";
            System.err.println(reason);
            Assumptions.abort(reason);
        }
    }

    public JsonNode get(String path) {
        return expect(200, "GET", path, "");
    }

    public JsonNode expect(int status, String method, String path, String body) {
        return expect(status, method, path, utf8(body));
    }

    /** Checks the status, and that the answer is what the OpenAPI document says it is. */
    public JsonNode expect(int status, String method, String path, byte[] body, String... headers) {
        HttpResponse<byte[]> response = api.send(method, path, body, headers);
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, new String(response.body(), StandardCharsets.UTF_8))
                .isEqualTo(status);
        if (status == 204) {
            return new JsonBuilder().build();
        }
        if (status >= 400) {
            return problem(response);
        }
        JsonNode json = Json.parse(response.body());
        assertThat(OpenApi.faults(json, OpenApi.answer(method, "/" + path, status), ""))
                .isEmpty();
        return json;
    }

    public static JsonNode problem(HttpResponse<byte[]> response) {
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        JsonNode json = Json.parse(response.body());
        assertThat(OpenApi.faults(json, OpenApi.schema("Error"), "")).isEmpty();
        assertThat(json.get("status").asInt()).isEqualTo(response.statusCode());
        return json;
    }

    public List<String> faultPaths(int status, String method, String path, String body) {
        return expect(status, method, path, body).findValuesAsText("path");
    }

    /** Posts a JSON object, given as its fields without the braces and with single quotes for double ones. */
    public JsonNode post(int status, String path, String fields) {
        return expect(status, "POST", territory + "/" + path, "{" + fields.replace('\'', '"') + "}");
    }

    public String status(String requestId) {
        return get(territory + "/requests/" + requestId).get("status").asText();
    }

    public void importJson(String json) {
        expect(200, "POST", territory + "/imports", json);
    }

    /** A request of 20 minutes with these fields besides. */
    public static String request(String fields) {
        return "{\"location\": {\"lat\": 52.5, \"lon\": 13.41}, \"duration\": {\"type\": \"fixed\", \"minutes\": 20}"
                + (fields.isEmpty() ? "" : ", ") + fields + "}";
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] resource(String name) throws IOException {
        try (InputStream stream = ServerTests.class.getResourceAsStream(name)) {
            return stream.readAllBytes();
        }
    }

    public static byte[] zip(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                zip.putNextEntry(
                        new ZipEntry(folder.getParent().relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }

    public static String order(String fields) {
        return "{\"from\": \"2027-01-11\", \"to\": \"2027-01-11\", " + fields + "}";
    }

    /** Starts a run for the Monday, and gives the path from its Location header. */
    public String start(String fields) {
        HttpResponse<byte[]> response = api.send("POST", territory + "/runs", utf8(order(fields)));
        assertThat(response.statusCode()).isEqualTo(202);
        return root.relativize(
                        URI.create(response.headers().firstValue("Location").orElseThrow()))
                .toString();
    }

    public JsonNode await(String run, String status) throws InterruptedException {
        api.await(run, state -> state.has("finishedAt"));
        JsonNode finished = get(run);
        assertThat(finished.get("status").asText()).as("%s", finished).isEqualTo(status);
        return finished;
    }

    public String planOf(String run) throws InterruptedException {
        return territory + "/plans/" + await(run, "succeeded").get("planId").asText();
    }

    /** Runs SQL and returns the first value, for what no endpoint shows or does, such as the passing of years. */
    public static String sql(String query) throws SQLException {
        try (Connection connection = connect();
                ResultSet rows = connection.createStatement().executeQuery(query)) {
            return rows.next() ? rows.getString(1) : "";
        }
    }

    public static Connection connect() throws SQLException {
        return DriverManager.getConnection(
                System.getProperty("test.db.url").replace("&amp;", "&") + "&currentSchema=punctual");
    }
}
