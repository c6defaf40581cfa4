package dev.punctual.store.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/** The connections to PostgreSQL: a pool of Punctual's own, or the container's data source. */
public final class Connections implements AutoCloseable {
    public static final String SCHEMA = "punctual";

    /**
     * Makes PostgreSQL end a transaction that sits idle, so that a node that hangs does not hold its locks for ever.
     */
    static final String IDLE_LIMIT = "idle_in_transaction_session_timeout = '3min'";

    /** The socket timeout, unless the URL sets one. It ends the wait for a database that has gone silent. */
    private static final int LONGEST_STATEMENT_SECONDS = 600;

    final DataSource source;

    Connections(Config config) {
        Optional<String> jndiName = config.getOptionalValue("punctual.db.jndi", String.class);
        source = jndiName.isPresent() ? lookUp(jndiName.get()) : pool(config);
        awaitDatabase(Instant.now()
                .plusSeconds(config.getOptionalValue("punctual.db.wait.seconds", Integer.class)
                        .orElse(120)));
    }

    /** Waits until the database accepts connections. After a power cut, a node may be up before its database. */
    private void awaitDatabase(Instant limit) {
        while (true) {
            try {
                source.getConnection().close();
                return;
            } catch (SQLException failure) {
                if (!Database.isOutage(failure) || Instant.now().isAfter(limit)) {
                    close();
                    throw new IllegalStateException("Cannot connect to the database", failure);
                }
                LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
            }
        }
    }

    /**
     * Whether the connections are the container's. The host application may use those too, so each transaction must
     * select the schema itself.
     */
    boolean areShared() {
        return !(source instanceof HikariDataSource);
    }

    @SuppressWarnings("BanJNDI") // The name is the operator's setting, and no caller's.
    private static DataSource lookUp(String name) {
        try {
            return InitialContext.doLookup(name);
        } catch (NamingException | ClassCastException absent) {
            throw new IllegalStateException("PUNCTUAL_DB_JNDI names no data source: " + name, absent);
        }
    }

    private static HikariDataSource pool(Config config) {
        String url = config.getOptionalValue("punctual.db.url", String.class).orElse("");
        if (Driver.parseURL(url, null) == null) {
            throw new IllegalStateException("PUNCTUAL_DB_URL must be like jdbc:postgresql://localhost:5432/erp");
        }
        PGSimpleDataSource server = new PGSimpleDataSource();
        server.setUrl(url);
        config.getOptionalValue("punctual.db.user", String.class).ifPresent(server::setUser);
        config.getOptionalValue("punctual.db.password", String.class).ifPresent(server::setPassword);
        server.setCurrentSchema(SCHEMA);
        server.setApplicationName(SCHEMA);
        server.setReWriteBatchedInserts(true);
        server.setTcpKeepAlive(true);
        if (server.getSocketTimeout() == 0) {
            server.setSocketTimeout(LONGEST_STATEMENT_SECONDS);
        }
        // PostgreSQL's error details quote the row, which would put customers' addresses into the log.
        server.setLogServerErrorDetail(false);

        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName(SCHEMA);
        pool.setDataSource(server);
        pool.setMinimumIdle(2);
        pool.setMaximumPoolSize(config.getOptionalValue("punctual.db.connections", Integer.class)
                .orElse(16));
        pool.setConnectionTimeout(Duration.ofSeconds(10).toMillis());
        pool.setConnectionInitSql("set " + IDLE_LIMIT);
        return pool;
    }

    @Override
    public void close() {
        if (source instanceof HikariDataSource pool) {
            pool.close();
        }
    }
}
