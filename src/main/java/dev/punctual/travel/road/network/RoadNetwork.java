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

/**
 * An imported map with its traffic, ready for routing. It has one contraction hierarchy for free flow and one for each
 * of the {@link RepresentativeSlots}. All threads can share one instance.
 */
public final class RoadNetwork implements Router {
    /**
     * The number of representative slots is this budget divided by the map's keys, within the two limits below. Each
     * slot's hierarchy takes memory and preparation time in proportion to the map, so a larger map gets fewer.
     */
    private static final int KEY_BUDGET = 6_000_000;

    private static final int LEAST_SLOTS = 2;
    private static final int MOST_SLOTS = 32;

    public final GraphHopper map;
    public final RoadGraph roads;
    public final RoadTraffic traffic;
    public final Snapper snapper;
    public final boolean hasTraffic;

    /** The hierarchy for free flow, followed by one for each representative slot. */
    public final List<Hierarchy> hierarchies = new ArrayList<>();

    private final RepresentativeSlots representatives;

    /**
     * Loads the hierarchies for these speed profiles, or prepares and stores them. The caller must hold the map's lock.
     *
     * @param marker a file in the map's folder that exists once all of these hierarchies have been stored
     */
    public RoadNetwork(GraphHopper map, List<SpeedProfile> profiles, Path marker, RoadWork work) throws IOException {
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
        representatives = new RepresentativeSlots(
                roads,
                traffic,
                hasTraffic ? Math.max(LEAST_SLOTS, Math.min(MOST_SLOTS, KEY_BUDGET / roads.seconds.length)) : 0);
        boolean stored = Files.exists(marker);
        for (int slot : representatives.slots()) {
            work.checkCancelled();
            if (!stored) {
                work.stage("Preparing the map for traffic, step " + hierarchies.size() + " of "
                        + representatives.slots().size());
            }
            hierarchies.add(
                    hierarchies.get(0).reweighed(marker.getFileName() + "-" + slot, traffic.secondsAt(slot), stored));
        }
        if (!stored) {
            Files.createFile(marker);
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
        return new ManyToMany(this, snapAll(origins, maxSnapMetres), snapAll(destinations, maxSnapMetres)).legs(work);
    }

    private List<RoadPoint> snapAll(List<Coordinates> points, double maxSnapMetres) {
        return points.stream()
                .map(point -> Objects.requireNonNull(snapper.snap(point, maxSnapMetres)))
                .toList();
    }

    /**
     * The points of the quickest route in the representative slot that is most like this slot; empty if there is no
     * route.
     */
    public List<Coordinates> line(Coordinates from, Coordinates to, int slot, double maxSnapMetres) {
        RoadPoint origin = snapper.snap(from, maxSnapMetres);
        RoadPoint destination = snapper.snap(to, maxSnapMetres);
        return origin == null || destination == null
                ? List.of()
                : new RoadLine(this).between(origin, destination, hierarchies.get(representatives.nearest(slot)));
    }
}
