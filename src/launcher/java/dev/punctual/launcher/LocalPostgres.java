package dev.punctual.launcher;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** A real PostgreSQL on a free loopback port, with durable writes and its data in the home folder. */
public final class LocalPostgres implements AutoCloseable {
    private final EmbeddedPostgres postgres;
    private final String password;

    public LocalPostgres(Home home) throws IOException {
        Path data = home.folder().resolve("postgres");
        Path log = home.folder().resolve("postgres.log");
        password = home.secret("postgres-password");
        Processes.stopOrphan(data.resolve("postmaster.pid"), data);
        try {
            postgres = EmbeddedPostgres.builder()
                    // The default folder is shared by all users of the machine, but only the first can write to it.
                    .setOverrideWorkingDirectory(
                            home.folder().resolve("postgres-binaries").toFile())
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("listen_addresses", "localhost")
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setConnectConfig("password", password)
                    .setOutputRedirector(Redirect.appendTo(log.toFile()))
                    .setErrorRedirector(Redirect.appendTo(log.toFile()))
                    .start();
        } catch (IOException | IllegalStateException failure) {
            throw new LaunchException("PostgreSQL did not start; see " + log
                    + ". To use another database, set PUNCTUAL_DB_URL.\n" + failure.getMessage());
        }
        requirePassword(data);
    }

    /** A new cluster trusts every user of the machine. */
    private void requirePassword(Path data) throws IOException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("alter role postgres password '" + password.replace("'", "''") + "'");
            Files.writeString(data.resolve("pg_hba.conf"), "host all all samehost scram-sha-256\n");
            sql.execute("select pg_reload_conf()");
        } catch (SQLException failure) {
            postgres.close();
            throw new IOException(failure);
        }
    }

    public String url() {
        return "jdbc:postgresql://localhost:" + postgres.getPort() + "/postgres?user=postgres&password=" + password;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
