package dev.punctual.model;

import java.lang.reflect.RecordComponent;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Writes a record as text without its address and attributes. Libraries quote records in the messages of their
 * exceptions, and those messages are logged.
 */
final class LoggableText {
    private static final Set<String> LEFT_OUT = Set.of("address", "attributes");

    private LoggableText() {}

    static String of(Record record) {
        StringJoiner text = new StringJoiner(", ", record.getClass().getSimpleName() + "[", "]");
        for (RecordComponent field : record.getClass().getRecordComponents()) {
            if (!LEFT_OUT.contains(field.getName())) {
                try {
                    text.add(field.getName() + "=" + field.getAccessor().invoke(record));
                } catch (ReflectiveOperationException impossible) {
                    throw new LinkageError(field.getName(), impossible);
                }
            }
        }
        return text.toString();
    }
}
