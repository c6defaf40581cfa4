package dev.punctual.format.upload;

import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.Upload;
import dev.punctual.model.Request;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Travel;
import dev.punctual.travel.address.Geocoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Short ways to read a table into a territory in Berlin that holds the requests in {@link #stored}. */
abstract class UploadTests {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    final Map<String, Request> stored = new HashMap<>();
    final Set<String> storedSkills = new HashSet<>();
    final Set<String> storedTypes = new HashSet<>();
    final List<Technician> storedTechnicians = new ArrayList<>();
    final List<TimeOff> storedTimeOff = new ArrayList<>();
    FileOptions options = FileOptions.in(BERLIN);
    Geocoder geocoder;

    Upload upload(String text) {
        return upload(text.getBytes(StandardCharsets.UTF_8));
    }

    /** An archive of tables, given as pairs of a file name and a text. */
    Upload files(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int at = 0; at < namesAndTexts.length; at += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[at]));
                zip.write(namesAndTexts[at + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return upload(bytes.toByteArray());
    }

    private Upload upload(byte[] bytes) {
        StoredRecords territory = new StoredRecords() {
            @Override
            public Map<String, Request> requests(Collection<String> ids) {
                return ids.stream().filter(stored::containsKey).collect(Collectors.toMap(id -> id, stored::get));
            }

            @Override
            public List<Technician> technicians() {
                return storedTechnicians;
            }

            @Override
            public List<TimeOff> timeOff(LocalDate first, LocalDate last) {
                return storedTimeOff;
            }

            @Override
            public Set<String> skills() {
                return storedSkills;
            }

            @Override
            public Set<String> serviceTypes() {
                return storedTypes;
            }
        };
        return ProblemFiles.read(bytes, options).joining(territory, () -> Optional.ofNullable(geocoder));
    }

    Dataset read(String text) {
        return accept(upload(text));
    }

    static Dataset accept(Upload upload) {
        return upload.accept(() -> Travel.DEFAULT, unchecked -> {});
    }

    Request request(String text) {
        return read(text).requests().get(0);
    }

    void store(String text) {
        read(text)
                .requests()
                .forEach(request -> stored.put(
                        request.id(),
                        request.toBuilder().status(Request.Status.OPEN).build()));
    }

    void use(Map<String, String> columns, TableMeaning meaning) {
        options = new FileOptions(BERLIN, null, null, null, columns, meaning);
    }

    /** A time in March 2027, such as {@code 15T08:00}. */
    static Instant march(String time) {
        return LocalDateTime.parse("2027-03-" + time).atZone(BERLIN).toInstant();
    }

    static Window window(String from, String to) {
        return new Window.Dated(march(from), march(to));
    }
}
