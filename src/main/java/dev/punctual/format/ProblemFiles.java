package dev.punctual.format;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a problem in any format, which it tells from the content and not from the name. */
public final class ProblemFiles {
    static final int MAX_MEGABYTES = 128;

    /** The largest input, and the most that a zip may unpack to. */
    public static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private static final int SNIFFED_BYTES = 4096;

    private ProblemFiles() {}

    /** Reads JSON, a TRSP folder, a zip of either, or a VRPLIB or TSPTW file. */
    public static Problem read(Path input) {
        if (Files.isDirectory(input)) {
            return TrspTables.read(tablesIn(input)).toProblem();
        }
        byte[] bytes = bytes(input);
        if (Zip.holds(bytes) || looksLikeJson(bytes)) {
            return readDataset(bytes, Dataset.DEFAULT_ZONE).toProblem();
        }
        String text = Text.decode(bytes);
        if (VrplibFile.holds(text)) {
            return VrplibFile.read(text).toProblem();
        }
        if (TsptwFile.holds(text)) {
            return TsptwFile.read(text).toProblem();
        }
        throw new InvalidInputException(
                "",
                text.isBlank() ? "is empty" : "is not a JSON problem, a TRSP folder, a zip, or a VRPLIB or TSPTW file");
    }

    /** Reads JSON, or a zip of one JSON file or of TRSP tables. The default zone is for JSON that names none. */
    public static Dataset readDataset(byte[] bytes, ZoneId defaultZone) {
        checkSize(bytes.length);
        if (!Zip.holds(bytes)) {
            return ProblemJson.readDataset(Json.parse(bytes), defaultZone);
        }
        Map<String, byte[]> files = Zip.unpack(bytes);
        if (TrspTables.FILES.stream().anyMatch(files::containsKey)) {
            return TrspTables.read(files);
        }
        files.keySet().removeIf(name -> !name.endsWith(".json"));
        if (files.size() != 1) {
            throw new InvalidInputException(
                    "", "the zip must hold one JSON file, or " + String.join(", ", TrspTables.FILES));
        }
        return ProblemJson.readDataset(Json.parse(files.values().iterator().next()), defaultZone);
    }

    /** The content of a file or pipe, refused if it cannot be read or is too large. */
    public static byte[] bytes(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            checkSize(bytes.length);
            return bytes;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    static void checkSize(int bytes) {
        if (bytes > MAX_BYTES) {
            throw new InvalidInputException("", "is larger than the limit of " + MAX_MEGABYTES + " MiB");
        }
    }

    private static Map<String, byte[]> tablesIn(Path folder) {
        Map<String, byte[]> tables = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> {
                String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                if (TrspTables.FILES.contains(name)) {
                    tables.put(name, Faults.under(name, () -> bytes(file)));
                }
            });
        } catch (IOException failure) {
            throw unreadable(failure);
        }
        return tables;
    }

    private static boolean looksLikeJson(byte[] bytes) {
        String start = Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED_BYTES)));
        // Whatever comes before a bracket can only be white space, a byte-order mark or the padding of UTF-32.
        return start.matches("(?s)[^\\p{Graph}]*+[{\\[/].*");
    }

    private static InvalidInputException unreadable(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new InvalidInputException("", "there is no such file");
        }
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InvalidInputException("", "cannot be read: " + cause);
    }
}
