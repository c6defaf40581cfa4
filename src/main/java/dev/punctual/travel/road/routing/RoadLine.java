package dev.punctual.travel.road.routing;

import com.graphhopper.util.DistanceCalc;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.road.network.RoadNetwork;
import dev.punctual.travel.road.network.RoadPoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Draws one route along its roads. */
public final class RoadLine {
    private final RoadNetwork network;
    private final List<Coordinates> points = new ArrayList<>();

    public RoadLine(RoadNetwork network) {
        this.network = network;
    }

    public List<Coordinates> between(RoadPoint origin, RoadPoint destination, Hierarchy hierarchy) {
        Funnel funnel = new Funnel(network.roads, hierarchy, List.of(origin), List.of(destination));
        FunnelSweep sweep = new FunnelSweep(funnel);
        sweep.from(0, origin);
        FunnelSweep.Arrival arrival = origin.isAt(destination) ? null : sweep.at(0, origin, destination);
        if (arrival == null) {
            return List.of();
        }
        points.add(origin.point());
        float start = 0;
        if (arrival.vertex() < 0) {
            start = Arrays.stream(origin.leaving())
                    .filter(on -> on.key() == arrival.key())
                    .findFirst()
                    .orElseThrow()
                    .share();
        } else {
            Deque<Integer> arcs = new ArrayDeque<>();
            RoadPoint.OnKey first = sweep.walkBack(arrival.vertex(), origin, arcs::push);
            add(first.key(), first.share(), 1);
            arcs.forEach(index -> hierarchy.unpack(funnel.arcs[index], key -> add(key, 0, 1)));
        }
        add(arrival.key(), start, start + arrival.share());
        if (!points.get(points.size() - 1).equals(destination.point())) {
            points.add(destination.point());
        }
        return points;
    }

    /** Adds the corners of a key that lie between two shares of its length. */
    private void add(int key, double from, double to) {
        PointList line =
                network.map.getBaseGraph().getEdgeIteratorStateForKey(key).fetchWayGeometry(FetchMode.ALL);
        DistanceCalc plane = DistancePlaneProjection.DIST_PLANE;
        double length = plane.calcDistance(line);
        double along = 0;
        for (int corner = 1; corner < line.size(); corner++) {
            along += plane.calcDist(
                    line.getLat(corner - 1), line.getLon(corner - 1), line.getLat(corner), line.getLon(corner));
            if (along > from * length && (to == 1 || along <= to * length)) {
                points.add(new Coordinates(line.getLat(corner), line.getLon(corner)));
            }
        }
    }
}
