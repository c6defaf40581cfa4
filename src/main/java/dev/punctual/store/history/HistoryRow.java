package dev.punctual.store.history;

import dev.punctual.store.database.Database;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Whether a service type's laws are in step with its completions. */
@Entity(name = "History")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"})
public class HistoryRow {
    @EmbeddedId
    private Key key;

    private boolean stale;
    private int version;
    private @Nullable Instant fittedAt;

    boolean isStale() {
        return stale;
    }

    /** Gives the version of the fit that is about to be made. */
    int renew() {
        stale = false;
        fittedAt = Database.now();
        return ++version;
    }

    @Embeddable
    record Key(String territoryId, String serviceType) implements Serializable {}
}
