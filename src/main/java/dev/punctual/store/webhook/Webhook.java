package dev.punctual.store.webhook;

import dev.punctual.input.Checks;
import java.net.URI;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where a territory's events are sent.
 *
 * @param secret {@code whsec_} and the signing key in Base64
 */
public record Webhook(String id, URI url, Set<Event> events, String secret) {
    private static final String PREFIX = "whsec_";

    public Webhook {
        events = Collections.unmodifiableSet(new TreeSet<>(events));
        new Checks()
                .text("id", id)
                .that(!events.isEmpty(), "events", "must not be empty")
                .that(
                        secret.matches(PREFIX + "([A-Za-z0-9+/]{4}){8,30}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?"),
                        "secret",
                        "must be " + PREFIX + " and 24 to 90 bytes in Base64")
                .throwIfAny();
    }

    /** The events to which a webhook can subscribe. */
    public enum Event {
        RUN_FINISHED,
        PLAN_PUBLISHED,
        VISIT_AT_RISK,
        PROMISE_BROKEN
    }

    public static String newSecret() {
        byte[] key = new byte[32];
        new SecureRandom().nextBytes(key);
        return PREFIX + Base64.getEncoder().encodeToString(key);
    }

    public byte[] signingKey() {
        return Base64.getDecoder().decode(secret.substring(PREFIX.length()));
    }

    /** Shows only the id, to keep the secret out of logs. The URL may hold a token too. */
    @Override
    public String toString() {
        return "Webhook " + id;
    }
}
