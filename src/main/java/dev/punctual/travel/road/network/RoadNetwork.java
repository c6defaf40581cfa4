package dev.punctual.travel.road.network;

import com.graphhopper.GraphHopper;
import com.graphhopper.storage.RoutingCHGraph;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.Router;
import dev.punctual.travel.road.SpeedProfile;
import dev.punctual.travel.road.routing.Hierarchy;
import dev.punctual.travel.road.routing.ManyToMany;
import dev.punctual.travel.road.routing.RoadLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An imported map with its traffic, and a hierarchy for free flow and for each of the traffic's moods. Threads share one. */
public final class RoadNetwork implements Router {
    /** Each mood takes memory and preparation in proportion to the map, so a larger map gets fewer. */
    private static final int KEYS_FOR_MOODS = 6_000_000;

    private static final int LEAST_MOODS = 2;
    private static final int MOST_MOODS = 32;

    public final GraphHopper map;
    public final RoadGraph roads;
    public final RoadTraffic traffic;
    public final Snapper snapper;
    public final boolean hasTraffic;

    /** Free flow's comes first. */
    public final List<Hierarchy> hierarchies = new ArrayList<>();

    private final RepresentativeSlots moods;

    /**
     * The caller holds the map's lock.
     *
     * @param mark a file in the map's folder that, once it exists, says that these profiles' hierarchies are stored whole
     */
    public RoadNetwork(GraphHopper map, List<SpeedProfile> profiles, Path mark, RoadWork work) throws IOException {
        this.map = map;
        RoutingCHGraph freeFlow = Objects.requireNonNull(map.getCHGraphs().get(MapImport.PROFILE));
        roads = new RoadGraph(map.getBaseGraph(), freeFlow.getWeighting());
        traffic = new RoadTraffic(map, roads, profiles);
        snapper = new Snapper(map, roads, freeFlow.getWeighting());
        hasTraffic = !profiles.isEmpty();
        if (hasTraffic && traffic.unusedWays() == profiles.size()) {
            throw new InvalidInputException(
                    "travel.roads.speeds", "none of its " + profiles.size() + " ways is on the map");
        }
        hierarchies.add(new Hierarchy(freeFlow, roads.seconds));
        moods = new RepresentativeSlots(
                roads,
                traffic,
                hasTraffic ? Math.max(LEAST_MOODS, Math.min(MOST_MOODS, KEYS_FOR_MOODS / roads.seconds.length)) : 0);
        boolean stored = Files.exists(mark);
        for (int slot : moods.slots()) {
            work.checkCancelled();
            if (!stored) {
                work.stage("Preparing the map for traffic, step " + hierarchies.size() + " of "
                        + moods.slots().size());
            }
            hierarchies.add(
                    hierarchies.get(0).reweighed(mark.getFileName() + "-" + slot, traffic.secondsAt(slot), stored));
        }
        if (!stored) {
            Files.createFile(mark);
        }
    }

    @Override
    public Map<Coordinates, String> faults(List<Coordinates> points, double maxSnapMetres, RoadWork work) {
        return points.stream()
                .filter(point -> snapper.snap(point, maxSnapMetres) == null)
                .collect(Collectors.toMap(point -> point, point -> Router.tooFar(maxSnapMetres)));
    }

    @Override
    public byte[] @Nullable [][] legs(
            List<Coordinates> origins, List<Coordinates> destinations, double maxSnapMetres, RoadWork work) {
        return new ManyToMany(this, spots(origins, maxSnapMetres), spots(destinations, maxSnapMetres)).legs(work);
    }

    private List<RoadPoint> spots(List<Coordinates> points, double maxSnapMetres) {
        return points.stream()
                .map(point -> Objects.requireNonNull(snapper.snap(point, maxSnapMetres)))
                .toList();
    }

    /** The line of the quickest route in the mood that is most like this slot's; empty if there is none. */
    public List<Coordinates> line(Coordinates from, Coordinates to, int slot, double maxSnapMetres) {
        RoadPoint origin = snapper.snap(from, maxSnapMetres);
        RoadPoint destination = snapper.snap(to, maxSnapMetres);
        return origin == null || destination == null
                ? List.of()
                : new RoadLine(this).between(origin, destination, hierarchies.get(moods.nearest(slot)));
    }
}
