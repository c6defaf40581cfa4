package dev.punctual.store.queue;

import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.run.Run;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A stored matrix job. Its result is in the table {@code matrix_lines}, which has no entity. */
@Entity(name = "Matrix")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class MatrixJobRow {
    /** A job fails after this many attempts, because the job itself may be what brings nodes down. */
    private static final int MOST_ATTEMPTS = 5;

    @Id
    private UUID id;

    private String territoryId;
    private int[] departures;

    @Enumerated(EnumType.STRING)
    private Run.Status status;

    private int attempts;
    private @Nullable String stage;
    private @Nullable String failure;
    private String[] warnings;

    @SuppressWarnings("UnusedVariable") // Retention reads it.
    private Instant createdAt;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<LocationColumns> places;

    MatrixJobRow() {}

    MatrixJobRow(String territoryId, MatrixJob.Order order) {
        id = UUID.randomUUID();
        this.territoryId = territoryId;
        departures = order.departures().stream().mapToInt(Integer::intValue).toArray();
        places = Convert.list(order.places(), LocationColumns::of);
        status = Run.Status.QUEUED;
        warnings = new String[0];
        createdAt = Database.now();
    }

    MatrixJob toModel() {
        MatrixJob.Order order = new MatrixJob.Order(
                Convert.list(places, LocationColumns::toModel),
                Arrays.stream(departures).boxed().toList());
        return new MatrixJob(id, territoryId, order, status, stage, failure, List.of(warnings));
    }

    boolean isUnfinished() {
        return status == Run.Status.QUEUED || status == Run.Status.RUNNING;
    }

    /** Begins an attempt. Returns false if the job has failed instead, after too many attempts. */
    boolean start() {
        status = Run.Status.RUNNING;
        if (++attempts > MOST_ATTEMPTS) {
            fail("Its node stopped during each of " + MOST_ATTEMPTS + " attempts.");
        }
        return isUnfinished();
    }

    void report(String description) {
        stage = description;
    }

    void succeed(List<String> found) {
        status = Run.Status.SUCCEEDED;
        stage = null;
        warnings = found.toArray(String[]::new);
    }

    void fail(String reason) {
        status = Run.Status.FAILED;
        stage = null;
        failure = reason;
    }
}
