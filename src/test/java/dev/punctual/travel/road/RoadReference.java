package dev.punctual.travel.road;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.coll.MinHeapWithUpdate;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.EdgeIteratorState;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Roads;
import dev.punctual.travel.road.network.MapImport;
import dev.punctual.travel.road.network.RoadGraph;
import dev.punctual.travel.road.network.RoadNetwork;
import dev.punctual.travel.road.network.RoadPoint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reference answers for one pair of points at a time, from GraphHopper's own routing and from plain Dijkstra. They
 * share no code with the hierarchy's sweeps.
 */
public final class RoadReference {
    private final RoadNetwork network;
    private final RoadGraph roads;
    private final SpeedProfile[] profiles;
    private final Map<Coordinates, RoadPoint> snapped = new HashMap<>();

    public RoadReference(Maps maps, Roads source, List<SpeedProfile> speeds) {
        network = maps.network(source, RoadWork.ALONE);
        roads = network.roads;
        Map<String, SpeedProfile> byRoad = speeds.stream()
                .collect(Collectors.toMap(profile -> profile.scope().road(), profile -> profile));
        profiles = new SpeedProfile[roads.metres.length];
        for (AllEdgesIterator edge = network.map.getBaseGraph().getAllEdges(); edge.next(); ) {
            profiles[edge.getEdge()] = Stream.of(
                            Integer.toString(way(edge)),
                            edge.get(network.map
                                            .getEncodingManager()
                                            .getEnumEncodedValue(RoadClass.KEY, RoadClass.class))
                                    .toString(),
                            SpeedProfile.ALL)
                    .map(byRoad::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
    }

    private int way(EdgeIteratorState edge) {
        return edge.get(network.map.getEncodingManager().getIntEncodedValue(OSMWayID.KEY));
    }

    public List<Integer> wayIds() {
        return IntStream.range(0, roads.metres.length)
                .mapToObj(edge -> way(network.map.getBaseGraph().getEdgeIteratorStateForKey(2 * edge)))
                .distinct()
                .sorted()
                .toList();
    }

    public int junctions() {
        return network.map.getBaseGraph().getNodes();
    }

    public int hierarchies() {
        return network.hierarchies.size();
    }

    /**
     * Returns a point within about 50 m of a junction that has a road for cars nearby. The point is inside the map's
     * bounds, because GraphHopper refuses points beyond them.
     */
    public List<Coordinates> points(int count, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        NodeAccess nodes = network.map.getBaseGraph().getNodeAccess();
        return random.ints(0, junctions())
                .mapToObj(node -> new Coordinates(
                        nodes.getLat(node) + random.nextDouble(-5e-4, 5e-4),
                        nodes.getLon(node) + random.nextDouble(-5e-4, 5e-4)))
                .filter(point -> network.map.getBaseGraph().getBounds().contains(point.lat(), point.lon())
                        && network.snapper.snap(point, 100) != null)
                .limit(count)
                .toList();
    }

    /** Minutes and km. */
    public double[] graphHopper(Coordinates from, Coordinates to) {
        GHRequest request = new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
                .setProfile(MapImport.PROFILE)
                .setSnapPreventions(MapImport.NO_STOPPING);
        GHResponse answer = network.map.route(request.putHint("instructions", false));

        return answer.hasErrors()
                ? new double[] {Double.POSITIVE_INFINITY, 0}
                : new double[] {
                    answer.getBest().getTime() / 60_000.0, answer.getBest().getDistance() / 1000
                };
    }

    /** The minutes to each destination, over the whole map. */
    public double[] dijkstra(Coordinates from, List<Coordinates> destinations, double minuteOfWeek) {
        RoadPoint origin = network.snapper.snap(from, 500);
        double[] entered = new double[roads.seconds.length];
        Arrays.fill(entered, Double.POSITIVE_INFINITY);
        MinHeapWithUpdate heap = new MinHeapWithUpdate(entered.length);
        for (RoadPoint.OnKey start : origin.leaving()) {
            leave(start.key(), (1 - start.share()) * minutes(start.key(), minuteOfWeek), entered, heap);
        }
        while (!heap.isEmpty()) {
            int key = heap.poll();
            leave(key, entered[key] + minutes(key, minuteOfWeek + entered[key]), entered, heap);
        }
        return destinations.stream()
                .map(this::snap)
                .mapToDouble(to -> origin.isAt(to) ? 0 : arrival(origin, to, entered, minuteOfWeek))
                .toArray();
    }

    private RoadPoint snap(Coordinates point) {
        return snapped.computeIfAbsent(point, unused -> network.snapper.snap(point, 500));
    }

    private void leave(int key, double time, double[] entered, MinHeapWithUpdate heap) {
        for (int turn = roads.firstTurn[key]; turn < roads.firstTurn[key + 1]; turn++) {
            int next = roads.turns[turn];
            if (time < entered[next]) {
                entered[next] = time;
                if (heap.contains(next)) {
                    heap.update(next, (float) time);
                } else {
                    heap.push(next, (float) time);
                }
            }
        }
    }

    private double arrival(RoadPoint origin, RoadPoint to, double[] entered, double departure) {
        double best = Double.POSITIVE_INFINITY;
        for (RoadPoint.OnKey end : to.arriving()) {
            if (Double.isFinite(entered[end.key()])) {
                best = Math.min(
                        best, entered[end.key()] + end.share() * minutes(end.key(), departure + entered[end.key()]));
            }
            for (RoadPoint.OnKey start : origin.leaving()) {
                best = start.key() == end.key() && start.share() <= end.share()
                        ? Math.min(best, (end.share() - start.share()) * minutes(end.key(), departure))
                        : best;
            }
        }
        return best;
    }

    private double minutes(int key, double minuteOfWeek) {
        SpeedProfile profile = profiles[key >> 1];
        double free = roads.seconds[key] / 60.0;
        if (profile == null) {
            return free;
        }
        int slot = (int) (minuteOfWeek / 15);
        double share = minuteOfWeek / 15 - slot;
        double pace = (1 - share) / profile.speed(slot % 672) + share / profile.speed((slot + 1) % 672);
        return profile.unit() == SpeedProfile.Unit.SHARE
                ? free * pace
                : Math.max(profile.scope().isWay() ? 0 : free, 0.06 * roads.metres[key >> 1] * pace);
    }
}
