package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonValues;
import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.MissingException;
import java.util.Optional;
import java.util.UUID;

/** Parses the UUIDs that the server gives to runs, plans, keys and matrices. */
public final class GeneratedIds {
    private GeneratedIds() {}

    /** Parses an id from a URL path. A malformed id gives 404, like any other id that does not exist. */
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
