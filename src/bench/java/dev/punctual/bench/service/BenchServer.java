package dev.punctual.bench.service;

import dev.punctual.bench.support.PublicData;
import dev.punctual.launcher.ApiClient;
import dev.punctual.launcher.Home;
import dev.punctual.launcher.LocalPostgres;
import dev.punctual.launcher.LocalWildFly;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/** The WAR in WildFly with a 1 GB heap, on an empty PostgreSQL with durable writes. */
final class BenchServer {
    private BenchServer() {}

    interface Client {
        void use(ApiClient api) throws Exception;
    }

    static void run(Client client) throws Exception {
        Path folder = Files.createTempDirectory(PublicData.output(""), "server");
        String key = UUID.randomUUID().toString();
        int port = LocalWildFly.anyFreePort();
        try (Home home = new Home(folder);
                LocalPostgres postgres = new LocalPostgres(home);
                LocalWildFly server = new LocalWildFly(
                        Path.of(System.getProperty("wildfly.home")),
                        home,
                        Path.of(System.getProperty("war.file")),
                        port,
                        "1g",
                        Map.of("PUNCTUAL_ADMIN_KEY", key, "PUNCTUAL_DB_URL", postgres.url()))) {
            server.awaitDeployment();
            client.use(new ApiClient(URI.create("http://127.0.0.1:" + port + "/punctual/api/v1/"), key));
        }
        PathUtils.deleteDirectory(folder);
    }
}
