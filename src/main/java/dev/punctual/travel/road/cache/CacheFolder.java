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

/**
 * File helpers for a cache folder in which several threads, processes and nodes may want to make the same file at once.
 */
public final class CacheFolder {
    private static final long NANOS_BETWEEN_TRIES = 500_000_000;

    /**
     * The lock files that this process holds. A file lock belongs to the whole process, so its threads must take turns
     * here before they touch the file.
     */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private CacheFolder() {}

    /** Work that is done while a lock is held. */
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

    /** Deletes a file, or a folder with everything in it. */
    public static void delete(Path path) throws IOException {
        for (Path inner : list(path, name -> true)) {
            delete(inner);
        }
        Files.deleteIfExists(path);
    }

    /** Returns a short hash of the text that can be used in a file's name. */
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
