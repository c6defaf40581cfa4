package dev.punctual.travel.road;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Osrm;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Roads;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.cache.MapCache;
import dev.punctual.travel.road.cache.MatrixCache;
import dev.punctual.travel.road.network.RoadNetwork;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The road sources that an operator offers, namely map files and an OSRM server, with a cache of what has been computed
 * from them.
 *
 * <p>A program builds one at start-up, with {@link #cachedIn} and then {@link #withFiles} or {@link #withOsrm}, and
 * gives it to its planner. Before a search, the planner has it resolve the problem's {@link Roads} or {@link Osrm}
 * source to a {@link RoadMatrix} for the problem's points. The first use of a map file imports it, which is slow. Later
 * uses load the import from the cache folder, and compute only the legs that no cached matrix has. All threads can
 * share one instance.
 */
@PublicApi
public final class Maps {
    /** Offers no road source, so that a problem which asks for one is refused. */
    public static final Maps NONE = new Maps(null, null, Path.of(""));

    private static final Duration OSRM_ANSWER_TIME = Duration.ofSeconds(30);

    /** The in-memory matrix caches are dropped when there are more than this, which bounds their memory. */
    private static final int MOST_CACHES = 64;

    /**
     * About how much memory a pair of places takes during a search on empty roads. The next figure is with road speeds.
     */
    private static final long BYTES_PER_PAIR = 50;

    private static final long BYTES_PER_PAIR_IN_TRAFFIC = 350;

    private final @Nullable MapCache mapCache;
    private final @Nullable OsrmClient osrm;
    private final Path cache;
    private final Map<Path, MatrixCache> matrices = new ConcurrentHashMap<>();

    private Maps(@Nullable MapCache mapCache, @Nullable OsrmClient osrm, Path cache) {
        this.mapCache = mapCache;
        this.osrm = osrm;
        this.cache = cache;
    }

    /**
     * Creates maps with a cache folder and no source yet. The folder is made when it is first needed, and may be
     * deleted while nothing runs.
     */
    public static Maps cachedIn(Path folder) {
        return new Maps(null, null, folder);
    }

    /**
     * Returns a copy that also offers map and speed files, which a {@link Roads} source refers to by name.
     *
     * @param files gives the path for a file's name, such as {@code folder::resolve}
     * @param speedReader reads a file of speeds; normally {@code SpeedFiles::read}
     */
    public Maps withFiles(Function<String, Path> files, Function<Path, List<SpeedProfile>> speedReader) {
        try {
            Class.forName("com.graphhopper.GraphHopper", false, Maps.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException("Maps need the dependency com.graphhopper:graphhopper-core", absent);
        }
        return new Maps(new MapCache(files, speedReader, cache), osrm, cache);
    }

    /** Returns a copy that also offers the server at this address, for an {@link Osrm} source. */
    public Maps withOsrm(URI address) {
        return withOsrm(address, OSRM_ANSWER_TIME);
    }

    Maps withOsrm(URI address, Duration answerTime) {
        new Checks()
                .that(
                        String.valueOf(address.getScheme()).matches("https?")
                                && address.getHost() != null
                                && address.getQuery() == null,
                        "",
                        "must be like http://osrm:5000")
                .throwIfAny();
        return new Maps(mapCache, new OsrmClient(address, answerTime), cache);
    }

    /** Refuses a source that is not on offer. */
    public void check(TravelSource source) {
        if (source instanceof Roads roads) {
            mapCache().file("map", roads.map());
            if (roads.speeds() != null) {
                mapCache().file("speeds", roads.speeds());
            }
        } else if (source instanceof Osrm) {
            osrm();
        }
    }

    /** Whether the source can give travel times without a map being imported first. */
    public boolean isReady(TravelSource source) {
        return !(source instanceof Roads roads) || Files.exists(mapCache().marker(roads));
    }

    /**
     * Resolves a road source to the matrix of legs between these points. Any other source is returned as it is.
     *
     * @throws TravelUnavailableException if the server or the cache fails
     */
    @Internal
    public TravelSource resolve(TravelSource source, Collection<Coordinates> points, RoadWork work) {
        List<Coordinates> distinct = points.stream().distinct().toList();
        if (source instanceof Roads roads) {
            checkSize(distinct.size(), roads.speeds() == null ? BYTES_PER_PAIR : BYTES_PER_PAIR_IN_TRAFFIC);
            Path marker = mapCache().marker(roads);
            return cacheIn(marker.resolveSibling(marker.getFileName() + "-within-" + roads.maxSnapMetres()))
                    .get(distinct, roads.maxSnapMetres(), () -> network(roads, work), work);
        }
        if (source instanceof Osrm server) {
            checkSize(distinct.size(), BYTES_PER_PAIR);
            OsrmClient client = osrm();
            return cacheIn(client.cacheFolder(cache, server.maxSnapMetres()))
                    .get(distinct, server.maxSnapMetres(), () -> client, work);
        }
        return source;
    }

    /**
     * The points along the roads of a drive that starts at this local time. The list is empty if there is no route, or
     * if the source is not a map file.
     */
    public List<Coordinates> line(TravelSource source, Coordinates from, Coordinates to, LocalDateTime departure) {
        if (!(source instanceof Roads roads)) {
            return List.of();
        }
        int minute = (departure.getDayOfWeek().getValue() - 1) * 1440
                + departure.toLocalTime().toSecondOfDay() / 60;
        return network(roads, RoadWork.ALONE).line(from, to, minute / WeekCurve.SLOT_MINUTES, roads.maxSnapMetres());
    }

    RoadNetwork network(Roads roads, RoadWork work) {
        return mapCache().network(roads, work);
    }

    private MatrixCache cacheIn(Path folder) {
        if (matrices.size() > MOST_CACHES) {
            matrices.clear();
        }
        return matrices.computeIfAbsent(folder, MatrixCache::new);
    }

    private static void checkSize(long points, long bytesPerPair) {
        long megabytes = (points * points * bytesPerPair) >> 20;
        new Checks()
                .that(
                        points <= RoadMatrix.MAX_POINTS,
                        "travel",
                        "roads take at most " + RoadMatrix.MAX_POINTS + " places at once, not " + points)
                .throwIfAny();
        if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
            throw new TravelUnavailableException("The travel times between " + points + " places need about "
                    + megabytes + " MB, which is more than Java's heap.");
        }
    }

    private MapCache mapCache() {
        if (mapCache == null) {
            throw new InvalidInputException(
                    "travel.roads",
                    "no maps are set up; see PUNCTUAL_MAPS on a server, --osm on the command line,"
                            + " or Maps.withFiles in Java");
        }
        return mapCache;
    }

    private OsrmClient osrm() {
        if (osrm == null) {
            throw new InvalidInputException(
                    "travel.osrm", "no server is set up; see PUNCTUAL_OSRM_URL, or --osrm on the command line");
        }
        return osrm;
    }
}
