package dev.punctual.store.access;

import dev.punctual.input.Checks;
import dev.punctual.schedule.Digests;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Issues, finds and revokes API keys. Only a hash of each secret is stored. A secret is 256 random bits, so a slow
 * password hash would add nothing.
 */
@ApplicationScoped
public class ApiKeys {
    private static final String PREFIX = "punctual_";

    private final SecureRandom random = new SecureRandom();

    @Inject
    Database database;

    /** A new key, with the secret that is never shown again. */
    public record Issued(ApiKey key, String secret) {}

    public Issued issue(String name, Role role, @Nullable List<String> territoryIds) {
        Checks checks = new Checks().text("name", name);
        if (territoryIds != null) {
            checks.that(!territoryIds.isEmpty(), "territories", "must not be empty; leave it out for all territories");
            territoryIds.forEach(id -> checks.text("territories", id));
        }
        checks.throwIfAny();
        byte[] bits = new byte[32];
        random.nextBytes(bits);
        String secret = PREFIX + HexFormat.of().formatHex(bits);
        ApiKeyRow row = new ApiKeyRow(name, Digests.sha256(secret), role, territoryIds);
        database.change(session -> session.persist(row));
        return new Issued(row.toModel(), secret);
    }

    /** The key with this secret, unless it is revoked. */
    public Optional<ApiKey> find(String secret) {
        if (!secret.startsWith(PREFIX)) {
            return Optional.empty();
        }
        return database.lookUp(session -> Database.select(
                        session,
                        ApiKeyRow.class,
                        "from ApiKey where secretHash = ?1 and revokedAt is null",
                        Digests.sha256(secret))
                .uniqueResultOptional()
                .map(ApiKeyRow::toModel));
    }

    /** Lists the keys, newest first. */
    public Page<ApiKey> list(Page.Wanted wanted) {
        return database.read(session -> wanted.newest(
                        Database.select(
                                session,
                                ApiKeyRow.class,
                                "from ApiKey where position < ?1 order by position desc",
                                wanted.before()),
                        ApiKeyRow::position)
                .map(ApiKeyRow::toModel));
    }

    /** Revokes a key. The key stays in the list, so that the audit trail's references to it can still be understood. */
    public void revoke(UUID id) {
        database.change(session -> Optional.ofNullable(session.find(ApiKeyRow.class, id))
                .orElseThrow(() -> new MissingException("key", id))
                .revoke());
    }
}
