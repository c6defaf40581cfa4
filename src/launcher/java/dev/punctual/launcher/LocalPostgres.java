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
import java.util.stream.Stream;

/** A real PostgreSQL on a free loopback port, with durable writes and its data in the home folder. */
public final class LocalPostgres implements AutoCloseable {
    /** This field keeps the logger alive, because a logger that is garbage-collected loses its level. */
    private static final java.util.logging.Logger LIBRARY_LOG = java.util.logging.Logger.getLogger("io.zonky");

    private final EmbeddedPostgres postgres;
    private final String password;
    private final Path data;

    public LocalPostgres(Home home) throws IOException {
        this(home, 0);
    }

    /** Starts PostgreSQL on this port, or on any free port if it is 0. */
    public LocalPostgres(Home home, int port) throws IOException {
        data = home.folder().resolve("postgres");
        LIBRARY_LOG.setLevel(java.util.logging.Level.OFF);
        Path log = home.folder().resolve("postgres.log");
        password = home.secret("postgres-password");
        Processes.stopOrphan(data.resolve("postmaster.pid"), data);
        try {
            postgres = EmbeddedPostgres.builder()
                    // The default folder is shared by all users of the machine, but only the first can write to it.
                    .setOverrideWorkingDirectory(
                            home.folder().resolve("postgres-binaries").toFile())
                    .setPort(port)
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("listen_addresses", "localhost")
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    // The details of an error quote the row, which would put customers' addresses into the log.
                    .setServerConfig("log_error_verbosity", "terse")
                    .setConnectConfig("password", password)
                    .setOutputRedirector(Redirect.appendTo(log.toFile()))
                    .setErrorRedirector(Redirect.appendTo(log.toFile()))
                    .start();
        } catch (IOException | IllegalStateException failure) {
            throw new LaunchException("PostgreSQL did not start; see " + log
                    + ". To use another database, set PUNCTUAL_DB_URL.\n" + failure.getMessage());
        }
        requirePassword();
    }

    /** Makes the server ask for the password, because a new cluster trusts every user of the machine. */
    private void requirePassword() throws IOException {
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

    public int port() {
        return postgres.getPort();
    }

    /** Kills every process of the server, as a power cut would. */
    public void crash() throws IOException {
        ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(data.resolve("postmaster.pid")).get(0)))
                .orElseThrow();
        Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList().forEach(ProcessHandle::destroyForcibly);
        Files.delete(data.resolve("postmaster.pid"));
        postgres.close();
    }

    public String url() {
        return "jdbc:postgresql://localhost:" + postgres.getPort() + "/postgres?user=postgres&password=" + password;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
