package dev.punctual.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.punctual.format.FileOptions;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.text.Pairs;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.schedule.DayRange;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The query string of the current request. An unknown parameter is refused, just as an unknown JSON field is. */
@RequestScoped
public class QueryParameters {
    private static final int DEFAULT_LIMIT = 1000;

    @Inject
    HttpServletRequest request;

    /** Reads the parameters as the text fields of an object. */
    public <T> T read(Function<JsonFields, T> reader) {
        return JsonFields.read(parameters(), reader);
    }

    public <F> PageRequest<F> paged(Function<JsonFields, F> filter) {
        return read(fields -> {
            // Mark these as known now. Otherwise an error in the filter would have them reported as unknown too.
            fields.has("cursor");
            fields.has("limit");
            return new PageRequest<>(filter.apply(fields), page(fields));
        });
    }

    public boolean isDryRun() {
        return parameters().path("dryRun").asText().equals("true");
    }

    private JsonNode parameters() {
        JsonBuilder parameters = new JsonBuilder();
        // Parse the query string here. The servlet's getParameter would consume a body that curl labels as a form.
        for (String pair : Objects.toString(request.getQueryString(), "").split("&", 0)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                parameters.put(decode(parts[0]), parts.length == 1 ? "true" : decode(parts[1]));
            }
        }
        return parameters.build();
    }

    private static String decode(String text) {
        String decoded;
        try {
            decoded = URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException("", "has a query string that is not percent-encoded");
        }
        new Checks()
                .that(decoded.indexOf('\0') < 0, "", "has a query string with a null character")
                .throwIfAny();
        return decoded;
    }

    public static boolean flag(JsonNode text) {
        new Checks()
                .that(text.asText().matches("true|false"), "", "must be true or false")
                .throwIfAny();
        return text.asText().equals("true");
    }

    /**
     * Reads a parameter that lists enum constants with commas between them. If it is absent, all constants are meant.
     */
    public static <E extends Enum<E>> Set<E> constants(JsonFields fields, String name, Class<E> type) {
        return fields.optional(
                name,
                text -> Arrays.stream(text.asText().split(",", -1))
                        .map(TextNode::valueOf)
                        .map(JsonValues.constant(type))
                        .collect(Collectors.toSet()),
                EnumSet.allOf(type));
    }

    public static DayRange days(JsonFields fields) {
        return new DayRange(
                fields.optional("from", JsonValues::date, DayRange.ALL.from()),
                fields.optional("to", JsonValues::date, DayRange.ALL.to()));
    }

    public static Page.Wanted page(JsonFields fields) {
        return new Page.Wanted(
                fields.optional("cursor", QueryParameters::readCursor, ""),
                fields.optional("limit", QueryParameters::count, DEFAULT_LIMIT));
    }

    public static int count(JsonNode text) {
        new Checks()
                .that(text.asText().matches("\\d{1,9}"), "", "must be a whole number")
                .throwIfAny();
        return Integer.parseInt(text.asText());
    }

    public static String cursor(String sortKey) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(sortKey.getBytes(StandardCharsets.UTF_8));
    }

    private static String readCursor(JsonNode text) {
        try {
            String sortKey = new String(Base64.getUrlDecoder().decode(text.asText()), StandardCharsets.UTF_8);
            new Checks().text("", sortKey).throwIfAny();
            return sortKey;
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException("", "must be the nextCursor of an earlier answer");
        }
    }

    /**
     * Reads the parameters that say how to read a file. The time zone is {@code zone}, unless the caller names another.
     */
    public static FileOptions fileOptions(JsonFields fields, ZoneId zone, FileOptions.@Nullable TableKind table) {
        return new FileOptions(
                fields.optional("timeZone", JsonValues::zone, zone),
                fields.optional("dateOrder", JsonValues.constant(FileOptions.DateOrder.class)),
                fields.optional("decimalMark", JsonValues.constant(FileOptions.DecimalMark.class)),
                table != null ? table : fields.optional("table", JsonValues.constant(FileOptions.TableKind.class)),
                fields.optional("columns", text -> FileOptions.parseColumns(text.asText()), Map.of()),
                new TableMeaning(
                        fields.optional("profile", JsonValues::text),
                        fields.optional("statuses", text -> Pairs.statuses(text.asText()), Map.of()),
                        fields.optional("priorities", text -> Pairs.priorities(text.asText()), Map.of()),
                        fields.optional("slots", text -> Pairs.slots(text.asText()), Map.of()),
                        fields.optional("partial", QueryParameters::flag, false),
                        List.of()));
    }
}
