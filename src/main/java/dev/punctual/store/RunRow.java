package dev.punctual.store;

import dev.punctual.model.Options;
import dev.punctual.model.Summary;
import dev.punctual.search.Progress;
import dev.punctual.store.Run.Status;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A run and the changes of state that it can go through. */
@Entity(name = "Run")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
class RunRow {
    /** A run that brings the server down must not do so at every start. */
    private static final int MOST_ATTEMPTS = 3;

    @Id
    private UUID id;

    private String territoryId;
    private LocalDate fromDate;
    private LocalDate toDate;
    private @Nullable OptionsColumns options;
    private @Nullable UUID warmStartPlanId;

    @Enumerated(EnumType.STRING)
    private Status status;

    private boolean cancelRequested;
    private int attempts;
    private @Nullable ProgressColumns progress;
    private Instant createdAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant finishedAt;
    private @Nullable String failure;
    private @Nullable UUID planId;

    RunRow() {}

    RunRow(String territoryId, Horizon horizon, Options options, @Nullable UUID warmStartPlanId) {
        this.id = UUID.randomUUID();
        this.territoryId = territoryId;
        this.fromDate = horizon.from();
        this.toDate = horizon.to();
        this.options = OptionsColumns.of(options);
        this.warmStartPlanId = warmStartPlanId;
        this.status = Status.QUEUED;
        this.createdAt = now();
    }

    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    Run toModel() {
        return new Run(
                id,
                territoryId,
                new Horizon(fromDate, toDate),
                OptionsColumns.toModel(options),
                warmStartPlanId,
                status,
                Convert.optional(
                        progress,
                        last -> new Progress(last.fraction(), last.iterations(), last.unserved(), last.cost())),
                createdAt,
                startedAt,
                finishedAt,
                planId,
                failure);
    }

    boolean isRunning() {
        return status == Status.RUNNING;
    }

    void start() {
        status = Status.RUNNING;
        attempts++;
        startedAt = now();
    }

    /** Says whether the search is to go on. */
    boolean report(Progress latest) {
        progress = new ProgressColumns(latest.fraction(), latest.iterations(), latest.unserved(), latest.cost());
        return !cancelRequested;
    }

    void cancel() {
        if (status == Status.QUEUED) {
            finish(Status.CANCELLED);
        } else if (isRunning()) {
            cancelRequested = true;
        }
    }

    void complete(UUID madePlanId, Summary summary, long iterations) {
        planId = madePlanId;
        double fraction = !cancelRequested ? 1 : progress == null ? 0 : progress.fraction();
        progress = new ProgressColumns(
                fraction, iterations, summary.unserved(), summary.cost().total());
        finish(cancelRequested ? Status.CANCELLED : Status.SUCCEEDED);
    }

    void fail(String reason) {
        failure = reason;
        finish(Status.FAILED);
    }

    /** The server stopped while this was running. */
    void recover() {
        if (cancelRequested) {
            finish(Status.CANCELLED);
        } else if (attempts >= MOST_ATTEMPTS) {
            fail("The server stopped during each of " + attempts + " attempts.");
        } else {
            status = Status.QUEUED;
            startedAt = null;
            progress = null;
        }
    }

    private void finish(Status outcome) {
        status = outcome;
        finishedAt = now();
    }

    @Embeddable
    record ProgressColumns(double fraction, long iterations, int unserved, double cost) {}
}
