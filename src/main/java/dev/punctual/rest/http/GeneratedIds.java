package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonValues;
import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.MissingException;
import java.util.Optional;
import java.util.UUID;

/** The ids that the server gives to runs and plans. */
public final class GeneratedIds {
    private GeneratedIds() {}

    /** A malformed id in a path names nothing. */
    public static UUID inPath(String noun, String text) {
        return parse(text).orElseThrow(() -> new MissingException(noun, text));
    }

    public static UUID read(JsonNode json) {
        return parse(JsonValues.text(json))
                .orElseThrow(() -> new InvalidInputException("", "must be an id that the server gave"));
    }

    private static Optional<UUID> parse(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
