package dev.punctual.store;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.sql.Statement;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Migrates the schema, starts Hibernate on it and runs transactions. The persistence unit is the application's own
 * and not the container's, so that it starts after the migrations and needs no settings for any one server.
 */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class Database {
    private static final String SCHEMA = "punctual";

    private HikariDataSource pool;
    private SessionFactory sessions;

    @Inject
    Config config;

    @PostConstruct
    void open() {
        pool = new HikariDataSource();
        pool.setPoolName(SCHEMA);
        pool.setDataSource(server());
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(Duration.ofSeconds(15).toMillis());
        try {
            Flyway.configure(getClass().getClassLoader())
                    .dataSource(pool)
                    .schemas(SCHEMA)
                    .locations("classpath:db-migrations")
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
            sessions = mapping().buildSessionFactory();
        } catch (RuntimeException failure) {
            pool.close();
            throw failure;
        }
    }

    private PGSimpleDataSource server() {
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
        // The detail of an error quotes the row, and with it a customer's address.
        server.setLogServerErrorDetail(false);
        return server;
    }

    private Configuration mapping() {
        Configuration mapping = new Configuration()
                .addAnnotatedClass(TerritoryRow.class)
                .addAnnotatedClass(RunRow.class)
                .addAnnotatedClass(PlanRow.class)
                .addAnnotatedClass(CompletionRow.class)
                .addAnnotatedClass(HistoryRow.class)
                .addAnnotatedClass(FitRow.class)
                .setImplicitNamingStrategy(new ColumnNames())
                .setPhysicalNamingStrategy(new CamelCaseToUnderscoresNamingStrategy())
                .setProperty(AvailableSettings.DEFAULT_SCHEMA, SCHEMA)
                .setProperty(AvailableSettings.HBM2DDL_AUTO, "validate")
                .setProperty(AvailableSettings.JAKARTA_VALIDATION_MODE, "none")
                .setProperty(AvailableSettings.XML_MAPPING_ENABLED, false)
                // One statement for each table, however many rows are read or written.
                .setProperty(AvailableSettings.USE_SUBSELECT_FETCH, true)
                .setProperty(AvailableSettings.STATEMENT_BATCH_SIZE, 4096)
                .setProperty(AvailableSettings.STATEMENT_FETCH_SIZE, 4096);
        Kind.ALL.forEach(kind -> mapping.addAnnotatedClass(kind.rowType()));
        mapping.getProperties().put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, pool);
        return mapping;
    }

    @PreDestroy
    void close() {
        sessions.close();
        pool.close();
    }

    public boolean isReachable() {
        try {
            return read(session ->
                    session.createNativeQuery("select true", Boolean.class).getSingleResult());
        } catch (PersistenceException unreachable) {
            return false;
        }
    }

    /** All that the work reads comes from one snapshot, whatever is committed meanwhile. */
    <T> T read(Function<Session, T> work) {
        return write(session -> {
            session.setDefaultReadOnly(true);
            session.setHibernateFlushMode(FlushMode.MANUAL);
            execute(session, "set transaction isolation level repeatable read, read only");
            return work.apply(session);
        });
    }

    <T> T write(Function<Session, T> work) {
        return sessions.fromTransaction(work);
    }

    void change(Consumer<Session> work) {
        sessions.inTransaction(work);
    }

    /** For commands that are neither a query nor an update. */
    static void execute(Session session, String command) {
        session.doWork(connection -> {
            try (Statement sql = connection.createStatement()) {
                sql.execute(command);
            }
        });
    }
}
