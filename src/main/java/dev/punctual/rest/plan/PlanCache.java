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
    /** The size of the cache, 48 MiB. A larger cache trades heap for fewer plans written again. */
    private static final long MOST_BYTES = 48L << 20;

    // Caffeine does its upkeep on the caller's thread, so that it starts no thread of its own.
    private final Cache<UUID, byte[]> plans = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MOST_BYTES)
            .<UUID, byte[]>weigher((id, json) -> json.length)
            .build();

    /**
     * The plan's JSON, from the cache or from {@code maker}. Concurrent callers wait for a single call of the maker.
     */
    byte[] get(UUID id, Supplier<JsonNode> maker) {
        return plans.get(id, absent -> Json.compact(maker.get()));
    }
}
