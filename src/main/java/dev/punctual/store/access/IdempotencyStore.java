package dev.punctual.store.access;

import dev.punctual.store.database.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Remembers the response to each call that had an {@code Idempotency-Key}, so that a repeat gets the same response.
 * Call both methods in the transaction that makes the change.
 */
@ApplicationScoped
public class IdempotencyStore {
    @Inject
    Database database;

    /** A stored response, with the fingerprint of the HTTP request that it answered. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Answer(String fingerprint, int status, String location, byte[] body) {}

    /**
     * Claims an unused key and returns empty, or returns the response that is stored under the key. If another
     * transaction has just claimed the key, this waits for that transaction to end.
     */
    public Optional<Answer> claim(String actor, String key, String fingerprint) {
        return database.write(session -> {
            if (Database.update(
                            session,
                            "insert into answer (actor, idempotency_key, fingerprint) values (?1, ?2, ?3)"
                                    + " on conflict do nothing",
                            actor,
                            key,
                            fingerprint)
                    == 1) {
                return Optional.empty();
            }
            return Database.sql(
                            session,
                            Object[].class,
                            "select fingerprint, status, location, body from answer"
                                    + " where actor = ?1 and idempotency_key = ?2",
                            actor,
                            key)
                    .uniqueResultOptional()
                    .map(row -> new Answer((String) row[0], (Integer) row[1], (String) row[2], (byte[]) row[3]));
        });
    }

    public void remember(String actor, String key, Answer answer) {
        database.change(session -> Database.update(
                session,
                "update answer set status = ?3, location = ?4, body = ?5 where actor = ?1 and idempotency_key = ?2",
                actor,
                key,
                answer.status(),
                answer.location(),
                answer.body()));
    }
}
