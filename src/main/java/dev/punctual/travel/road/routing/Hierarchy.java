package dev.punctual.travel.road.routing;

import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.EdgeIteratorState;
import java.io.IOException;
import java.util.function.IntConsumer;

/** A contraction hierarchy for one set of edge times. */
public final class Hierarchy {
    final RoutingCHGraph graph;

    /** The seconds that each key takes. */
    final float[] seconds;

    private final CHStorage shortcuts;
    private final int edges;

    public Hierarchy(RoutingCHGraph graph, float[] seconds) {
        this.graph = graph;
        this.seconds = seconds;
        shortcuts = ((RoutingCHGraphImpl) graph).getCHStorage();
        edges = graph.getBaseGraph().getEdges();
    }

    /**
     * Builds a hierarchy for other edge times, or loads it if it is stored. The junctions keep their ranks from this
     * hierarchy, which is far quicker than ranking them again.
     */
    public Hierarchy reweighed(String name, float[] newSeconds, boolean stored) throws IOException {
        BaseGraph base = graph.getBaseGraph().getBaseGraph();
        CHConfig config = CHConfig.edgeBased(name, new Reweighing(newSeconds, graph.getWeighting()));
        CHStorage storage;
        if (stored) {
            storage = new CHStorage(base.getDirectory(), name, base.getSegmentSize(), true);
            if (!storage.loadExisting()) {
                throw new IOException("a stored hierarchy is missing");
            }
        } else {
            storage = PrepareContractionHierarchies.fromGraph(base, config)
                    .useFixedNodeOrdering(shortcuts.getNodeOrderingProvider())
                    .doWork()
                    .getCHStorage();
            storage.flush();
        }
        return new Hierarchy(RoutingCHGraphImpl.fromGraph(base, storage, config), newSeconds);
    }

    /**
     * Encodes an edge of the hierarchy as an arc: the key for a plain edge, or the bitwise complement of a shortcut's
     * number, which is negative.
     */
    int arc(int chEdge, int key) {
        return chEdge < edges ? key : ~(chEdge - edges);
    }

    /** Gives an arc's keys in the order of travel. */
    void unpack(int arc, IntConsumer keys) {
        if (arc >= 0) {
            keys.accept(arc);
            return;
        }
        long pointer = shortcuts.toShortcutPointer(~arc);
        unpack(arc(shortcuts.getSkippedEdge1(pointer), shortcuts.getOrigEdgeKeyFirst(pointer)), keys);
        unpack(arc(shortcuts.getSkippedEdge2(pointer), shortcuts.getOrigEdgeKeyLast(pointer)), keys);
    }

    /** A GraphHopper weighting with other edge times and the original turn restrictions. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Reweighing(float[] seconds, Weighting turns) implements Weighting {
        @Override
        public double calcMinWeightPerDistance() {
            return 0;
        }

        @Override
        public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
            return seconds[reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey()];
        }

        @Override
        public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
            return Math.round(1000 * calcEdgeWeight(edge, reverse));
        }

        @Override
        public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
            return turns.calcTurnWeight(inEdge, viaNode, outEdge);
        }

        @Override
        public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
            return turns.calcTurnMillis(inEdge, viaNode, outEdge);
        }

        @Override
        public boolean hasTurnCosts() {
            return true;
        }

        @Override
        public String getName() {
            return "traffic";
        }
    }
}
