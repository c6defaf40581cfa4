package dev.punctual.travel.road.network;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.util.Constants;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.TurnCostsConfig;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.cache.CacheFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/**
 * Imports an OpenStreetMap file with GraphHopper, set up to find the quickest routes for cars under turn restrictions.
 */
public final class MapImport extends GraphHopper {
    public static final String PROFILE = "car";

    /**
     * Goes into the name of each cached map. Change it whenever the import's settings, or the files stored beside the
     * map, change.
     */
    public static final String VERSION = "1-" + Constants.VERSION;

    /** The kinds of road on which no customer is, however near they pass. */
    public static final List<String> NO_STOPPING = List.of("tunnel", "ferry", "motorway");

    /**
     * How many rings of index tiles around a point are searched for a road. On a long, narrow map a tile is only some
     * tens of metres wide.
     */
    private static final int RINGS_SEARCHED = 200;

    private final String name;
    private final RoadWork work;

    private MapImport(Path source, Path folder, RoadWork work) {
        name = String.valueOf(source.getFileName());
        this.work = work;
        CustomModel quickest = new CustomModel()
                .setDistanceInfluence(0.0)
                .addToPriority(Statement.If("!car_access", Statement.Op.MULTIPLY, "0"))
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"));
        init(new GraphHopperConfig()
                .putObject("datareader.file", source.toString())
                .putObject("datareader.instructions", false)
                .putObject("graph.location", folder.toString())
                .putObject("graph.encoded_values", "car_access,car_average_speed,osm_way_id")
                .putObject("import.osm.ignored_highways", "footway,cycleway,path,pedestrian,steps,bridleway")
                .putObject("index.max_region_search", RINGS_SEARCHED)
                .setProfiles(List.of(
                        new Profile(PROFILE).setCustomModel(quickest).setTurnCostsConfig(TurnCostsConfig.car())))
                .setCHProfiles(List.of(new CHProfile(PROFILE))));
    }

    /**
     * Loads the map from the folder, importing it first if the folder does not exist. An import is written under
     * another name and renamed once it is complete. The caller must hold the map's lock.
     */
    public static GraphHopper open(Path source, Path folder, RoadWork work) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path partial = folder.resolveSibling(folder.getFileName() + ".partial");
            CacheFolder.delete(partial);
            try {
                new MapImport(source, partial, work).importAndClose();
                Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (CancellationException stopped) {
                throw stopped;
            } catch (RuntimeException failure) {
                rethrowUnlessOfTheMap(failure);
                throw new InvalidInputException(
                        "travel.roads.map",
                        "'" + source.getFileName() + "' cannot be imported: " + cause(failure, source));
            } finally {
                CacheFolder.delete(partial);
            }
        }
        work.stage("Loading the map " + source.getFileName());
        GraphHopper map = new MapImport(source, folder, work).setAllowWrites(false);
        if (!map.load()) {
            throw new IOException("the imported map is incomplete");
        }
        return map;
    }

    /**
     * Rethrows a failure that is not the map file's fault, such as a full heap or disk. GraphHopper wraps all failures
     * alike.
     */
    private static void rethrowUnlessOfTheMap(Throwable failure) throws IOException {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Error error) {
                throw error;
            }
            if (cause instanceof IOException io
                    && (io instanceof FileSystemException
                            || String.valueOf(io.getMessage()).contains("No space left"))) {
                throw io;
            }
        }
    }

    /** Describes why an import failed, without revealing the server's folders to the caller. */
    private static String cause(Throwable failure, Path source) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = Objects.toString(root.getMessage(), root.getClass().getSimpleName())
                .replace(source.toAbsolutePath().getParent() + File.separator, "");
        return message.contains("must not be empty")
                ? "it has no roads for cars"
                : "it is not a whole OpenStreetMap file ("
                        + message.lines().findFirst().orElse("") + ")";
    }

    private void begin(String stage) {
        work.checkCancelled();
        work.stage("Importing the map " + name + ", " + stage);
    }

    @Override
    protected void importOSM() {
        begin("step 1 of 3: reading its roads");
        super.importOSM();
    }

    @Override
    protected void cleanUp() {
        begin("step 2 of 3: finding those that are cut off");
        super.cleanUp();
    }

    @Override
    protected Map<String, PrepareContractionHierarchies.Result> prepareCH(boolean closeEarly, List<CHConfig> configs) {
        begin("step 3 of 3: ranking its " + getBaseGraph().getNodes() + " junctions");
        return super.prepareCH(closeEarly, configs);
    }
}
