package dev.punctual.rest.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.launcher.Home;
import dev.punctual.launcher.LocalPostgres;
import dev.punctual.launcher.LocalWildFly;
import dev.punctual.rest.support.ServerProcess;
import dev.punctual.rest.support.ServerTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Two WildFly nodes, set up and started by the image's own scripts, through crashes and outages. */
@EnabledIfSystemProperty(named = "cluster", matches = "true")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final String TERRITORY = "territories/t";

    private static Path folder;
    private static Home home;
    private static LocalPostgres postgres;
    private static ServerProcess steady;
    private static ServerProcess victim;

    @BeforeAll
    static void startCluster() throws IOException, InterruptedException {
        folder = ServerProcess.folder("cluster-test");
        home = new Home(folder);
        postgres = new LocalPostgres(home);
        for (String node : List.of("steady", "victim")) {
            PathUtils.copyDirectory(
                    Path.of(System.getProperty("wildfly.home"), "standalone"),
                    Files.createDirectory(folder.resolve(node)));
            assertThat(ServerProcess.run(
                            environment(node, "both"), "sh", "docker/install.sh", System.getProperty("war.file")))
                    .isZero();
        }
        // Both migrate the empty database at once.
        steady = start("steady", "both");
        victim = start("victim", "worker");
        steady.awaitReady();
        victim.awaitReady();
        steady.api.call("PUT", TERRITORY, "{\"timeZone\": \"UTC\"}");
        steady.api.call("POST", TERRITORY + "/imports", ServerTests.SMALL.replace("2027-", "2100-"));
    }

    private static Map<String, String> environment(String node, String role) {
        return new HashMap<>(Map.of(
                "JBOSS_HOME",
                System.getProperty("wildfly.home"),
                "JBOSS_BASE_DIR",
                folder.resolve(node).toString(),
                "PUNCTUAL_ADDRESS",
                "127.0.0.1",
                "PUNCTUAL_JAVA_OPTIONS",
                "-Xmx1g -XX:TieredStopAtLevel=1",
                "PUNCTUAL_DB_URL",
                postgres.url(),
                "PUNCTUAL_ROLE",
                role,
                "PUNCTUAL_HEARTBEAT_SECONDS",
                "1",
                "PUNCTUAL_MAX_THREADS",
                "1"));
    }

    private static ServerProcess start(String node, String role) throws IOException {
        int port = LocalWildFly.anyFreePort();
        Map<String, String> environment = environment(node, role);
        environment.put("PUNCTUAL_PORT", "" + port);
        return new ServerProcess(
                port,
                folder,
                environment,
                List.of(
                        "sh",
                        Path.of("docker/start.sh").toAbsolutePath().toString(),
                        "-Djboss.management.http.port=" + LocalWildFly.anyFreePort()));
    }

    @AfterAll
    static void stopCluster() throws IOException {
        Stream.of(steady, victim).filter(Objects::nonNull).forEach(ServerProcess::close);
        postgres.close();
        home.close();
    }

    private static String submit(int seconds) {
        String order =
                "{\"from\": \"2100-01-11\", \"to\": \"2100-01-12\", \"options\": {\"seconds\": %d, \"idleIterations\": 1000000000000}}";
        return steady.api
                .call("POST", TERRITORY + "/runs", order.formatted(seconds))
                .get("id")
                .asText();
    }

    private static List<String> submitUntilBothWork(int count, int seconds) throws InterruptedException {
        List<String> ids =
                IntStream.range(0, count).mapToObj(run -> submit(seconds)).toList();
        // Each node takes two at a time.
        steady.api.await(
                TERRITORY + "/runs?status=running",
                runs -> runs.findValues("iterations").size() >= 4
                        && runs.findValues("search").size() == 4);
        return ids;
    }

    /** Gives the runs once each has succeeded with exactly one plan. */
    private static List<JsonNode> finish(List<String> ids) throws InterruptedException {
        List<JsonNode> runs = new ArrayList<>();
        for (String id : ids) {
            runs.add(steady.api.await(TERRITORY + "/runs/" + id, run -> run.has("finishedAt")));
        }
        assertThat(runs)
                .allMatch(run -> run.get("status").asText().equals("succeeded")
                        && run.at("/search/unserved").asInt() == 0);
        assertThat(steady.api.get(TERRITORY + "/plans").findValuesAsText("runId"))
                .filteredOn(ids::contains)
                .containsExactlyInAnyOrderElementsOf(ids);
        return runs;
    }

    @Test
    @Order(1)
    void aNightlyScheduleFiresOnceAndAWorkerServesOnlyHealth() throws IOException, InterruptedException {
        LocalTime soon = LocalTime.now(ZoneOffset.UTC).plusSeconds(65);
        steady.api.call(
                "PUT",
                "territories/night",
                "{\"timeZone\": \"UTC\", \"nightly\": {\"cron\": \"%d %d * * *\"}}"
                        .formatted(soon.getMinute(), soon.getHour()));

        steady.api.await(
                "territories/night/runs?status=succeeded",
                runs -> !runs.get("items").isEmpty());
        Thread.sleep(6000);

        assertThat(steady.api.get("territories/night/runs").get("items")).hasSize(1);
        assertThat(victim.api.send("GET", TERRITORY, new byte[0]).statusCode()).isEqualTo(404);
        assertThat(ServerProcess.run(Map.of("PUNCTUAL_PORT", "" + victim.port), "bash", "docker/healthy.sh"))
                .isZero();
    }

    @Test
    @Order(2)
    void aCancelReachesTheNodeThatHasTheRun() throws InterruptedException {
        for (String id : submitUntilBothWork(4, 600)) {
            steady.api.call("DELETE", TERRITORY + "/runs/" + id, "");
            assertThat(steady.api
                            .await(TERRITORY + "/runs/" + id, run -> run.has("planId"))
                            .get("status")
                            .asText())
                    .isEqualTo("cancelled");
        }
    }

    @Test
    @Order(3)
    void aTerritoryThatHoldsEveryWorkerMakesWayForAnother() throws InterruptedException {
        List<String> ids = submitUntilBothWork(4, 600);
        steady.api.call("PUT", "territories/other", "{\"timeZone\": \"UTC\"}");
        steady.api.call("POST", "territories/other/runs", ServerTests.order("\"options\": {\"seconds\": 20}"));
        steady.api.await(
                "territories/other/runs?status=succeeded",
                runs -> !runs.get("items").isEmpty());

        // The runs that made way are resumed afterwards.
        steady.api.await(
                TERRITORY + "/runs?status=running", runs -> runs.get("items").size() == 4);
        assertThat(steady.api.get(TERRITORY + "/runs?status=running").findValuesAsText("attempts"))
                .contains("1", "2");
        for (String id : ids) {
            steady.api.call("DELETE", TERRITORY + "/runs/" + id, "");
            steady.api.await(TERRITORY + "/runs/" + id, run -> run.has("finishedAt"));
        }
    }

    @Test
    @Order(4)
    void aNodeThatOnlySeemedDeadStoresNothing() throws IOException, InterruptedException {
        List<String> ids = submitUntilBothWork(4, 6);
        freezeBetweenTransactions();
        List<JsonNode> runs;
        try {
            runs = finish(ids);
        } finally {
            victim.signal("CONT");
        }

        steady.api.await("health", up -> victim.log().contains("no plan is stored"));
        assertThat(finish(ids)).isEqualTo(runs);
        assertThat(runs).filteredOn(run -> run.get("attempts").asInt() == 2).hasSize(2);
    }

    /**
     * Freezes the node between transactions. Frozen inside one, it would hold its lock until PostgreSQL ends the
     * session minutes later.
     */
    private static void freezeBetweenTransactions() throws IOException, InterruptedException {
        victim.signal("STOP");
        Thread.sleep(1500);
        if (!ask("select count(*) from pg_stat_activity where state = 'idle in transaction' and state_change < now() - interval '1 s'")
                .equals("0")) {
            victim.signal("CONT");
            Thread.sleep(100);
            freezeBetweenTransactions();
        }
    }

    @Test
    @Order(5)
    void aDatabaseCrashLosesNothingAcknowledgedAndStoresNothingByHalves() throws Exception {
        List<String> ids = submitUntilBothWork(6, 10);
        steady.api.call("PUT", "territories/history", "{\"timeZone\": \"UTC\"}");
        byte[] file = IntStream.range(0, 200_000)
                .mapToObj(job -> job + ",repair," + job % 90)
                .collect(Collectors.joining("\n", "request,type,minutes\n", ""))
                .getBytes(UTF_8);
        FutureTask<Integer> upload = new FutureTask<>(() -> steady.api
                .send("POST", "territories/history/completions", file, "Idempotency-Key", "once")
                .statusCode());
        new Thread(upload).start();
        steady.api.await(
                "health",
                up -> !ask("select pg_relation_size('punctual.completion')").equals("0"));
        steady.api.call("PUT", TERRITORY + "/skills/last", "{}");

        int port = postgres.port();
        postgres.crash();
        assertThat(upload.get()).isEqualTo(503);
        assertThat(steady.api.send("GET", "health/live", new byte[0]).statusCode())
                .isEqualTo(200);
        assertThat(ServerProcess.run(Map.of("PUNCTUAL_PORT", "" + steady.port), "bash", "docker/healthy.sh"))
                .isNotZero();
        postgres = new LocalPostgres(home, port);
        steady.awaitReady();

        assertThat(ask("select count(*) from punctual.completion")).isEqualTo("0");
        assertThat(steady.api.get(TERRITORY + "/skills").findValuesAsText("id")).containsExactly("last");
        finish(ids);
        assertThat(steady.api
                        .send("POST", "territories/history/completions", file, "Idempotency-Key", "once")
                        .statusCode())
                .isEqualTo(200);
        assertThat(ask("select count(*) from punctual.completion")).isEqualTo("200000");
    }

    @Test
    @Order(6)
    void twentyRunsEndWithOnePlanEachThoughANodeIsKilled() throws InterruptedException {
        List<String> ids = submitUntilBothWork(20, 3);
        steady.api.await(
                "health",
                up -> ask("select count(*) from punctual.run_checkpoint").equals("4"));

        victim.close();

        assertThat(finish(ids)).anyMatch(run -> run.get("attempts").asInt() == 2);
        assertThat(steady.log() + victim.log())
                .contains(ids)
                .doesNotContain(ServerProcess.KEY, postgres.url().replaceAll(".*password=", ""));
    }

    @Test
    @Order(7)
    void aNodeThatIsToldToStopHandsItsRunBack() throws InterruptedException {
        String id = submit(600);
        steady.api.await(TERRITORY + "/runs/" + id, run -> run.has("search"));

        assertThat(steady.stop()).isTrue();

        assertThat(ask("select status from punctual.run join punctual.run_checkpoint on run_id = id"))
                .isEqualTo("QUEUED");
    }

    private static String ask(String query) {
        try (Connection connection = DriverManager.getConnection(postgres.url());
                ResultSet rows = connection.createStatement().executeQuery(query)) {
            return rows.next() ? rows.getString(1) : "";
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
