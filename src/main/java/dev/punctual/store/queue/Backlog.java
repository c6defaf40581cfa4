package dev.punctual.store.queue;

import dev.punctual.store.database.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;

/** Counts the work that is waiting in the whole cluster, for the metrics. */
@ApplicationScoped
public class Backlog {
    @Inject
    Database database;

    /** The counts at one moment. A nightly run is overdue when no worker has queued it a minute after its time. */
    public record Counts(
            double queuedRuns,
            double runningRuns,
            double longestWaitSeconds,
            double pendingDeliveries,
            double overdueNightlies) {}

    public Counts count() {
        Object[] row = database.read(
                session -> Database.sql(session, Object[].class, """
                select count(*) filter (where status = 'QUEUED') queued,
                    count(*) filter (where status = 'RUNNING') running,
                    coalesce(extract(epoch from now() - min(created_at) filter (where status = 'QUEUED')), 0) waited,
                    (select count(*) from delivery where status = 'PENDING') pending,
                    (select count(*) from territory where next_nightly_at < now() - interval '1 minute') overdue
                from run where finished_at is null""").getSingleResult());
        double[] counts = Arrays.stream(row)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
        return new Counts(counts[0], counts[1], counts[2], counts[3], counts[4]);
    }
}
