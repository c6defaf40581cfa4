package dev.punctual.store.database;

import dev.punctual.store.access.ApiKeyRow;
import dev.punctual.store.access.AuditRow;
import dev.punctual.store.field.FieldEventRow;
import dev.punctual.store.history.CompletionRow;
import dev.punctual.store.history.FitRow;
import dev.punctual.store.history.HistoryRow;
import dev.punctual.store.imports.ImportSettingsRow;
import dev.punctual.store.order.WorkOrderRow;
import dev.punctual.store.plan.PlanRow;
import dev.punctual.store.queue.MatrixJobRow;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.run.RunRow;
import dev.punctual.store.territory.TerritoryRow;
import dev.punctual.store.webhook.DeliveryRow;
import dev.punctual.store.webhook.WebhookRow;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.database.postgresql.PostgreSQLConfigurationExtension;
import org.hibernate.BaseSessionEventListener;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.exception.JDBCConnectionException;
import org.hibernate.query.CommonQueryContract;
import org.hibernate.query.NativeQuery;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/**
 * The application's one gateway to PostgreSQL, through which every store runs its transactions.
 *
 * <p>The container creates it at deployment. It then connects, migrates the schema with Flyway, and starts Hibernate.
 * It starts Hibernate itself, and not through the container, so that the migrations come first and no application
 * server needs settings of its own. The connections are closed when the application stops.
 *
 * <p>Stores pass their work to {@link #read} or {@link #write}. The outermost call on a thread opens the transaction,
 * and commits it or, on an exception, rolls it back. Nested calls join that transaction, which is how
 * {@link #atomically} makes the work of several stores all or nothing.
 */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class Database {

    private static final List<Class<?>> ENTITIES = List.of(
            TerritoryRow.class,
            RunRow.class,
            PlanRow.class,
            CompletionRow.class,
            HistoryRow.class,
            FitRow.class,
            ApiKeyRow.class,
            WebhookRow.class,
            DeliveryRow.class,
            AuditRow.class,
            MatrixJobRow.class,
            FieldEventRow.class,
            ImportSettingsRow.class,
            WorkOrderRow.class);

    @SuppressWarnings("ThreadLocalUsage") // A static one would outlive the deployment.
    private final ThreadLocal<@Nullable Session> current = new ThreadLocal<>();

    private final LongAdder statements = new LongAdder();

    private Connections connections;
    private SessionFactory sessions;

    @Inject
    Config config;

    @PostConstruct
    void open() {
        connections = new Connections(config);
        try {
            FluentConfiguration flyway = Flyway.configure(getClass().getClassLoader())
                    .dataSource(connections.source)
                    .schemas(Connections.SCHEMA)
                    // Open Liberty finds the folder only by the empty file flyway.location in it.
                    .locations("classpath:db-migrations")
                    .failOnMissingLocations(true)
                    // While one node migrates, the others wait without a time limit.
                    .lockRetryCount(-1);
            // Flyway would hold its lock in an idle transaction, which Connections.IDLE_LIMIT would end.
            flyway.getConfigurationExtension(PostgreSQLConfigurationExtension.class)
                    .setTransactionalLock(false);
            flyway.load().migrate();
            sessions = mapping().buildSessionFactory();
        } catch (RuntimeException failure) {
            connections.close();
            throw failure;
        }
    }

    private Configuration mapping() {
        Configuration mapping = new Configuration()
                .setImplicitNamingStrategy(new ColumnNames())
                .setPhysicalNamingStrategy(new CamelCaseToUnderscoresNamingStrategy())
                .setProperty(AvailableSettings.DEFAULT_SCHEMA, Connections.SCHEMA)
                .setProperty(AvailableSettings.HBM2DDL_AUTO, "validate")
                .setProperty(AvailableSettings.JAKARTA_VALIDATION_MODE, "none")
                .setProperty(AvailableSettings.XML_MAPPING_ENABLED, false)
                // Load collections with one statement for each table, however many rows there are.
                .setProperty(AvailableSettings.USE_SUBSELECT_FETCH, true)
                // Sort writes by table. Otherwise a record's collections alternate, and each switch ends a JDBC batch.
                .setProperty(AvailableSettings.ORDER_UPDATES, true)
                // Larger batches and fetches trade memory for fewer round trips.
                .setProperty(AvailableSettings.STATEMENT_BATCH_SIZE, 4096)
                .setProperty(AvailableSettings.STATEMENT_FETCH_SIZE, 4096);
        mapping.setStatementInspector(sql -> {
            statements.increment();
            return sql;
        });
        ENTITIES.forEach(mapping::addAnnotatedClass);
        RecordCollection.ALL.forEach(collection -> mapping.addAnnotatedClass(collection.rowType()));
        mapping.getProperties().put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, connections.source);
        return mapping;
    }

    @PreDestroy
    void close() {
        sessions.close();
        connections.close();
    }

    /** The data source, for db-scheduler, which runs its own SQL. */
    public DataSource dataSource() {
        return connections.source;
    }

    /** How many SQL statements Hibernate has prepared. A batch counts once. */
    public long statements() {
        return statements.sum();
    }

    public boolean isReachable() {
        try {
            return read(session ->
                    session.createNativeQuery("select true", Boolean.class).getSingleResult());
        } catch (PersistenceException unreachable) {
            return false;
        }
    }

    /** Whether a failure only means that the database is unreachable, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // SQL states of class 08 are connection faults, and those from 57P01 are shutdowns.
            if (cause instanceof SQLTransientConnectionException
                    || cause instanceof JDBCConnectionException
                    || (cause instanceof SQLException sql
                            && String.valueOf(sql.getSQLState()).matches("08.*|57P.*"))) {
                return true;
            }
        }
        return false;
    }

    /** Runs the work so that everything it reads and writes through any store, on this thread, is one transaction. */
    public <T> T atomically(Supplier<T> work) {
        return write(session -> work.get());
    }

    /** Runs the work and then rolls its changes back, for a dry run. */
    public <T> T rehearse(Supplier<T> work) {
        return write(session -> {
            execute(session, "savepoint rehearsal");
            T result = work.get();
            execute(session, "rollback to savepoint rehearsal");
            return result;
        });
    }

    /** Runs the action once this thread's transaction has committed, or now if there is none. */
    public void afterCommit(Runnable action) {
        Session session = current.get();
        if (session == null) {
            action.run();
            return;
        }
        session.addEventListeners(new BaseSessionEventListener() {
            @Override
            public void transactionCompletion(boolean successful) {
                if (successful) {
                    action.run();
                }
            }
        });
    }

    /**
     * Runs work that only reads. Unless it joins a larger transaction, it sees one snapshot, whatever is committed
     * meanwhile.
     */
    public <T> T read(Function<Session, T> work) {
        return transact(true, work);
    }

    /** Runs a read of a single statement. That needs no transaction, which saves two of three round trips. */
    public <T> T lookUp(Function<Session, T> work) {
        return current.get() != null || connections.areShared() ? read(work) : sessions.fromSession(work);
    }

    public <T> T write(Function<Session, T> work) {
        return transact(false, work);
    }

    public void change(Consumer<Session> work) {
        write(session -> {
            work.accept(session);
            return true;
        });
    }

    private <T> T transact(boolean readOnly, Function<Session, T> work) {
        Session enclosing = current.get();
        if (enclosing != null) {
            T result = work.apply(enclosing);
            // Empty the session. Otherwise a later step could lock a row and still see the copy from before the lock.
            enclosing.flush();
            enclosing.clear();
            return result;
        }
        try {
            return sessions.fromTransaction(session -> {
                current.set(session);
                if (readOnly) {
                    session.setDefaultReadOnly(true);
                    session.setHibernateFlushMode(FlushMode.MANUAL);
                    execute(session, "set transaction isolation level repeatable read, read only");
                }
                if (connections.areShared()) {
                    execute(
                            session,
                            "set local search_path = " + Connections.SCHEMA + "; set local " + Connections.IDLE_LIMIT);
                }
                return work.apply(session);
            });
        } finally {
            current.remove();
        }
    }

    /** Runs an SQL command that is neither a query nor an update. */
    public static void execute(Session session, String command) {
        session.doWork(connection -> {
            try (Statement sql = connection.createStatement()) {
                sql.execute(command);
            }
        });
    }

    /** An HQL query with its parameters, which are numbered from 1. */
    public static <T> SelectionQuery<T> select(Session session, Class<T> type, String hql, Object... parameters) {
        return bind(session.createSelectionQuery(hql, type), parameters);
    }

    /** An SQL query with its parameters, which are numbered from 1. */
    public static <T> NativeQuery<T> sql(Session session, Class<T> type, String sql, Object... parameters) {
        return bind(session.createNativeQuery(sql, type), parameters);
    }

    /** Runs an SQL update, and says how many rows it changed. */
    public static int update(Session session, String sql, Object... parameters) {
        return bind(session.createNativeMutationQuery(sql), parameters).executeUpdate();
    }

    /** Joins a first query parameter and the remaining ones into one array. */
    public static Object[] prepend(Object first, Object... others) {
        return Stream.concat(Stream.of(first), Stream.of(others)).toArray();
    }

    private static <Q extends CommonQueryContract> Q bind(Q query, Object... parameters) {
        for (int index = 0; index < parameters.length; index++) {
            query.setParameter(index + 1, parameters[index]);
        }
        return query;
    }

    /** The system time, cut to milliseconds so that it is unchanged by a trip through the database. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
