package dev.punctual.fields;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.format.Dataset;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.ProblemJson;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.travel.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Records that between them have every field set. They are those of {@code every-field.json}. A plain field that the file lacks
 * is given a value here, so only a field with parts of its own has to be added to the file.
 */
public final class FullRecords {
    private static final Location SOMEWHERE = Location.named("somewhere");

    private static final Map<Class<?>, Record> BLANKS = Map.of(
            Request.class,
            Request.builder("blank", SOMEWHERE).build(),
            Shift.class,
            Shift.builder("blank", "blank", Instant.EPOCH, Instant.EPOCH.plusSeconds(1), SOMEWHERE)
                    .build(),
            Technician.class,
            Technician.of("blank"),
            ServiceType.class,
            new ServiceType("blank", null, Map.of(), null, Map.of()),
            Completion.class,
            new Completion("blank", null, null, null, null, 1),
            Options.class,
            Options.NONE);

    private static final Map<String, Object> PLAIN_VALUES = Map.of(
            "java.lang.String",
            "some text",
            "boolean",
            true,
            "java.lang.Boolean",
            true,
            "int",
            3,
            "java.lang.Integer",
            3,
            "double",
            0.25,
            "java.lang.Double",
            0.25,
            "java.time.LocalDate",
            LocalDate.of(2027, 1, 13),
            "java.time.Instant",
            Instant.parse("2027-01-13T12:00:00Z"),
            "java.util.Map<java.lang.String, java.lang.String>",
            Map.of("colour", "red"));

    public static final Dataset DATA = load();

    private FullRecords() {}

    public static byte[] json() {
        return Json.compact(ProblemJson.write(DATA));
    }

    private static Dataset load() {
        try (InputStream file = FullRecords.class.getResourceAsStream("/dev/punctual/format/every-field.json")) {
            Dataset data = ProblemFiles.readDataset(file.readAllBytes(), ZoneOffset.UTC);
            return new Dataset(
                    data.timeZone(),
                    data.skills(),
                    filled(data.technicians()),
                    filled(data.shifts()),
                    filled(data.serviceTypes()),
                    filled(data.requests()),
                    filled(data.completions()),
                    data.scenarios(),
                    data.travel(),
                    filled(List.of(data.options())).get(0));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Sets on the last record each field that none of them has. */
    private static <R extends Record> List<R> filled(List<R> stated) {
        List<R> records = new ArrayList<>(stated);
        int last = records.size() - 1;
        Record blank = BLANKS.get(records.get(last).getClass());
        for (RecordComponent field : blank.getClass().getRecordComponents()) {
            String name = field.getName();
            if (records.stream()
                    .noneMatch(record -> Records.differences(record, blank).contains(name))) {
                Object value = PLAIN_VALUES.get(field.getGenericType().getTypeName());
                assertThat(value)
                        .as("a value for %s, which every-field.json must give", field)
                        .isNotNull();
                records.set(
                        last,
                        Records.with(records.get(last), name, value)
                                .orElseThrow(() ->
                                        new AssertionError("Give " + field + " a valid value in every-field.json.")));
            }
        }
        return records;
    }

    /** Two records that differ in only one field. */
    record Pair<R>(R one, R other) {}

    /** One of the records, and a valid copy with another value in this field. */
    static <R extends Record> Pair<R> differingIn(String field, List<R> records) {
        for (R record : records) {
            Object value = Records.get(record, field);
            for (Object other : Arrays.asList(nearby(value), Records.get(BLANKS.get(record.getClass()), field))) {
                Optional<R> changed =
                        Objects.equals(other, value) ? Optional.empty() : Records.with(record, field, other);
                if (changed.isPresent()) {
                    return new Pair<>(record, changed.get());
                }
            }
        }
        throw new AssertionError("No sample allows another " + field + ".");
    }

    private static Object nearby(Object value) {
        if (value instanceof LocalDate date) {
            return date.plusDays(1);
        }
        return value instanceof Instant time ? time.plusSeconds(60) : value;
    }
}
