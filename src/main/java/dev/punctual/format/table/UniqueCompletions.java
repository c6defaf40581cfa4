package dev.punctual.format.table;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Completion;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The finished jobs of one upload, each counted once however often it is listed. */
public final class UniqueCompletions {
    private final Map<String, Completion> byId = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private int repeats;

    /**
     * Makes a completion from the fields that a file gives. Its id defaults to the request's id, or else to the
     * technician and the start. Stated minutes take precedence over the time from start to end, which may include a
     * pause.
     */
    public static Completion of(
            @Nullable String id,
            @Nullable String requestId,
            @Nullable String technicianId,
            @Nullable String serviceType,
            @Nullable Instant start,
            @Nullable Instant end,
            @Nullable Double minutes) {
        boolean timed = start != null && end != null;
        double elapsed =
                start != null && end != null ? Duration.between(start, end).toMillis() / 60_000.0 : 0;
        String key = id != null
                ? id
                : requestId != null
                        ? requestId
                        : technicianId != null && start != null ? technicianId + "@" + start : null;
        new Checks()
                .that(key != null, "requestId", "is required, or else an id, so that a repeat is not counted twice")
                .that(timed || minutes != null, "minutes", "is required without both start and end")
                .that(elapsed >= 0, "end", "is before the start")
                .that(serviceType != null || requestId != null, "serviceType", "is required without a requestId")
                .throwIfAny();
        return new Completion(
                Objects.requireNonNull(key),
                requestId,
                technicianId,
                serviceType,
                start,
                minutes != null ? minutes : elapsed);
    }

    /** Returns one shared copy of a name, to save memory when a million rows repeat it. */
    public @Nullable String shared(@Nullable String name) {
        return name == null ? null : names.computeIfAbsent(name, first -> first);
    }

    public void add(Completion completion) {
        Completion earlier = byId.putIfAbsent(completion.id(), completion);
        if (earlier != null && !earlier.equals(completion)) {
            throw new InvalidInputException(
                    completion.id().equals(completion.requestId()) ? "requestId" : "id",
                    FaultCollector.quote(completion.id())
                            + " is listed earlier with other values; if these are two visits, give each its own id");
        }
        repeats += earlier == null ? 0 : 1;
    }

    public boolean has(String id) {
        return byId.containsKey(id);
    }

    public boolean hasStart(String id, Instant start) {
        Completion job = byId.get(id);
        return job != null && start.equals(job.start());
    }

    public List<Completion> list() {
        return List.copyOf(byId.values());
    }

    public int repeats() {
        return repeats;
    }
}
