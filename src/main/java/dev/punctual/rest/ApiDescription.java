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
            addShiftTerms(document.withObject("/components/schemas/RosterHours/properties"));
            return document;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Adds the optional fields of a shift to a roster's hours, except for absences, which cannot repeat. */
    private static void addShiftTerms(ObjectNode properties) {
        ObjectNode ofShift = ShiftFields.ALL.schemaProperties();
        ShiftFields.ALL.fields().stream()
                .filter(field -> field.setter() != null && !field.name().equals("absences"))
                .forEach(field -> properties.set(field.name(), ofShift.get(field.name())));
    }

    private static void addFields(JsonNode document, String schemaName, RecordFields<?, ?> fields) {
        ObjectNode schema = document.withObject("/components/schemas/" + schemaName);
        schema.set("properties", fields.schemaProperties().setAll(schema.withObjectProperty("properties")));
    }
}
