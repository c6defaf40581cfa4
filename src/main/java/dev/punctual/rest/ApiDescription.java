package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.punctual.format.field.RecordFields;
import dev.punctual.format.field.RequestFields;
import dev.punctual.format.field.ShiftFields;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The OpenAPI document: {@code openapi.yaml}, with the fields of requests and shifts taken from their declarations. */
public final class ApiDescription {
    private ApiDescription() {}

    public static JsonNode read() {
        try (InputStream yaml = ApiDescription.class.getResourceAsStream("openapi.yaml")) {
            JsonNode document = new YAMLMapper().readTree(yaml);
            addFields(document, "Request", RequestFields.ALL);
            addFields(document, "Shift", ShiftFields.ALL);
            return document;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void addFields(JsonNode document, String schemaName, RecordFields<?, ?> fields) {
        ObjectNode schema = document.withObject("/components/schemas/" + schemaName);
        schema.set("properties", fields.schemaProperties().setAll(schema.withObjectProperty("properties")));
    }
}
