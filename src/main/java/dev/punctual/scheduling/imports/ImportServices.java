package dev.punctual.scheduling.imports;

import dev.punctual.format.ErpProfile;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.store.imports.ImportStore;
import dev.punctual.store.territory.Territories;
import dev.punctual.travel.Roads;
import dev.punctual.travel.address.Geocoder;
import dev.punctual.travel.address.Geocoders;
import dev.punctual.travel.address.MapGeocoder;
import dev.punctual.travel.address.NominatimGeocoder;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** The ERP profiles and the geocoders that the operator offers. A wrong setting stops the deployment. */
@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class ImportServices {
    /**
     * An import waits this long for a Nominatim server in all, which is well within the time that clients and proxies
     * wait.
     */
    private static final Duration NOMINATIM_TIME_PER_IMPORT = Duration.ofSeconds(20);

    private List<ErpProfile> ownProfiles;
    private @Nullable Geocoder nominatim;

    @Inject
    Config config;

    @Inject
    MapSettings maps;

    @Inject
    Territories territories;

    @Inject
    ImportStore store;

    void read(@Observes @Priority(Interceptor.Priority.APPLICATION + 1000) Startup event) {
        ownProfiles = config.getOptionalValue("punctual.profiles", String.class)
                .map(folder -> readProfiles(Path.of(folder.strip())))
                .orElse(List.of());
        try {
            double rate = config.getOptionalValue("punctual.nominatim.rate", Double.class)
                    .orElse(1.0);
            nominatim = config.getOptionalValue("punctual.nominatim.url", String.class)
                    .map(url -> new NominatimGeocoder(
                            URI.create(url.strip()), maps.cacheFolder(), rate, NOMINATIM_TIME_PER_IMPORT))
                    .orElse(null);
        } catch (IllegalArgumentException malformed) {
            throw new IllegalStateException(
                    "PUNCTUAL_NOMINATIM_URL must be like http://nominatim:8080, and PUNCTUAL_NOMINATIM_RATE"
                            + " a number of requests per second");
        }
    }

    private static List<ErpProfile> readProfiles(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(file -> FaultCollector.under(
                            String.valueOf(file.getFileName()), () -> ErpProfile.read(ProblemFiles.bytes(file))))
                    .toList();
        } catch (IOException | InvalidInputException unreadable) {
            throw new IllegalStateException(
                    "PUNCTUAL_PROFILES must be a folder of ERP profiles: " + unreadable.getMessage(), unreadable);
        }
    }

    /** These options, with the operator's profiles to choose from. A profile that does not exist is refused. */
    public FileOptions withOwnProfiles(FileOptions options) {
        FileOptions all = options.or(new FileOptions(
                options.timeZone(),
                null,
                null,
                null,
                Map.of(),
                new TableMeaning(null, Map.of(), Map.of(), Map.of(), false, ownProfiles)));
        all.meaning().allowedProfiles();
        return all;
    }

    /**
     * Asks the territory's map first, and the Nominatim server for what that does not know. Empty if there is neither.
     */
    public Optional<Geocoder> geocoder(String territoryId) {
        String name = store.settings(territoryId).addressMap();
        if (name == null
                && territories.get(territoryId).matrixLocations() == 0
                && territories.travel(territoryId).source() instanceof Roads roads) {
            name = roads.map();
        }
        Geocoder onMap = name == null ? null : MapGeocoder.of(maps.file("addressMap", name), maps.cacheFolder());
        return Stream.of(onMap, nominatim).filter(Objects::nonNull).reduce(Geocoders::firstOf);
    }

    /** The geocoder for a file that belongs to no territory. */
    public Optional<Geocoder> geocoder() {
        return Optional.ofNullable(nominatim);
    }
}
