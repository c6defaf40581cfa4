package dev.punctual.fields;

import dev.punctual.input.InvalidInputException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and changes the fields of any record by reflection, so that a test also covers fields that are added later. */
public final class Records {
    private Records() {}

    public static List<String> fields(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    static Object get(Record record, String field) {
        try {
            return record.getClass().getMethod(field).invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(field, failure);
        }
    }

    /** A copy with one field changed. Empty if the record refuses that value. */
    @SuppressWarnings("unchecked")
    static <R extends Record> Optional<R> with(R record, String field, Object value) {
        Class<?> type = record.getClass();
        Object[] values = fields(type).stream()
                .map(name -> name.equals(field) ? value : get(record, name))
                .toArray();
        Class<?>[] types = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return Optional.of((R) type.getConstructor(types).newInstance(values));
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof InvalidInputException) {
                return Optional.empty();
            }
            throw new LinkageError(field, failure);
        }
    }

    /** The names of the fields in which two records differ. */
    static List<String> differences(Record one, Record other) {
        return fields(one.getClass()).stream()
                .filter(field -> !Objects.equals(get(one, field), get(other, field)))
                .toList();
    }
}
