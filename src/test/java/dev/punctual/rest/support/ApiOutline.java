package dev.punctual.rest.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The OpenAPI document as lines, each of which is one thing that a client may rely on. */
public final class ApiOutline {
    private ApiOutline() {}

    public static Stream<String> lines() {
        Stream<String> schemas = OpenApi.DOCUMENT
                .at("/components/schemas")
                .propertyStream()
                .flatMap(each -> schema(each.getKey(), each.getValue()));
        return Stream.concat(OpenApi.endpoints().stream().flatMap(ApiOutline::endpoint), schemas);
    }

    private static Stream<String> endpoint(String endpoint) {
        String[] parts = endpoint.split(" ", 2);
        JsonNode operation = OpenApi.DOCUMENT.get("paths").get(parts[1]).get(parts[0].toLowerCase(Locale.ROOT));
        Stream<String> parameters = operation
                .path("parameters")
                .valueStream()
                .map(each -> each.has("$ref")
                        ? OpenApi.DOCUMENT.at(each.get("$ref").asText().substring(1))
                        : each)
                .flatMap(each -> schema(
                        endpoint + " " + each.get("in").asText() + " "
                                + each.get("name").asText(),
                        each.get("schema")));
        Stream<String> answers = operation
                .get("responses")
                .propertyStream()
                .filter(each -> !each.getKey().equals("default"))
                .flatMap(each -> Stream.concat(
                        Stream.of(endpoint + " " + each.getKey()),
                        content(endpoint + " " + each.getKey(), each.getValue())));
        return Stream.of(
                        Stream.of(endpoint + " role " + OpenApi.role(endpoint)),
                        parameters,
                        content(endpoint + " body", operation.path("requestBody")),
                        answers)
                .flatMap(lines -> lines)
                .map(String::strip);
    }

    private static Stream<String> content(String name, JsonNode message) {
        return message.path("content")
                .propertyStream()
                .flatMap(each ->
                        schema(name + " " + each.getKey(), each.getValue().path("schema")));
    }

    /** A field's line says whether it is required, so a change either way shows. */
    private static Stream<String> schema(String name, JsonNode schema) {
        Stream<String> own = Stream.of("type", "$ref", "default")
                .filter(schema::has)
                .map(key -> name
                        + (key.equals("default") ? " default " : " ")
                        + schema.get(key).toString().replaceAll("\"|#/components/schemas/", ""));
        Stream<String> values = schema.path("enum").valueStream().map(value -> name + " = " + value.asText());
        Stream<String> parts = Stream.of("oneOf", "allOf")
                .flatMap(key -> schema.path(key).valueStream())
                .flatMap(part -> schema(name, part));
        Stream<String> elements = Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .flatMap(key -> schema(name + "[]", schema.get(key)));
        Set<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        Stream<String> fields = schema.path("properties")
                .propertyStream()
                .flatMap(field -> schema(
                        name + "." + field.getKey() + (required.contains(field.getKey()) ? "" : "?"),
                        field.getValue()));
        return Stream.of(own, values, parts, elements, fields).flatMap(lines -> lines);
    }
}
