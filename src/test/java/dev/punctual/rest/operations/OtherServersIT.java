package dev.punctual.rest.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.launcher.ApiClient;
import dev.punctual.launcher.Home;
import dev.punctual.launcher.LocalPostgres;
import dev.punctual.launcher.LocalWildFly;
import dev.punctual.rest.support.ServerProcess;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.WebhookReceiver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The same WAR on other servers. The profiles {@code payara} and {@code liberty} fetch them. */
class OtherServersIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @Test
    @EnabledIfSystemProperty(named = "payara.jar", matches = ".+")
    void payaraMicro() throws IOException, InterruptedException {
        Path folder = ServerProcess.folder("payara-test");
        int port = LocalWildFly.anyFreePort();
        Path commands = Files.writeString(
                folder.resolve("preboot"),
                "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=127.0.0.1\n");
        importRunRead(
                folder,
                port,
                List.of(
                        JAVA,
                        "-Xmx1g",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        System.getProperty("payara.jar"),
                        "--nohazelcast",
                        "--disablephonehome",
                        "--port",
                        "" + port,
                        "--prebootcommandfile",
                        commands.toString(),
                        "--rootdir",
                        folder.resolve("root").toString(),
                        "--deploy",
                        System.getProperty("war.file")));
    }

    @Test
    @EnabledIfSystemProperty(named = "liberty.home", matches = ".+")
    void openLiberty() throws IOException, InterruptedException {
        Path folder = ServerProcess.folder("liberty-test");
        int port = LocalWildFly.anyFreePort();
        Path server =
                Files.createDirectories(folder.resolve("servers/punctual/apps")).getParent();
        Files.copy(Path.of(System.getProperty("war.file")), server.resolve("apps/punctual.war"));
        Files.writeString(
                server.resolve("server.xml"),
                Files.readString(Path.of("docs/examples/liberty-server.xml")).replace("8080", "" + port));
        importRunRead(
                folder,
                port,
                List.of(
                        "env",
                        "WLP_USER_DIR=" + folder,
                        "sh",
                        System.getProperty("liberty.home") + "/bin/server",
                        "run",
                        "punctual"));
    }

    private static void importRunRead(Path folder, int port, List<String> command)
            throws IOException, InterruptedException {
        try (Home home = new Home(folder);
                LocalPostgres postgres = new LocalPostgres(home);
                WebhookReceiver receiver = new WebhookReceiver(0);
                ServerProcess server = new ServerProcess(
                        port,
                        folder,
                        Map.of(
                                "PUNCTUAL_DB_URL",
                                postgres.url(),
                                "PUNCTUAL_WEBHOOK_HOSTS",
                                "127.0.0.1",
                                "PUNCTUAL_CLOCK_FILE",
                                Files.writeString(folder.resolve("clock"), "2027-01-11T06:00+01:00")
                                        .toString()),
                        command)) {
            ApiClient api = server.awaitReady().api;
            api.call("PUT", "territories/t", "{\"timeZone\": \"Europe/Berlin\"}");
            api.call("PUT", "territories/t/webhooks/w", WebhookReceiver.webhook(receiver.port()));
            api.call("POST", "territories/t/imports", ServerTests.zip(Path.of("docs/templates")));
            String run = api.call(
                            "POST",
                            "territories/t/runs",
                            "{\"from\": \"2027-01-11\", \"to\": \"2027-01-13\", \"publish\": true, \"options\": {\"seconds\": 5, \"method\": \"exact\"}}")
                    .get("id")
                    .asText();
            api.await("territories/t/runs/" + run, state -> state.has("finishedAt"));

            assertThat(api.get("territories/t/plans/current")
                            .at("/summary/served")
                            .asInt())
                    .isEqualTo(4);
            byte[] workbook = api.send("GET", "territories/t/plans/current/export?format=xlsx", new byte[0])
                    .body();
            assertThat(new String(
                            api.send("POST", "territories/t/imports", workbook).body(), UTF_8))
                    .contains("known kind of table");
            assertThat(api.call("PATCH", "territories/t/requests/WO-201", "{\"status\": \"done\"}")
                            .get("status")
                            .asText())
                    .isEqualTo("done");
            api.await("territories/t/webhooks/w/deliveries", list -> receiver.events.size() == 2);
            assertThat(api.get("territories/t/live?at=2027-01-11T06:00")
                            .at("/summary/served")
                            .asInt())
                    .isEqualTo(3);
            String replan = api.call("POST", "territories/t/replans", "{\"publish\": true}")
                    .get("id")
                    .asText();
            assertThat(api.await("territories/t/runs/" + replan, state -> state.has("finishedAt"))
                            .get("published")
                            .asBoolean())
                    .isTrue();
            assertThat(api.get("territories/t/requests/WO-201/attempts").get("items"))
                    .hasSize(1);
            assertThat(Stream.of("", "settings.json", "leaflet.css")
                            .map(file -> api.withKey("")
                                    .send("GET", "../../board/" + file, new byte[0])
                                    .statusCode()))
                    .containsOnly(200);
            assertThat(api.get("audit").get("items")).hasSizeGreaterThan(4);
            assertThat(api.send("GET", "../../docs/swagger-ui.css", new byte[0]).statusCode())
                    .isEqualTo(200);

            ApiClient viewer = api.withKey(
                    api.call("POST", "keys", "{\"name\": \"v\", \"role\": \"viewer\", \"territories\": [\"t\"]}")
                            .get("secret")
                            .asText());
            assertThat(Stream.of(
                                    "GET territories/t",
                                    "DELETE territories/t/requests/WO-201",
                                    "GET territories/t/webhooks",
                                    "GET territories/u",
                                    "GET keys")
                            .map(route -> viewer.send(route.split(" ", 2)[0], route.split(" ", 2)[1], new byte[0])
                                    .statusCode()))
                    .containsExactly(200, 403, 403, 403, 403);
            assertThat(api.withKey("").send("GET", "territories/t", new byte[0]).statusCode())
                    .isEqualTo(401);
            assertThat(server.stop()).isTrue();
        }
    }
}
