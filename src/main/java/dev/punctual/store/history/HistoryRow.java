package dev.punctual.store.history;

import dev.punctual.store.database.Database;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Tracks whether a service type's completions have changed since its distributions were fitted. */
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

    /** Marks the type as freshly fitted, and returns the version number for the new fit. */
    int renew() {
        stale = false;
        fittedAt = Database.now();
        return ++version;
    }

    /** Identifies a service type within a territory. */
    @Embeddable
    record Key(String territoryId, String serviceType) implements Serializable {}
}
