package dev.punctual.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The folder that holds the launcher's database, server files and secrets. A lock keeps a second launcher out. */
public final class Home implements AutoCloseable {
    private final Path folder;
    private final FileChannel lock;

    public Home(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder.toAbsolutePath().normalize());
        lock = FileChannel.open(this.folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new LaunchException("Punctual is already running from " + this.folder
                    + ", and its port is in use. Stop it, or set another PUNCTUAL_HOME and PUNCTUAL_PORT.");
        }
    }

    public Path folder() {
        return folder;
    }

    /** A random secret, made on first use and kept in a file that only its owner can read. */
    String secret(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            // A temporary file is created readable by its owner only, and keeps that permission when it is moved.
            Path draft = Files.createTempFile(folder, name, null);
            Files.writeString(draft, HexFormat.of().formatHex(random) + "\n", StandardOpenOption.SYNC);
            Files.move(draft, file);
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
