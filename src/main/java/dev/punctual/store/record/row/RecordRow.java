package dev.punctual.store.record.row;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;

/** A record of one of a territory's collections. It is never updated, only replaced whole. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init")
public abstract class RecordRow<T> {
    @EmbeddedId
    private Key key;

    /** Of its content, so that a change shows without reading it. */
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

    @Embeddable
    public record Key(String territoryId, String id) implements Serializable {}
}
