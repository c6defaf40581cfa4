package dev.punctual.cli.arguments;

import dev.punctual.format.Upload;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.format.upload.StoredRecords;
import dev.punctual.input.Checks;
import dev.punctual.travel.Location;
import dev.punctual.travel.address.Geocoder;
import dev.punctual.travel.address.Geocoders;
import dev.punctual.travel.address.MapGeocoder;
import dev.punctual.travel.address.NominatimGeocoder;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that supply what a firm's tables leave out: the places of addresses, and where shifts start. */
public final class PlaceArguments {
    /** A command has nobody waiting on a connection, so it gives a Nominatim server this long. */
    private static final Duration NOMINATIM_TIME = Duration.ofHours(1);

    @Option(
            names = "--address-map",
            paramLabel = "FILE",
            description = "Look up addresses in this OpenStreetMap extract (default: that of --osm).")
    @Nullable
    Path addressMap;

    @Option(
            names = "--nominatim",
            paramLabel = "URL",
            description = "Ask this Nominatim server for the other addresses, one a second.")
    @Nullable
    URI nominatim;

    @Option(names = "--start-place", paramLabel = "LAT,LON", description = "Where shifts start that have no place.")
    @Nullable
    String startPlace;

    /** Returns the step that completes an upload by these flags. */
    public UnaryOperator<Upload> completer(CommandInputs inputs, @Nullable Path roadMap, Path cache) {
        String place = startPlace;
        Location start = place == null ? null : inputs.flag("--start-place", () -> parsePlace(place));
        URI url = nominatim;
        Geocoder server = url == null
                ? null
                : inputs.flag("--nominatim", () -> new NominatimGeocoder(url, cache, 1, NOMINATIM_TIME));
        Path map = addressMap != null ? addressMap : roadMap;
        StoredRecords given = new StoredRecords() {
            @Override
            public @Nullable Location startPlace() {
                return start;
            }
        };
        return upload -> upload.joining(
                given,
                () -> Stream.of(map == null ? null : MapGeocoder.of(map, cache), server)
                        .filter(Objects::nonNull)
                        .reduce(Geocoders::firstOf));
    }

    private static Location parsePlace(String text) {
        String[] parts = text.split(",", -1);
        new Checks().that(parts.length == 2, "", "must be like 52.52,13.40").throwIfAny();
        return Location.at(TextDecoding.number(parts[0].strip()), TextDecoding.number(parts[1].strip()));
    }
}
