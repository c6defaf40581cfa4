package dev.punctual.format;

import dev.punctual.input.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unpacks a zip in memory, counting the bytes that really come out and not those that it declares. */
final class Zip {
    private static final int MAX_ENTRIES = 1000;

    private Zip() {}

    static boolean holds(byte[] bytes) {
        return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < ' ';
    }

    /** The CSV and JSON files by their names in lower case, whichever folder they are in. */
    static Map<String, byte[]> unpack(byte[] bytes) {
        Map<String, byte[]> files = new TreeMap<>();
        int room = ProblemFiles.MAX_BYTES;
        int entries = 0;
        // Latin-1 takes any name; those marked as UTF-8 are still read as such.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || ++entries > MAX_ENTRIES) {
                    throw new InvalidInputException(
                            "",
                            "the zip unpacks to more than " + ProblemFiles.MAX_MEGABYTES + " MiB or " + MAX_ENTRIES
                                    + " files");
                }
                String name = fileName(entry);
                boolean wanted = !name.startsWith(".") && (name.endsWith(".csv") || name.endsWith(".json"));
                if (wanted && files.put(name, content) != null) {
                    throw new InvalidInputException(
                            "", "the zip holds " + Faults.quote(name) + " twice; zip one problem at a time");
                }
            }
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | IllegalArgumentException damaged) {
            throw new InvalidInputException("", "the zip is damaged, cut short or encrypted");
        }
        return files;
    }

    private static String fileName(ZipEntry entry) {
        String path = entry.getName().replace('\\', '/');
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
