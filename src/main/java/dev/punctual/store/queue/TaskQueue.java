package dev.punctual.store.queue;

import dev.punctual.store.database.Connections;
import dev.punctual.store.database.Database;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.Session;

/** The tables from which db-scheduler takes its tasks. */
public enum TaskQueue {
    RUNS("run_queue", "run"),
    SHORT_RUNS("short_run_queue", "run"),
    REPLANS("replan_queue", "run"),
    /** Matrices use the same table as long runs, and so share their workers. */
    MATRICES("run_queue", "matrix"),
    DELIVERIES("delivery_queue", "delivery"),
    /** Recurring tasks, which db-scheduler adds itself. */
    CHORES("chore_queue", "");

    private final String table;
    private final String taskName;

    TaskQueue(String table, String taskName) {
        this.table = Connections.SCHEMA + "." + table;
        this.taskName = taskName;
    }

    public String table() {
        return table;
    }

    public String taskName() {
        return taskName;
    }

    /**
     * Queues a task in the caller's transaction. It uses SQL, because db-scheduler's own client would not join that.
     */
    public void add(Session session, UUID id) {
        add(session, id, 0);
    }

    /** Queues a task with a priority. Of the tasks that are due, those with a higher priority are taken first. */
    public void add(Session session, UUID id, int priority) {
        Database.update(
                session,
                "insert into " + table
                        + " (task_name, task_instance, execution_time, priority) values (?1, ?2, ?3, ?4)",
                taskName,
                id.toString(),
                Instant.now(),
                priority);
    }
}
