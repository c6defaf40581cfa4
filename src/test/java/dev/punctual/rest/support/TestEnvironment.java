package dev.punctual.rest.support;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.punctual.Promised;
import dev.punctual.launcher.Home;
import dev.punctual.launcher.LocalPostgres;
import dev.punctual.launcher.WildFlyBase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Starts PostgreSQL with what the first release stored, and chooses free ports, before Arquillian reads its settings.
 */
public final class TestEnvironment implements LauncherSessionListener {
    public static final RSAKey HOST_KEY = newKey();

    private Home home;
    private LocalPostgres postgres;

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        // Only the integration tests have a WAR.
        if (System.getProperty("war.file") == null) {
            return;
        }
        Path folder = Path.of(System.getProperty("war.file")).resolveSibling("integration");
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket http = new ServerSocket(0, 1, loopback);
                ServerSocket management = new ServerSocket(0, 1, loopback)) {
            if (Files.exists(folder)) {
                PathUtils.deleteDirectory(folder);
            }
            home = new Home(folder);
            postgres = new LocalPostgres(home);
            try (Connection connection = DriverManager.getConnection(postgres.url())) {
                for (String dump : List.of("dump-0.1.0.sql", "dump-0.1.0-moves.sql")) {
                    connection.createStatement().execute(Files.readString(Promised.FOLDER.resolve(dump)));
                }
            }
            WildFlyBase.create(Path.of(System.getProperty("wildfly.home")), folder.resolve("wildfly"), true);
            System.setProperty("test.server.folder", folder.resolve("wildfly").toString());
            System.setProperty("test.http.port", Integer.toString(http.getLocalPort()));
            System.setProperty("test.management.port", Integer.toString(management.getLocalPort()));
            // The URL is escaped because Arquillian pastes it into XML.
            System.setProperty("test.db.url", postgres.url().replace("&", "&amp;"));
            System.setProperty("test.key", UUID.randomUUID().toString());
            System.setProperty("test.clock", folder.resolve("clock").toString());
            addIdentities(folder.resolve("wildfly/configuration"));
            System.setProperty(
                    "test.maps", Files.createDirectories(folder.resolve("maps")).toString());
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).generate();
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The host platform's public key, and a user of the container. */
    private static void addIdentities(Path configuration) throws IOException {
        Files.writeString(configuration.resolve("host-keys.json"), new JWKSet(HOST_KEY.toPublicJWK()).toString());
        String hash = DigestUtils.md5Hex("desk:ApplicationRealm:" + System.getProperty("test.key"));
        Files.writeString(
                configuration.resolve("application-users.properties"), "\ndesk=" + hash, StandardOpenOption.APPEND);
        Files.writeString(
                configuration.resolve("application-roles.properties"),
                "\ndesk=punctual-planner",
                StandardOpenOption.APPEND);
    }

    @Override
    public void launcherSessionClosed(LauncherSession session) {
        if (postgres != null) {
            try {
                postgres.close();
                home.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
