package dev.punctual.rest.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.ApiDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the OpenAPI document for tests, and validates JSON against its schemas. */
public final class OpenApi {
    public static final JsonNode DOCUMENT = ApiDescription.read();

    private OpenApi() {}

    /** Every endpoint in the document, such as {@code GET /health}. */
    public static List<String> endpoints() {
        List<String> endpoints = new ArrayList<>();
        DOCUMENT.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("responses")) {
                        endpoints.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    }
                }));
        return endpoints;
    }

    /** The least role that the document names for an endpoint; empty for an open one. */
    public static String role(String endpoint) {
        String[] parts = endpoint.split(" ", 2);
        return DOCUMENT.get("paths")
                .get(parts[1])
                .get(parts[0].toLowerCase(Locale.ROOT))
                .at("/security/0/key/0")
                .asText();
    }

    public static JsonNode schema(String name) {
        return DOCUMENT.at("/components/schemas/" + name);
    }

    /** The schema that the document gives for an answer with this status; missing if it gives none. */
    static JsonNode answer(String method, String path, int status) {
        return DOCUMENT.get("paths")
                .propertyStream()
                .filter(item ->
                        path.replaceAll("\\?.*", "").matches(item.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow()
                .getValue()
                .at("/" + method.toLowerCase(Locale.ROOT) + "/responses/" + status
                        + "/content/application~1json/schema");
    }

    /** Stricter than JSON Schema, in that a field that the document does not describe is a fault. */
    public static List<String> faults(JsonNode value, JsonNode stated, String path) {
        JsonNode schema = resolve(stated);
        if (schema.has("oneOf")) {
            boolean fits = schema.get("oneOf")
                    .valueStream()
                    .anyMatch(choice -> faults(value, choice, path).isEmpty());
            return fits ? List.of() : List.of(path + " fits no choice");
        }
        if (!hasType(value, schema.path("type").toString())
                || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            return List.of(path + " is not described: " + value);
        }
        List<String> faults = new ArrayList<>();
        schema.path("required")
                .valueStream()
                .filter(name -> !value.has(name.asText()))
                .forEach(name -> faults.add(path + " lacks " + name));
        if (value.isArray()) {
            value.forEach(element -> faults.addAll(faults(element, schema.path("items"), path + "[]")));
        }
        value.forEachEntry((name, field) -> faults.addAll(faults(
                field,
                schema.path("properties").has(name)
                        ? schema.get("properties").get(name)
                        : schema.path("additionalProperties"),
                path + "." + name)));
        return faults;
    }

    private static boolean hasType(JsonNode value, String types) {
        return types.contains(value.getNodeType().name().toLowerCase(Locale.ROOT))
                || (value.isIntegralNumber() && types.contains("integer"));
    }

    private static JsonNode resolve(JsonNode schema) {
        if (schema.has("$ref")) {
            return resolve(DOCUMENT.at(schema.get("$ref").asText().substring(1)));
        }
        if (!schema.has("allOf")) {
            return schema;
        }
        ObjectNode merged = new JsonBuilder().put("type", "object").build();
        for (JsonNode part : schema.get("allOf")) {
            merged.withObjectProperty("properties")
                    .setAll((ObjectNode) resolve(part).get("properties"));
            resolve(part).path("required").forEach(merged.withArrayProperty("required")::add);
        }
        return merged;
    }
}
