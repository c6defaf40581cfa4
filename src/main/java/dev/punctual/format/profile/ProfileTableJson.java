package dev.punctual.format.profile;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.FileOptions;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.record.CompletionTable;
import dev.punctual.format.table.record.RequestTable;
import dev.punctual.format.text.Spelling;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads one entry of a profile's {@code tables}. */
public final class ProfileTableJson {
    private static final Map<String, FileOptions.TableKind> KINDS =
            Map.of("requests", FileOptions.TableKind.REQUESTS, "completions", FileOptions.TableKind.COMPLETIONS);

    private static final Map<String, Double> UNITS = Map.of("minutes", 1.0, "hours", 60.0);

    private static final Function<JsonNode, List<String>> KEYS =
            JsonValues.list(title -> ProfileTable.key(JsonValues.text(title)));

    private ProfileTableJson() {}

    public static ProfileTable read(JsonNode node, String profileId) {
        return JsonFields.read(node, fields -> {
            FileOptions.TableKind kind =
                    fields.required("table", name -> JsonValues.choice(name, KINDS), FileOptions.TableKind.REQUESTS);
            List<Set<String>> marks = fields.list("recognise", group -> Set.copyOf(KEYS.apply(group)));
            if (marks.isEmpty()) {
                fields.fail("recognise", "needs at least one group of titles");
            }
            Map<String, List<String>> columns = fields.map("columns", KEYS);
            TableLayout layout = kind == FileOptions.TableKind.REQUESTS ? RequestTable.LAYOUT : CompletionTable.LAYOUT;
            columns.keySet().stream()
                    .filter(column -> !layout.columns().contains(column) && !TableLayout.isAttribute(column))
                    .forEach(column -> fields.fail(
                            "columns." + column, "is not a column; " + Spelling.hint(column, layout.columns())));
            return new ProfileTable(
                    profileId,
                    kind,
                    marks,
                    Set.copyOf(fields.optional("unless", KEYS, List.of())),
                    Set.copyOf(fields.optional("recogniseUpdate", KEYS, List.of())),
                    columns,
                    Set.copyOf(fields.optional("ignore", KEYS, List.of())),
                    byKey(fields.map("statuses", JsonValues.constant(Request.Status.class))),
                    fields.optional("statusCodes", JsonValues::bool, false),
                    byKey(fields.map("priorities", JsonValues::integer)),
                    fields.optional("defaultUnit", name -> JsonValues.choice(name, UNITS)),
                    Set.copyOf(fields.list("zeroMeansEmpty", JsonValues::text)),
                    fields.optional("skipRows", ProfileTableJson::pattern),
                    fields.optional("footerAfterBlankRow", JsonValues::bool, false));
        });
    }

    private static <V> Map<String, V> byKey(Map<String, V> byWord) {
        Map<String, V> byKey = new HashMap<>();
        byWord.forEach((word, value) -> byKey.put(ProfileTable.key(word), value));
        return byKey;
    }

    private static Pattern pattern(JsonNode node) {
        try {
            return Pattern.compile(JsonValues.text(node));
        } catch (PatternSyntaxException malformed) {
            throw new InvalidInputException("", "is not a regular expression: " + malformed.getDescription());
        }
    }
}
