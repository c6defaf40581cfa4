package dev.punctual.cli.arguments;

import dev.punctual.format.SpeedFiles;
import dev.punctual.input.Checks;
import dev.punctual.travel.Osrm;
import dev.punctual.travel.Roads;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.road.Maps;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for travel on real roads. */
public final class RoadArguments {
    public static final Path USUAL_CACHE = Path.of(System.getProperty("user.home"), ".cache", "punctual");

    @Option(names = "--osm", paramLabel = "FILE", description = "Drive on this OpenStreetMap extract (.osm.pbf).")
    @Nullable
    Path osm;

    @Option(names = "--speeds", paramLabel = "FILE", description = "Weekly speed profiles for the map.")
    @Nullable
    Path speeds;

    @Option(names = "--osrm", paramLabel = "URL", description = "Ask this OSRM server instead.")
    @Nullable
    URI osrm;

    @Option(
            names = "--max-snap-metres",
            paramLabel = "M",
            description = "A place further from any road is left out (default 500).")
    double maxSnapMetres = Roads.DEFAULT_SNAP_METRES;

    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "For imported maps and matrices (default ~/.cache/punctual).")
    Path cache = USUAL_CACHE;

    /** Returns the travel source that the flags name, or null if they name none or are refused. */
    public @Nullable TravelSource source(CommandInputs inputs) {
        Stream.of(osm, speeds)
                .forEach(file -> inputs.file(file, path -> {
                    new Checks()
                            .that(Files.isRegularFile(path), "", "there is no such file")
                            .throwIfAny();
                    return path;
                }));
        return inputs.flags(() -> {
            new Checks()
                    .that(speeds == null || osm != null, "speeds", "needs --osm")
                    .that(osm == null || osrm == null, "osrm", "cannot be given with --osm")
                    .throwIfAny();
            return osm != null
                    ? new Roads("map", speeds == null ? null : "speeds", maxSnapMetres)
                    : osrm != null ? new Osrm(maxSnapMetres) : null;
        });
    }

    public Maps maps() {
        Maps maps = Maps.cachedIn(cache);
        Path map = osm;
        Path profiles = speeds;
        if (map != null) {
            return maps.withFiles(name -> name.equals("speeds") && profiles != null ? profiles : map, SpeedFiles::read);
        }
        CommandInputs inputs = new CommandInputs();
        URI address = osrm;
        return address == null ? maps : inputs.require(inputs.flag("--osrm", () -> maps.withOsrm(address)));
    }
}
