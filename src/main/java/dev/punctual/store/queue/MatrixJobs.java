package dev.punctual.store.queue;

import dev.punctual.planning.TravelTable;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Stores matrix jobs and their results. The API queues and reads them, and workers report on them. */
@ApplicationScoped
public class MatrixJobs {
    /**
     * A matrix is stored in lines, each with the travel from one origin. This bounds the numbers in one page that is read
     * and in one batch that is inserted, and so the memory, unless a single line has more.
     */
    private static final int MOST_FIGURES = 500_000;

    @Inject
    Database database;

    public MatrixJob add(String territoryId, MatrixJob.Order order, int mostQueued) {
        return database.write(session -> {
            TerritoryRow.lock(session, territoryId);
            if (Database.sql(session, Long.class, "select count(*) from matrix where status = 'QUEUED'")
                            .getSingleResult()
                    >= mostQueued) {
                throw new QueueFullException(mostQueued, "matrices");
            }
            MatrixJobRow row = new MatrixJobRow(territoryId, order);
            session.persist(row);
            MatrixJob job = row.toModel();
            TaskQueue.MATRICES.add(session, job.id());
            return job;
        });
    }

    public MatrixJob get(String territoryId, UUID id) {
        return database.read(session -> Optional.ofNullable(session.find(MatrixJobRow.class, id))
                .map(MatrixJobRow::toModel)
                .filter(job -> job.territoryId().equals(territoryId))
                .orElseThrow(() -> new MissingException("matrix", id)));
    }

    public Page<MatrixJob.Line> lines(MatrixJob job, Page.Wanted wanted) {
        long perLine = job.order().entries() / job.order().places().size();
        Page.Wanted fitting =
                new Page.Wanted(wanted.after(), (int) Math.max(1, Math.min(wanted.limit(), MOST_FIGURES / perLine)));
        long after = wanted.after().isEmpty() ? -1 : wanted.before();
        return database.read(session -> session.doReturningWork(connection -> {
            List<MatrixJob.Line> lines = new ArrayList<>();
            try (PreparedStatement select =
                    connection.prepareStatement("select origin, km, free_flow_minutes, minutes from matrix_lines"
                            + " where matrix_id = ? and origin > ? order by origin limit ?")) {
                select.setObject(1, job.id());
                select.setLong(2, after);
                select.setInt(3, fitting.limit() + 1);
                ResultSet rows = select.executeQuery();
                while (rows.next()) {
                    lines.add(new MatrixJob.Line(rows.getInt(1), floats(rows, 2), floats(rows, 3), floats(rows, 4)));
                }
            }
            return fitting.of(lines, line -> Integer.toString(line.origin()));
        }));
    }

    private static float[] floats(ResultSet row, int column) throws SQLException {
        Float[] boxed = (Float[]) row.getArray(column).getArray();
        float[] values = new float[boxed.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = boxed[i];
        }
        return values;
    }

    /** Deletes a matrix. A worker that is calculating it stops at its next report. */
    public void delete(String territoryId, UUID id) {
        if (database.write(session -> Database.update(
                        session, "delete from matrix where territory_id = ?1 and id = ?2", territoryId, id))
                == 0) {
            throw new MissingException("matrix", id);
        }
    }

    /** Begins an attempt at a job. The result is empty if the job is finished or deleted. */
    public Optional<MatrixJob> start(UUID id) {
        return database.write(
                session -> unfinished(session, id).filter(MatrixJobRow::start).map(MatrixJobRow::toModel));
    }

    /** Stores the job's stage. Returns false if the job is finished or deleted, so that the worker stops. */
    public boolean report(UUID id, String stage) {
        return database.write(session -> {
            Optional<MatrixJobRow> row = unfinished(session, id);
            row.ifPresent(job -> job.report(stage));
            return row.isPresent();
        });
    }

    /**
     * Stores all lines of the result in one transaction. It uses plain JDBC, since Hibernate would keep them all in
     * memory.
     */
    public void complete(UUID id, TravelTable table) {
        database.change(session -> unfinished(session, id).ifPresent(row -> {
            MatrixJob.Order order = row.toModel().order();
            row.succeed(table.warnings());
            session.doWork(connection -> {
                try (PreparedStatement insert =
                        connection.prepareStatement("insert into matrix_lines values (?, ?, ?, ?, ?)")) {
                    long waiting = 0;
                    for (int origin = 0; origin < order.places().size(); origin++) {
                        MatrixJob.Line line = MatrixJob.Line.of(table, order, origin);
                        List<Object> values = List.of(id, origin, line.km(), line.freeFlowMinutes(), line.minutes());
                        for (int i = 0; i < values.size(); i++) {
                            insert.setObject(i + 1, values.get(i));
                        }
                        insert.addBatch();
                        waiting += line.minutes().length + 2L * line.km().length;
                        if (waiting > MOST_FIGURES) {
                            insert.executeBatch();
                            waiting = 0;
                        }
                    }
                    insert.executeBatch();
                }
            });
        }));
    }

    public void fail(UUID id, String reason) {
        database.change(session -> unfinished(session, id).ifPresent(row -> row.fail(reason)));
    }

    private static Optional<MatrixJobRow> unfinished(Session session, UUID id) {
        return Optional.ofNullable(session.find(MatrixJobRow.class, id, LockModeType.PESSIMISTIC_WRITE))
                .filter(MatrixJobRow::isUnfinished);
    }
}
