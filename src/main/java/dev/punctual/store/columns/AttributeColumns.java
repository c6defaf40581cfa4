package dev.punctual.store.columns;

import jakarta.persistence.Embeddable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's own text fields as two arrays, in which each name has its text at the same index. */
@Embeddable
@SuppressWarnings("ArrayRecordComponent")
public record AttributeColumns(String[] names, String[] texts) {
    public static @Nullable AttributeColumns of(Map<String, String> attributes) {
        return attributes.isEmpty()
                ? null
                : new AttributeColumns(
                        attributes.keySet().toArray(String[]::new),
                        attributes.values().toArray(String[]::new));
    }

    public static Map<String, String> toModel(@Nullable AttributeColumns columns) {
        Map<String, String> attributes = new HashMap<>();
        for (int index = 0; columns != null && index < columns.names.length; index++) {
            attributes.put(columns.names[index], columns.texts[index]);
        }
        return attributes;
    }
}
