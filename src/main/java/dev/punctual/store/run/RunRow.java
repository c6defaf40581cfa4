package dev.punctual.store.run;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.search.Progress;
import dev.punctual.store.columns.OptionsColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.queue.TaskQueue;
import dev.punctual.store.territory.TerritoryRow;
import dev.punctual.store.webhook.DeliveryRow;
import dev.punctual.store.webhook.Webhook;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A stored run, with the changes of state that it can go through.
 *
 * <p>{@link #queue} creates the row as queued, together with its task in a {@link TaskQueue}. A worker starts it
 * through {@link RunLeases}, and it is then running. It returns to queued if its node stops in good order or it makes
 * way for another territory. If its node dies, it stays running until another node starts the next attempt.
 *
 * <p>A run ends as succeeded, failed or cancelled. Ending deletes its checkpoint and queues a webhook message. A queued
 * run is cancelled at once, but a running one only when its search has stopped, so it keeps its best plan so far.
 */
@Entity(name = "Run")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class RunRow {
    /** A run fails after losing its node this many times, because the run itself may be what brings nodes down. */
    private static final int MOST_CRASHES = 5;

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private Long position;

    private String territoryId;
    private LocalDate fromDate;
    private LocalDate toDate;
    private @Nullable OptionsColumns options;
    private @Nullable UUID warmStartPlanId;
    private boolean publish;
    private boolean replan;
    private @Nullable Instant replanAt;

    private boolean displace;

    /** The schedule's revision when the run was queued. */
    private long queuedIn;

    @Enumerated(EnumType.STRING)
    private TaskQueue queue;

    @Enumerated(EnumType.STRING)
    private Run.Trigger trigger;

    /** How many runs in a row before this one failed to publish. */
    private int retries;

    @Enumerated(EnumType.STRING)
    private Run.Status status;

    private boolean cancelRequested;
    private int attempts;
    private int crashes;
    private @Nullable String stage;
    private @Nullable ProgressColumns progress;
    private Instant createdAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant finishedAt;
    private @Nullable String failure;
    private @Nullable UUID planId;
    private boolean published;
    private @Nullable UUID nextRunId;
    private String[] displaced;

    RunRow() {}

    private RunRow(String territoryId, Run.Order order, Run.Trigger trigger, int retries) {
        id = UUID.randomUUID();
        this.territoryId = territoryId;
        fromDate = order.days().from();
        toDate = order.days().to();
        options = OptionsColumns.of(order.options());
        warmStartPlanId = order.warmStartPlanId();
        publish = order.publish();
        replan = order.replan();
        replanAt = order.at();
        displace = order.displace();
        queue = order.queue();
        displaced = new String[0];
        this.trigger = trigger;
        this.retries = retries;
        status = Run.Status.QUEUED;
        createdAt = Database.now();
    }

    static Run queue(Session session, String territoryId, Run.Order order, Run.Trigger trigger, int retries) {
        RunRow row = new RunRow(territoryId, order, trigger, retries);
        row.queuedIn = TerritoryRow.find(session, territoryId).toModel().scheduleRevision();
        // Each further run of a territory gets a lower priority, so it goes behind the first run of any other
        // territory.
        int priority = Database.sql(
                        session,
                        Integer.class,
                        "select greatest(coalesce(min(priority) - 1, 0), ?2) from " + row.queue.table()
                                + " where task_instance in (select cast(id as text) from run"
                                + " where territory_id = ?1 and finished_at is null)",
                        territoryId,
                        (int) Short.MIN_VALUE)
                .getSingleResult();
        session.persist(row);
        row.queue.add(session, row.id, priority);
        return row.toModel();
    }

    public Run toModel() {
        return new Run(
                id,
                territoryId,
                new Run.Order(
                        new DayRange(fromDate, toDate),
                        OptionsColumns.toModel(options),
                        warmStartPlanId,
                        publish,
                        replan,
                        replanAt,
                        displace),
                trigger,
                status,
                attempts,
                stage,
                Convert.optional(
                        progress,
                        last -> new Progress(last.fraction(), last.iterations(), last.unserved(), last.cost())),
                createdAt,
                startedAt,
                finishedAt,
                planId,
                published,
                nextRunId,
                failure,
                List.of(displaced));
    }

    long position() {
        return position;
    }

    int retries() {
        return retries;
    }

    long queuedIn() {
        return queuedIn;
    }

    boolean isHeldBy(Run attempt) {
        return status == Run.Status.RUNNING && attempts == attempt.attempts();
    }

    boolean isCancelRequested() {
        return cancelRequested;
    }

    /**
     * Begins an attempt, or returns false if the run is already finished. A run that is still marked as running has
     * lost its node, which counts as a crash.
     */
    boolean start(Session session) {
        if (finishedAt != null) {
            return false;
        }
        crashes += status == Run.Status.RUNNING ? 1 : 0;
        if (crashes >= MOST_CRASHES) {
            fail(session, "Its node stopped during each of " + crashes + " attempts.");
            return true;
        }
        status = Run.Status.RUNNING;
        attempts++;
        startedAt = startedAt == null ? Database.now() : startedAt;
        return true;
    }

    void report(String description) {
        stage = description;
    }

    void report(Progress latest) {
        stage = null;
        progress = new ProgressColumns(latest.fraction(), latest.iterations(), latest.unserved(), latest.cost());
    }

    /** Returns the run to the queue, because its node is stopping or it makes way for another territory. */
    void release() {
        status = Run.Status.QUEUED;
    }

    void cancel(Session session) {
        if (status == Run.Status.QUEUED) {
            finish(session, Run.Status.CANCELLED);
        } else if (status == Run.Status.RUNNING) {
            cancelRequested = true;
        }
    }

    void complete(Session session, PlanHeader plan, long iterations, List<String> pushedOut, @Nullable UUID retryId) {
        displaced = pushedOut.toArray(String[]::new);
        planId = plan.id();
        published = plan.publishedAt() != null;
        nextRunId = retryId;
        double fraction = !cancelRequested ? 1 : progress == null ? 0 : progress.fraction();
        progress = new ProgressColumns(
                fraction,
                iterations,
                plan.summary().unserved(),
                plan.summary().cost().total());
        finish(session, cancelRequested ? Run.Status.CANCELLED : Run.Status.SUCCEEDED);
    }

    void fail(Session session, String reason) {
        failure = cancelRequested ? null : reason;
        finish(session, cancelRequested ? Run.Status.CANCELLED : Run.Status.FAILED);
    }

    private void finish(Session session, Run.Status outcome) {
        status = outcome;
        stage = null;
        finishedAt = Database.now();
        Checkpoints.delete(session, id);
        DeliveryRow.announce(
                session,
                territoryId,
                Webhook.Event.RUN_FINISHED,
                new JsonBuilder()
                        .put("runId", id)
                        .put("trigger", trigger)
                        .put("status", status)
                        .put("planId", planId)
                        .put("published", published)
                        .put("nextRunId", nextRunId)
                        .put("failure", failure));
    }

    /** The search's latest progress report, as columns. */
    @Embeddable
    record ProgressColumns(double fraction, long iterations, int unserved, double cost) {}
}
