package dev.punctual.travel.address.nominatim;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.punctual.travel.address.support.AtomicFile;
import dev.punctual.travel.road.cache.CacheFolder;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Keeps each answer of a server in a file that is named by a digest. No fault of the disk is an error here. */
public final class AnswerCache {
    private static final Logger LOG = System.getLogger(AnswerCache.class.getName());
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Houses do not move, but maps are corrected. */
    private static final Duration LIFE_OF_A_HIT = Duration.ofDays(90);

    /** A missing address may soon be added to the map. */
    private static final Duration LIFE_OF_A_MISS = Duration.ofDays(7);

    private static final Duration BETWEEN_SWEEPS = Duration.ofDays(1);

    private final Path folder;
    private final URI server;

    public AnswerCache(Path cacheFolder, URI server) {
        folder = cacheFolder.resolve("nominatim");
        this.server = server;
    }

    /** Returns null if the answer is missing, too old or damaged. */
    public @Nullable JsonNode get(String query) {
        Path file = file(query);
        try {
            JsonNode answer = JSON.readTree(Files.readAllBytes(file));
            return SearchResults.isWellFormed(answer)
                            && !isOlder(file, answer.isEmpty() ? LIFE_OF_A_MISS : LIFE_OF_A_HIT)
                    ? answer
                    : null;
        } catch (IOException missingOrDamaged) {
            return null;
        }
    }

    void put(String query, JsonNode answer) {
        try {
            AtomicFile.write(file(query), out -> out.write(JSON.writeValueAsBytes(answer)));
            sweep();
        } catch (IOException failure) {
            LOG.log(
                    Level.WARNING,
                    "An answer of the address server cannot be cached ({0}).",
                    failure.getClass().getSimpleName());
        }
    }

    /** Deletes answers that are too old to use. The time of an empty file tells when that was last done. */
    private void sweep() throws IOException {
        Path mark = folder.resolve("swept");
        if (!Files.exists(mark) || isOlder(mark, BETWEEN_SWEEPS)) {
            AtomicFile.write(mark, out -> {});
            for (Path file : CacheFolder.list(folder, name -> name.contains(".json"))) {
                if (isOlder(file, LIFE_OF_A_HIT)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private static boolean isOlder(Path file, Duration age) {
        return file.toFile().lastModified() < Instant.now().minus(age).toEpochMilli();
    }

    private Path file(String query) {
        return folder.resolve(CacheFolder.digest(server + " " + query) + ".json");
    }
}
