package dev.punctual.store;

import java.time.Instant;
import java.util.UUID;
import org.hibernate.Session;

/** The tables from which db-scheduler takes its tasks. */
public enum TaskQueue {
    RUNS("run_queue", "run"),
    /** They share the workers of runs. */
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

    /** In the caller's transaction, which the library's own client would not join. */
    void add(Session session, UUID id) {
        Database.update(
                session,
                "insert into " + table + " (task_name, task_instance, execution_time) values (?1, ?2, ?3)",
                taskName,
                id.toString(),
                Instant.now());
    }
}
