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
 * The imported maps in a cache folder, and the few that are loaded in memory.
 *
 * <p>Each map has one folder, named after its file's path and content. That folder also holds the map's hierarchies and
 * matrices for each file of speeds. A changed file therefore never finds stale data, and importing it deletes the data
 * of its earlier versions.
 */
public final class MapCache {
    /** The networks kept in memory. More would use more heap and be loaded again less often. */
    private static final int MOST_LOADED = 4;

    private final Function<String, Path> files;
    private final Function<Path, List<SpeedProfile>> speedReader;
    private final Path cache;

    /** The hash of each file's content, by the file's path, size and modification time. */
    private final Map<List<Object>, String> digests = new ConcurrentHashMap<>();

    /** The networks in memory, the least recently used first. */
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

    /** Returns the path of the marker file, which exists once this map has been prepared for these speeds. */
    public Path marker(Roads roads) {
        String speeds = roads.speeds();
        return cache.resolve(name(file("map", roads.map())))
                .resolve(speeds == null ? "free" : name(file("speeds", speeds)));
    }

    /** A file's name in the cache: a hash of its path, a hyphen, and a hash of its content. */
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
        Path marker = marker(roads);
        RoadNetwork known = find(marker);
        if (known != null) {
            return known;
        }
        Path folder = Objects.requireNonNull(marker.getParent());
        try {
            Files.createDirectories(cache);
            return CacheFolder.locked(cache.resolve(pathHash(folder) + ".lock"), work, () -> {
                RoadNetwork meanwhile = find(marker);
                return meanwhile != null ? meanwhile : keep(marker, load(roads, folder, marker, work));
            });
        } catch (IOException failure) {
            throw new TravelUnavailableException(
                    "The cache of maps cannot be written or read ("
                            + failure.getClass().getSimpleName() + ").",
                    failure);
        }
    }

    private RoadNetwork load(Roads roads, Path folder, Path marker, RoadWork work) throws IOException {
        String speeds = roads.speeds();
        List<SpeedProfile> profiles = speeds == null ? List.of() : readSpeeds(speeds);
        RoadNetwork network =
                new RoadNetwork(MapImport.open(file("map", roads.map()), folder, work), profiles, marker, work);
        for (Path version : List.of(folder, marker)) {
            String own = String.valueOf(version.getFileName());
            for (Path old : CacheFolder.list(
                    Objects.requireNonNull(version.getParent()),
                    name -> name.contains(pathHash(version) + "-") && !name.contains(own))) {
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

    /** The part of a cache name that is the same for all versions of a file: the hash of its path. */
    private static String pathHash(Path version) {
        return String.valueOf(version.getFileName()).replaceFirst("-.*", "");
    }

    private synchronized @Nullable RoadNetwork find(Path marker) {
        return loaded.get(marker);
    }

    private synchronized RoadNetwork keep(Path marker, RoadNetwork network) {
        loaded.put(marker, network);
        if (loaded.size() > MOST_LOADED) {
            loaded.remove(loaded.keySet().iterator().next());
        }
        return network;
    }
}
