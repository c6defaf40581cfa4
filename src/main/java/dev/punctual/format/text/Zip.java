package dev.punctual.format.text;

import dev.punctual.format.ProblemFiles;
import dev.punctual.input.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Unpacks the zips of one upload in memory, within a size limit. The limit applies to the bytes that really come out,
 * because the sizes that a zip declares can be false.
 */
public final class Zip {
    private static final int MAX_ENTRIES = 1000;
    private static final Pattern WANTED = Pattern.compile("[^.~].*\\.(csv|tsv|txt|json|xlsx|xlsm|xls|ods)");

    /** How many more bytes may be unpacked. A zip shares this with the workbooks in it, which are zips themselves. */
    private long bytesLeft = ProblemFiles.MAX_BYTES;

    public static boolean holds(byte[] bytes) {
        return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < ' ';
    }

    public static boolean isWanted(String fileName) {
        return WANTED.matcher(fileName.toLowerCase(Locale.ROOT)).matches();
    }

    /** Whether the zip is an xlsx workbook. If so, it has been checked against the limits. */
    public boolean admitsAsWorkbook(byte[] bytes) {
        return open(bytes, zip -> {
            if (zip.getEntry("[Content_Types].xml") == null) {
                return false;
            }
            for (ZipArchiveEntry entry : entries(zip)) {
                unpack(zip, entry, OutputStream.nullOutputStream());
            }
            return true;
        });
    }

    /** The files that may hold data, by their names in lower case, whichever folder they are in. */
    public Map<String, byte[]> unpack(byte[] bytes) {
        return open(bytes, zip -> {
            Map<String, byte[]> files = new TreeMap<>();
            for (ZipArchiveEntry entry : entries(zip)) {
                String path = entry.getName().replace('\\', '/');
                String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
                if (isWanted(name)) {
                    ByteArrayOutputStream content = new ByteArrayOutputStream((int) Math.max(0, entry.getSize()));
                    unpack(zip, entry, content);
                    if (files.put(name, content.toByteArray()) != null) {
                        throw new InvalidInputException(
                                "", "holds " + FaultCollector.quote(name) + " twice; zip one problem at a time");
                    }
                }
            }
            return files;
        });
    }

    private List<ZipArchiveEntry> entries(ZipFile zip) {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        double declared = entries.stream()
                .mapToDouble(entry -> Math.max(0, entry.getSize()))
                .sum();
        if (entries.size() > MAX_ENTRIES || declared > bytesLeft) {
            throw tooLarge();
        }
        return entries;
    }

    private void unpack(ZipFile zip, ZipArchiveEntry entry, OutputStream content) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream stream = zip.getInputStream(entry)) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                bytesLeft -= count;
                if (bytesLeft < 0) {
                    throw tooLarge();
                }
                checksum.update(buffer, 0, count);
                content.write(buffer, 0, count);
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum");
        }
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException(
                "", "unpacks to more than " + ProblemFiles.MAX_MEGABYTES + " MiB or " + MAX_ENTRIES + " files");
    }

    /** Opens a zip with the reader that the workbook library uses, so that both see the same entries. */
    private static <T> T open(byte[] bytes, Reading<T> reading) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            return reading.from(zip);
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | LinkageError damaged) {
            // A compression method whose library is absent shows as a linkage error.
            throw new InvalidInputException("", "is a zip or workbook that is damaged, cut short or encrypted");
        }
    }

    private interface Reading<T> {
        T from(ZipFile zip) throws IOException;
    }
}
