package dev.punctual.store.record.row;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;

/** The base of the entities for a territory's records. A row is never updated, only deleted and inserted again. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class RecordRow<T> {
    @EmbeddedId
    private Key key;

    /** A digest of the record's content, so that a change can be detected without loading the record. */
    @SuppressWarnings("UnusedVariable")
    private String digest;

    RecordRow() {}

    RecordRow(String territoryId, String id) {
        key = new Key(territoryId, id);
    }

    public String id() {
        return key.id();
    }

    public RecordRow<T> withDigest(String ofContent) {
        digest = ofContent;
        return this;
    }

    public abstract T toModel();

    /** Identifies a record by its territory and the id that the caller gave it. */
    @Embeddable
    public record Key(String territoryId, String id) implements Serializable {}
}
