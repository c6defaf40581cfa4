package dev.punctual.travel.road.cache;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.Roads;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.SpeedProfile;
import dev.punctual.travel.road.TravelUnavailableException;
import dev.punctual.travel.road.network.MapImport;
import dev.punctual.travel.road.network.RoadNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The imported maps in a cache folder. A map has one folder, named after its file and content, which also holds its
 * hierarchies and matrices for each file of speeds. So a changed file finds nothing old, and its import deletes what was.
 */
public final class MapCache {
    private static final int MOST_LOADED = 4;

    private final Function<String, Path> files;
    private final Function<Path, List<SpeedProfile>> speedReader;
    private final Path cache;

    /** Of each file's content, by its path, size and time. */
    private final Map<List<Object>, String> digests = new ConcurrentHashMap<>();

    /** The least recently used first. */
    private final Map<Path, RoadNetwork> loaded = new LinkedHashMap<>(16, 0.75f, true);

    public MapCache(Function<String, Path> files, Function<Path, List<SpeedProfile>> speedReader, Path cache) {
        this.files = files;
        this.speedReader = speedReader;
        this.cache = cache;
    }

    public Path file(String field, String name) {
        Path file = files.apply(name);
        new Checks()
                .that(
                        Files.isRegularFile(file) && Files.isReadable(file),
                        "travel.roads." + field,
                        "there is no file '" + name + "' among the maps")
                .throwIfAny();
        return file;
    }

    /** The file that says that this map is ready for these speeds. */
    public Path mark(Roads roads) {
        String speeds = roads.speeds();
        return cache.resolve(name(file("map", roads.map())))
                .resolve(speeds == null ? "free" : name(file("speeds", speeds)));
    }

    /** What stays when the file changes, a hyphen, and what does not. */
    private String name(Path file) {
        try {
            List<Object> version = List.of(file, Files.size(file), Files.getLastModifiedTime(file));
            String content = digests.get(version);
            if (content == null) {
                content = CacheFolder.digest(MapImport.VERSION + CacheFolder.digest(file));
                digests.put(version, content);
            }
            return CacheFolder.digest(file.toAbsolutePath().normalize().toString()) + "-" + content;
        } catch (IOException failure) {
            throw new TravelUnavailableException("The file '" + file.getFileName() + "' cannot be read.", failure);
        }
    }

    public RoadNetwork network(Roads roads, RoadWork work) {
        Path mark = mark(roads);
        RoadNetwork known = find(mark);
        if (known != null) {
            return known;
        }
        Path folder = Objects.requireNonNull(mark.getParent());
        try {
            Files.createDirectories(cache);
            return CacheFolder.locked(cache.resolve(lasting(folder) + ".lock"), work, () -> {
                RoadNetwork meanwhile = find(mark);
                return meanwhile != null ? meanwhile : keep(mark, load(roads, folder, mark, work));
            });
        } catch (IOException failure) {
            throw new TravelUnavailableException(
                    "The cache of maps cannot be written or read ("
                            + failure.getClass().getSimpleName() + ").",
                    failure);
        }
    }

    private RoadNetwork load(Roads roads, Path folder, Path mark, RoadWork work) throws IOException {
        String speeds = roads.speeds();
        List<SpeedProfile> profiles = speeds == null ? List.of() : readSpeeds(speeds);
        RoadNetwork network =
                new RoadNetwork(MapImport.open(file("map", roads.map()), folder, work), profiles, mark, work);
        for (Path version : List.of(folder, mark)) {
            String own = String.valueOf(version.getFileName());
            for (Path old : CacheFolder.list(
                    Objects.requireNonNull(version.getParent()),
                    name -> name.contains(lasting(version) + "-") && !name.contains(own))) {
                CacheFolder.delete(old);
            }
        }
        return network;
    }

    private List<SpeedProfile> readSpeeds(String name) {
        Path file = file("speeds", name);
        try {
            return speedReader.apply(file);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    refusal.errors().stream().map(error -> error.under(name)).toList());
        }
    }

    private static String lasting(Path version) {
        return String.valueOf(version.getFileName()).replaceFirst("-.*", "");
    }

    private synchronized @Nullable RoadNetwork find(Path mark) {
        return loaded.get(mark);
    }

    private synchronized RoadNetwork keep(Path mark, RoadNetwork network) {
        loaded.put(mark, network);
        if (loaded.size() > MOST_LOADED) {
            loaded.remove(loaded.keySet().iterator().next());
        }
        return network;
    }
}
