package dev.punctual.store.history;

import dev.punctual.format.Dataset;
import dev.punctual.model.Completion;
import dev.punctual.planning.Calibration;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.store.plan.columns.VisitColumns;
import dev.punctual.store.record.WriteOutcome;
import dev.punctual.store.record.row.RecordRow;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Stores and lists a territory's completions (finished jobs), and compares them with what plans predicted. */
@ApplicationScoped
public class Completions {
    /** A job that started at least this far from its planned start counts as moved, and is left out of calibration. */
    private static final Duration SAME_DAY = Duration.ofHours(12);

    @Inject
    Database database;

    /** The outcome of a write, and the completions whose ids were new. */
    public record Saved(WriteOutcome written, List<Completion> fresh) {}

    /** Stores the completions of an upload. The caller must hold the territory's lock. */
    public Saved save(String territoryId, Dataset data) {
        return database.write(session -> {
            CompletionWriter writer = new CompletionWriter(session, territoryId);
            return writer.write(writer.typed(data.completions(), data.typesByRequest()));
        });
    }

    /** Lists completions in order of id. A completion without a start is listed only when no days are asked for. */
    public Page<Completion> list(
            String territoryId, @Nullable String serviceType, DayRange days, ZoneId zone, Page.Wanted wanted) {
        return database.read(session -> wanted.of(
                        Database.select(
                                session,
                                CompletionRow.class,
                                "from Completion where key.territoryId = ?1 and key.id > ?2"
                                        + " and (?3 = '' or serviceType = ?3)"
                                        + " and (?4 = true or (startedAt >= ?5 and startedAt < ?6)) order by key.id",
                                territoryId,
                                wanted.after(),
                                Objects.toString(serviceType, ""),
                                days.equals(DayRange.ALL),
                                days.start(zone),
                                days.end(zone)),
                        CompletionRow::id)
                .map(CompletionRow::toModel));
    }

    public Completion get(String territoryId, String id) {
        return database.read(session -> find(session, territoryId, id).toModel());
    }

    public void delete(String territoryId, String id) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            new CompletionWriter(session, territoryId)
                    .delete(find(session, territoryId, id).toModel());
        });
    }

    private static CompletionRow find(Session session, String territoryId, String id) {
        CompletionRow row = session.find(CompletionRow.class, new RecordRow.Key(territoryId, id));
        if (row == null) {
            throw new MissingException("completion", id);
        }
        return row;
    }

    /**
     * Compares each job that started between these times with its prediction in the last plan published before it
     * started.
     */
    public Calibration calibration(String territoryId, Instant from, Instant until) {
        return database.read(session -> {
            Calibration calibration = new Calibration();
            try (Stream<Prediction> predictions = Database.select(
                            session, Object[].class, """
                            select c.key.id, c.technicianId, c.startedAt, c.minutes, r.technicianId, v
                            from Completion c, Plan p join p.visits v join p.routes r
                            where c.key.territoryId = ?1 and c.startedAt >= ?2 and c.startedAt < ?3
                                and p.territoryId = ?1 and p.publishedAt is not null
                                and v.state = PLANNED and v.requestId = c.requestId and r.shiftId = v.shiftId
                            order by c.key.id, case when p.publishedAt <= c.startedAt then 0 else 1 end,
                                p.publishedAt desc""", territoryId, from, until)
                    .getResultStream()
                    .map(Prediction::of)) {
                String previous = "";
                for (Iterator<Prediction> each = predictions.iterator(); each.hasNext(); ) {
                    Prediction prediction = each.next();
                    if (!prediction.job().id().equals(previous)) {
                        prediction.addTo(calibration);
                    }
                    previous = prediction.job().id();
                }
            }
            return calibration;
        });
    }

    /** A finished job, with the technician and visit that a plan had for it. */
    private record Prediction(Completion job, String technicianId, VisitColumns visit) {
        static Prediction of(Object[] row) {
            return new Prediction(
                    new Completion((String) row[0], null, (String) row[1], null, (Instant) row[2], (Double) row[3]),
                    (String) row[4],
                    (VisitColumns) row[5]);
        }

        void addTo(Calibration calibration) {
            Instant start = Objects.requireNonNull(job.start());
            boolean sameTechnician = job.technicianId() == null || technicianId.equals(job.technicianId());
            if (sameTechnician
                    && Duration.between(visit.start().p50(), start).abs().compareTo(SAME_DAY) < 0) {
                calibration.add(visit.toModel(), start, Objects.requireNonNull(job.end()));
            } else {
                calibration.addMoved();
            }
        }
    }
}
