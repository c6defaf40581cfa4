package dev.punctual.travel.road.network;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalc;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import dev.punctual.travel.Coordinates;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the nearest road to a point. Threads may share one. */
public final class Snapper {
    private final GraphHopper map;
    private final RoadGraph roads;
    private final EdgeFilter connected;
    private final EdgeFilter stoppable;

    Snapper(GraphHopper map, RoadGraph roads, Weighting weighting) {
        this.map = map;
        this.roads = roads;
        EncodingManager values = map.getEncodingManager();
        connected = new DefaultSnapFilter(weighting, values.getBooleanEncodedValue(Subnetwork.key(MapImport.PROFILE)));
        stoppable = new SnapPreventionEdgeFilter(
                connected,
                values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                MapImport.NO_STOPPING);
    }

    /**
     * Returns the nearest point on a road, or null if no road is within the distance. A tunnel, ferry or motorway is
     * taken only when no other road is near enough.
     */
    public @Nullable RoadPoint snap(Coordinates point, double mostMetres) {
        for (EdgeFilter filter : List.of(stoppable, connected)) {
            Snap snap = map.getLocationIndex().findClosest(point.lat(), point.lon(), filter);
            if (snap.isValid() && snap.getQueryDistance() <= mostMetres) {
                Coordinates onRoad = new Coordinates(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
                return snap.getSnappedPosition() == Snap.Position.TOWER
                        ? atJunction(onRoad, snap.getClosestNode())
                        : onEdge(onRoad, snap);
            }
        }
        return null;
    }

    private RoadPoint atJunction(Coordinates point, int node) {
        List<RoadPoint.OnKey> leaving = new ArrayList<>();
        List<RoadPoint.OnKey> arriving = new ArrayList<>();
        for (EdgeIterator edge = map.getBaseGraph().createEdgeExplorer().setBaseNode(node); edge.next(); ) {
            leaving.add(new RoadPoint.OnKey(edge.getEdgeKey(), 0));
            arriving.add(new RoadPoint.OnKey(edge.getReverseEdgeKey(), 1));
        }
        return new RoadPoint(point, node, open(leaving), open(arriving));
    }

    /**
     * Makes a point that lies between junctions. GraphHopper copies edges to model turn restrictions that span several
     * roads, so the point is put on every copy of its edge.
     */
    private RoadPoint onEdge(Coordinates point, Snap snap) {
        EdgeIteratorState edge = snap.getClosestEdge();
        PointList line = edge.fetchWayGeometry(FetchMode.ALL);
        DistanceCalc plane = DistancePlaneProjection.DIST_PLANE;
        int corner = snap.getWayIndex();
        double before = plane.calcDistance(line.shallowCopy(0, corner + 1, false))
                + plane.calcDist(line.getLat(corner), line.getLon(corner), point.lat(), point.lon());
        float share = (float) Math.min(1, before / Math.max(1e-9, plane.calcDistance(line)));
        List<RoadPoint.OnKey> keys = new ArrayList<>();
        BaseGraph graph = map.getBaseGraph();
        graph.forEdgeAndCopiesOfEdge(graph.createEdgeExplorer(), edge.getBaseNode(), edge.getEdge(), copy -> {
            int key = graph.getEdgeIteratorState(copy, edge.getAdjNode()).getEdgeKey();
            keys.add(new RoadPoint.OnKey(key, share));
            keys.add(new RoadPoint.OnKey(key ^ 1, 1 - share));
        });
        return new RoadPoint(point, -1, open(keys), open(keys));
    }

    private RoadPoint.OnKey[] open(List<RoadPoint.OnKey> keys) {
        return keys.stream().filter(on -> roads.isOpen(on.key())).toArray(RoadPoint.OnKey[]::new);
    }
}
