package dev.punctual.travel.address.osm;

import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.address.support.AtomicFile;
import dev.punctual.travel.road.cache.CacheFolder;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Keeps the addresses of each map in one file of a cache folder. Losing that file costs only time, so no fault of the
 * disk is an error here.
 */
public final class AddressCache {
    private static final Logger LOG = System.getLogger(AddressCache.class.getName());

    /** Part of each file's name. Change it with the layout of the file, or with what is extracted. */
    private static final int VERSION = 1;

    private AddressCache() {}

    /** Returns the file for a map as it is now. Its name holds a digest of the path, and one of the size and time. */
    public static Path fileOf(Path map, Path cacheFolder) {
        try {
            if (Files.isRegularFile(map) && Files.isReadable(map)) {
                String state = VERSION + " " + Files.size(map) + " " + Files.getLastModifiedTime(map);
                return cacheFolder.resolve("addresses").resolve(prefix(map) + CacheFolder.digest(state) + ".gz");
            }
        } catch (IOException goneMeanwhile) {
            // It is refused below, like a file that was never there.
        }
        throw new InvalidInputException(
                "travel.roads.map", "there is no file '" + map.getFileName() + "' among the maps");
    }

    private static String prefix(Path map) {
        return CacheFolder.digest(map.toAbsolutePath().normalize().toString()) + "-";
    }

    /** Reads the file, or else extracts the map into it and deletes the files of the map's earlier states. */
    public static MapAddresses load(Path map, Path file) {
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                return AddressFile.read(in);
            } catch (IOException | InvalidInputException damaged) {
                LOG.log(Level.WARNING, "The cached addresses of a map are damaged, and are extracted again.");
            }
        }
        MapAddresses addresses = AddressExtraction.read(map);
        try {
            AtomicFile.write(file, out -> AddressFile.write(addresses, out));
            String own = String.valueOf(file.getFileName());
            for (Path old : CacheFolder.list(
                    Objects.requireNonNull(file.getParent()),
                    name -> name.startsWith(prefix(map)) && !name.startsWith(own))) {
                Files.deleteIfExists(old);
            }
        } catch (IOException failure) {
            LOG.log(Level.WARNING, "The addresses of a map cannot be cached: {0}", failure.toString());
        }
        return addresses;
    }
}
