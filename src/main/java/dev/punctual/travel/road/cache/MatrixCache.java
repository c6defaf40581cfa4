package dev.punctual.travel.road.cache;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.Router;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the latest matrices of one map and its traffic on disk and, while there is room, in memory. A new matrix is
 * grown from the cached one that shares most points with it. Losing a file costs only time, so disk failures are logged
 * and not thrown.
 */
public final class MatrixCache {
    private static final Logger LOG = System.getLogger(MatrixCache.class.getName());
    private static final String SUFFIX = ".matrix";

    /** This limit and the next trade disk space and memory against computing legs again. */
    private static final int MOST_FILES = 32;

    private static final int MOST_IN_MEMORY = 8;

    /**
     * A matrix is written to disk only if at least one in this many of its points is new. Writing a large matrix again
     * takes longer than computing a few points, such as the one point of an appointment offer.
     */
    private static final int POINTS_PER_NEW_ONE = 200;

    private final Path folder;
    private final Deque<SoftReference<RoadMatrix>> recent = new ConcurrentLinkedDeque<>();

    public MatrixCache(Path folder) {
        this.folder = folder;
    }

    /** The matrix for these points. The router is asked for only if some legs are not in the cache. */
    public RoadMatrix get(List<Coordinates> points, double maxSnapMetres, Supplier<Router> router, RoadWork work) {
        Set<Coordinates> wanted = Set.copyOf(points);
        RoadMatrix known = recent.stream()
                .flatMap(reference -> Stream.ofNullable(reference.get()))
                .max(Comparator.comparingLong(matrix -> shared(matrix.points(), wanted)))
                .orElse(new RoadMatrix(List.of(), new byte[0][][], Map.of()));
        if (shared(known.points(), wanted) == points.size()) {
            return known;
        }
        List<Stored> files = stored();
        Stored best = files.stream()
                .max(Comparator.comparingLong(file -> shared(file.points, wanted)))
                .orElse(null);
        long onDisk = best == null ? 0 : shared(best.points, wanted);
        if (best != null && onDisk > shared(known.points(), wanted)) {
            RoadMatrix read = read(best.file, wanted);
            onDisk = read == null ? 0 : onDisk;
            known = read == null ? known : read;
        }
        RoadMatrix matrix = shared(known.points(), wanted) == points.size()
                ? known
                : MatrixGrowth.complete(known, points, maxSnapMetres, router.get(), work);
        recent.removeIf(
                reference -> Stream.ofNullable(reference.get()).allMatch(old -> isSuperseded(old.points(), wanted)));
        recent.addFirst(new SoftReference<>(matrix));
        if (recent.size() > MOST_IN_MEMORY) {
            recent.pollLast();
        }
        if ((points.size() - onDisk) * POINTS_PER_NEW_ONE >= points.size()) {
            write(matrix, files, wanted);
        }
        return matrix;
    }

    private static long shared(List<Coordinates> points, Set<Coordinates> wanted) {
        return points.stream().filter(wanted::contains).count();
    }

    /** Whether the new matrix has over half of an old one's points, in which case the old one is dropped. */
    private static boolean isSuperseded(List<Coordinates> old, Set<Coordinates> wanted) {
        return 2 * shared(old, wanted) > old.size();
    }

    /** Lists the matrix files, the newest first, and deletes those whose points cannot be read. */
    private List<Stored> stored() {
        List<Stored> files = new ArrayList<>();
        try {
            for (Path file : CacheFolder.list(folder, name -> name.endsWith(SUFFIX))) {
                try {
                    files.add(0, new Stored(file, MatrixFile.points(file)));
                } catch (IOException damaged) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException failure) {
            LOG.log(Level.WARNING, "The cached matrices cannot be listed: {0}", failure.toString());
        }
        return files;
    }

    private static @Nullable RoadMatrix read(Path file, Set<Coordinates> wanted) {
        try {
            return MatrixFile.read(file, wanted);
        } catch (IOException failure) {
            LOG.log(Level.WARNING, "A cached matrix cannot be read: {0}", failure.toString());
            file.toFile().delete();
            return null;
        }
    }

    private void write(RoadMatrix matrix, List<Stored> older, Set<Coordinates> wanted) {
        String name = System.currentTimeMillis() + "-" + UUID.randomUUID();
        Path partial = folder.resolve(name + ".partial");
        try {
            Files.createDirectories(folder);
            MatrixFile.write(matrix, partial);
            Files.move(partial, folder.resolve(name + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
            for (int i = 0; i < older.size(); i++) {
                if (i >= MOST_FILES - 1 || isSuperseded(older.get(i).points, wanted)) {
                    Files.deleteIfExists(older.get(i).file);
                }
            }
            // File names begin with their time. A partial file over a day old was left behind by a process that died.
            String yesterday =
                    Long.toString(Instant.now().minus(Duration.ofDays(1)).toEpochMilli());
            for (Path left :
                    CacheFolder.list(folder, other -> other.endsWith(".partial") && other.compareTo(yesterday) < 0)) {
                Files.deleteIfExists(left);
            }
        } catch (IOException failure) {
            LOG.log(Level.WARNING, "A matrix cannot be cached: {0}", failure.toString());
            partial.toFile().delete();
        }
    }

    /** A matrix file and the points that it holds. */
    private record Stored(Path file, List<Coordinates> points) {}
}
