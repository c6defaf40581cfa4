package dev.punctual.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.benchmark.TrspTables;
import dev.punctual.format.benchmark.TsptwFile;
import dev.punctual.format.benchmark.VrplibFile;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.CompletionJson;
import dev.punctual.format.json.record.ScenarioJson;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.sheet.Sheets;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.table.UploadTables;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.format.text.Zip;
import dev.punctual.format.upload.JsonExtras;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.travel.Travel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The entry point for reading input: JSON, CSV, xlsx workbooks, zips or folders of these, and benchmark files.
 *
 * <p>The command line, the REST import and library users hand over a path or bytes. This class recognises the format
 * from the content, unpacks a zip, and passes each part to its reader. Inside a zip or a folder, file names also help
 * to tell what each part is.
 *
 * <p>The result is an {@link Upload}, which holds the records and the faults found in table rows. The caller finishes
 * with {@link Upload#toProblem} to get a whole problem, or with {@link Upload#accept} to check the records against
 * stored ones. {@link #read(Path)} does both steps at once.
 */
@PublicApi
public final class ProblemFiles {
    @Internal
    public static final int MAX_MEGABYTES = 128;

    /** The largest input, and the most that a zip may unpack to. */
    public static final int MAX_BYTES = MAX_MEGABYTES << 20;

    /** How much of the start of a file is looked at to decide whether it is JSON. */
    private static final int SNIFFED_BYTES = 4096;

    private ProblemFiles() {}

    /** Reads a whole problem, with local times in UTC unless it names a zone. */
    public static Problem read(Path input) {
        return read(input, FileOptions.DEFAULT).toProblem(Options.NONE);
    }

    /** Reads a folder of tables, a VRPLIB or TSPTW file, or whatever {@link #read(byte[], FileOptions)} does. */
    public static Upload read(Path input, FileOptions options) {
        if (Files.isDirectory(input)) {
            return read(filesIn(input), new Zip(), options, json -> {});
        }
        byte[] bytes = bytes(input);
        if (!Zip.holds(bytes) && !looksLikeJson(bytes)) {
            String text = TextDecoding.decode(bytes);
            if (VrplibFile.holds(text)) {
                return Upload.of(Dataset.of(VrplibFile.read(text).toProblem()));
            }
            if (TsptwFile.holds(text)) {
                return Upload.of(Dataset.of(TsptwFile.read(text).toProblem()));
            }
        }
        return read(bytes, options);
    }

    /** Reads JSON, CSV, a workbook, or a zip of these or of a TRSP instance. */
    public static Upload read(byte[] bytes, FileOptions options) {
        return read(bytes, options, json -> {});
    }

    /**
     * Works like {@link #read(byte[], FileOptions)}, but lets the caller edit the parsed tree of a JSON file before its
     * records are read. This works in any encoding, and for a JSON file inside a zip.
     */
    public static Upload read(byte[] bytes, FileOptions options, Consumer<JsonNode> edit) {
        checkSize(bytes.length);
        if (Zip.holds(bytes) && !new Zip().admitsAsWorkbook(bytes)) {
            Zip zip = new Zip();
            return read(zip.unpack(bytes), zip, options, edit);
        }
        if (looksLikeJson(bytes)) {
            UploadContents contents = new UploadContents();
            return new Upload(readJson(bytes, options, edit, contents), contents, options.timeZone());
        }
        return readTables(Map.of("", bytes), Dataset.EMPTY, new Zip(), options, new UploadContents());
    }

    /**
     * Reads a file's records without checking them against each other. The default zone applies if the file names none.
     */
    public static Dataset readDataset(byte[] bytes, ZoneId defaultZone) {
        return read(bytes, FileOptions.in(defaultZone)).accept(() -> Travel.DEFAULT, data -> {});
    }

    /**
     * Reads a JSON file. If the options say that it holds completions, it may also be a single completion or a bare
     * array of them. If they say that it holds scenarios, it may be a bare array.
     */
    private static Dataset readJson(
            byte[] bytes, FileOptions options, Consumer<JsonNode> edit, UploadContents contents) {
        JsonNode json = Json.parse(bytes);
        edit.accept(json);
        ZoneId zone = options.timeZone();
        if (options.table() == FileOptions.TableKind.COMPLETIONS && !json.has("completions")) {
            return Dataset.ofCompletions(
                    json.isArray() ? CompletionJson.readAll(json, zone) : List.of(CompletionJson.read(json, zone)));
        }
        if (options.table() == FileOptions.TableKind.SCENARIOS && json.isArray()) {
            return Dataset.ofScenarios(JsonValues.list(scenario -> ScenarioJson.read(scenario, null))
                    .apply(json));
        }
        JsonExtras.takeFrom(json, zone, contents);
        return ProblemJson.readDataset(json, zone);
    }

    private static Upload read(Map<String, byte[]> files, Zip zip, FileOptions options, Consumer<JsonNode> edit) {
        if (TrspTables.FILES.stream().filter(files::containsKey).count() > 1) {
            return Upload.of(TrspTables.read(files));
        }
        List<String> jsonNames =
                files.keySet().stream().filter(name -> name.endsWith(".json")).toList();
        if (jsonNames.size() > 1 || files.isEmpty()) {
            throw new InvalidInputException("", "must hold CSV files or xlsx workbooks, and at most one JSON file");
        }
        UploadContents contents = new UploadContents();
        Dataset json = jsonNames.isEmpty()
                ? Dataset.EMPTY
                : readJson(Objects.requireNonNull(files.remove(jsonNames.get(0))), options, edit, contents);
        ZoneId zone = Objects.requireNonNullElse(json.timeZone(), options.timeZone());
        return readTables(
                files,
                json,
                zip,
                new FileOptions(
                        zone,
                        options.dateOrder(),
                        options.decimalMark(),
                        options.table(),
                        options.columns(),
                        options.meaning()),
                contents);
    }

    private static Upload readTables(
            Map<String, byte[]> files, Dataset json, Zip zip, FileOptions options, UploadContents contents) {
        List<Sheet> sheets = new ArrayList<>();
        files.forEach((file, bytes) -> {
            String name = FaultCollector.printable(file);
            contents.faults.attempt(name, () -> sheets.addAll(Sheets.of(name, bytes, zip, contents.warnings::add)));
        });
        contents.incomplete = !contents.faults.isEmpty();
        UploadTables.read(sheets, options, contents, json.equals(Dataset.EMPTY));
        return new Upload(json, contents, options.timeZone());
    }

    /** Reads the content of a file or pipe, and refuses one that cannot be read or is too large. */
    public static byte[] bytes(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            // A file's size is known before reading. A pipe's is not, so the size is checked again afterwards.
            checkSize(Files.size(file));
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            checkSize(bytes.length);
            return bytes;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InvalidInputException("", "is larger than the limit of " + MAX_MEGABYTES + " MiB");
        }
    }

    /**
     * Reads the data files of a folder. The only JSON file read is problem.json, because plans are often saved in the
     * same folder as their tables.
     */
    private static Map<String, byte[]> filesIn(Path folder) {
        Map<String, byte[]> found = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(Files::isRegularFile).forEach(file -> {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                if (name.endsWith(".json") ? name.equals("problem.json") : Zip.isWanted(name)) {
                    found.put(name, FaultCollector.under(name, () -> bytes(file)));
                    checkSize(found.values().stream()
                            .mapToInt(content -> content.length)
                            .sum());
                }
            });
        } catch (IOException failure) {
            throw unreadable(failure);
        }
        return found;
    }

    private static boolean looksLikeJson(byte[] bytes) {
        String start = TextDecoding.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED_BYTES)));
        // Whatever comes before a bracket can only be white space, a byte-order mark or the padding of UTF-32.
        return start.matches("(?s)[^\\p{Graph}]*+([{/]|\\[(?!\\p{L})).*");
    }

    private static InvalidInputException unreadable(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new InvalidInputException("", "there is no such file");
        }
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InvalidInputException("", "cannot be read: " + cause);
    }
}
