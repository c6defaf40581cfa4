package dev.punctual.travel.road.cache;

import dev.punctual.travel.road.RoadWork;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Files that several threads, processes and nodes may want to make at once. */
public final class CacheFolder {
    private static final long NANOS_BETWEEN_TRIES = 500_000_000;

    /** A file's lock is the whole process's, so threads must take turns before they touch it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private CacheFolder() {}

    interface Making<T> {
        T make() throws IOException;
    }

    static <T> T locked(Path lockFile, RoadWork work, Making<T> making) throws IOException {
        Path key = lockFile.toAbsolutePath().normalize();
        while (!HELD.add(key)) {
            waitTurn(work);
        }
        try (FileChannel channel = FileChannel.open(key, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            while (channel.tryLock() == null) {
                waitTurn(work);
            }
            return making.make();
        } finally {
            HELD.remove(key);
        }
    }

    private static void waitTurn(RoadWork work) {
        work.stage("Waiting for another import of the map");
        work.checkCancelled();
        LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
    }

    public static List<Path> list(Path folder, Predicate<String> named) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> named.test(String.valueOf(file.getFileName())))
                    .sorted()
                    .toList();
        }
    }

    /** A file, or a folder with all in it. */
    public static void delete(Path path) throws IOException {
        for (Path inner : list(path, name -> true)) {
            delete(inner);
        }
        Files.deleteIfExists(path);
    }

    /** Short, and fit for a file's name. */
    public static String digest(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 8);
    }

    static String digest(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
            content.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
