package dev.punctual.store.access;

import dev.punctual.store.database.Database;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored API key, with the hash of its secret. */
@Entity(name = "ApiKey")
@SuppressWarnings({"NullAway.Init", "UnusedVariable"})
public class ApiKeyRow {
    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private Long position;

    private String name;
    private String secretHash;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String @Nullable [] territoryIds;
    private Instant createdAt;
    private @Nullable Instant revokedAt;

    ApiKeyRow() {}

    ApiKeyRow(String name, String secretHash, Role role, @Nullable List<String> territoryIds) {
        id = UUID.randomUUID();
        this.name = name;
        this.secretHash = secretHash;
        this.role = role;
        this.territoryIds = territoryIds == null ? null : territoryIds.toArray(String[]::new);
        createdAt = Database.now();
    }

    long position() {
        return position;
    }

    void revoke() {
        revokedAt = revokedAt == null ? Database.now() : revokedAt;
    }

    ApiKey toModel() {
        return new ApiKey(id, name, role, territoryIds == null ? null : List.of(territoryIds), createdAt, revokedAt);
    }
}
