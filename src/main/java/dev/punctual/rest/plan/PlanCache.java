package dev.punctual.rest.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.punctual.format.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import java.util.function.Supplier;

/** The JSON of the plans that were read last. A plan never changes, and many callers want the same few. */
@ApplicationScoped
class PlanCache {
    private static final long MOST_BYTES = 48L << 20;

    // On the caller's thread, so that it starts none of its own.
    private final Cache<UUID, byte[]> plans = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MOST_BYTES)
            .<UUID, byte[]>weigher((id, json) -> json.length)
            .build();

    /** Callers who ask at once share one making. */
    byte[] get(UUID id, Supplier<JsonNode> maker) {
        return plans.get(id, absent -> Json.compact(maker.get()));
    }
}
