package dev.punctual.scheduling;

import dev.punctual.format.SpeedFiles;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.road.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** The maps and the OSRM server that the operator offers. A wrong setting stops the deployment. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class MapSettings {
    private Maps maps;
    private Path cacheFolder;
    private @Nullable Path folder;
    private boolean hasOsrm;

    @Inject
    Config config;

    void read(@Observes Startup event) {
        Path files = setting("punctual.maps").map(Path::of).orElse(null);
        if (files != null && !Files.isDirectory(files)) {
            throw new IllegalStateException("PUNCTUAL_MAPS must be a folder, not '" + files + "'");
        }
        Path usualCache = files != null
                ? files.resolve(".cache")
                : Path.of(System.getProperty("java.io.tmpdir"), "punctual-" + UUID.randomUUID());
        folder = files;
        cacheFolder = setting("punctual.map.cache").map(Path::of).orElse(usualCache);
        maps = Maps.cachedIn(cacheFolder);
        maps = files == null ? maps : maps.withFiles(files::resolve, SpeedFiles::read);
        Optional<String> osrm = setting("punctual.osrm.url");
        hasOsrm = osrm.isPresent();
        try {
            maps = osrm.map(URI::create).map(maps::withOsrm).orElse(maps);
        } catch (IllegalArgumentException malformed) {
            throw new IllegalStateException("PUNCTUAL_OSRM_URL must be like http://osrm:5000");
        }
    }

    private Optional<String> setting(String name) {
        return config.getOptionalValue(name, String.class).map(String::strip);
    }

    public Maps maps() {
        return maps;
    }

    public Path cacheFolder() {
        return cacheFolder;
    }

    /** One of the operator's files, which the caller has named in this field. */
    public Path file(String field, String name) {
        if (folder == null || !names(".*").contains(name)) {
            throw new InvalidInputException(field, "there is no file '" + name + "' among the maps");
        }
        return folder.resolve(name);
    }

    public boolean hasOsrm() {
        return hasOsrm;
    }

    /** The names of the files in the maps folder that match a regular expression, sorted. */
    public List<String> names(String pattern) {
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches(pattern))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
