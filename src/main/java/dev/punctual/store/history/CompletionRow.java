package dev.punctual.store.history;

import dev.punctual.model.Completion;
import dev.punctual.store.record.row.RecordRow;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A completion (a finished job). Rows are read through this entity, but written in bulk by {@link CompletionWriter}.
 */
@Entity(name = "Completion")
@SuppressWarnings("NullAway.Init")
public class CompletionRow {
    @EmbeddedId
    private RecordRow.Key key;

    private @Nullable String requestId;
    private @Nullable String technicianId;
    private @Nullable String serviceType;
    private @Nullable Instant startedAt;
    private double minutes;

    String id() {
        return key.id();
    }

    Completion toModel() {
        return new Completion(id(), requestId, technicianId, serviceType, startedAt, minutes);
    }
}
