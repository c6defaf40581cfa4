package dev.punctual.travel.road.network;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;

/**
 * A map's roads as arrays. A key is one direction of an edge: twice the edge's number, plus 1 if it runs against the
 * order of the way's nodes.
 */
public final class RoadGraph {
    /** Each key's free-flow seconds; infinite where cars may not go. */
    public final float[] seconds;

    public final float[] metres;
    public final int[] heads;

    /** The keys that may follow key k are from {@code firstTurn[k]} to {@code firstTurn[k + 1]} in {@code turns}. */
    public final int[] firstTurn;

    public final int[] turns;

    /**
     * The open keys that lead into node n are from {@code firstInto[n]} to {@code firstInto[n + 1]} in {@code into}.
     */
    public final int[] firstInto;

    public final int[] into;

    RoadGraph(BaseGraph graph, Weighting weighting) {
        int keys = 2 * graph.getEdges();
        seconds = new float[keys];
        metres = new float[graph.getEdges()];
        heads = new int[keys];
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            int key = edge.getEdgeKey();
            seconds[key] = (float) weighting.calcEdgeWeight(edge, false);
            seconds[key ^ 1] = (float) weighting.calcEdgeWeight(edge, true);
            metres[edge.getEdge()] = (float) edge.getDistance();
            heads[key] = edge.getAdjNode();
            heads[key ^ 1] = edge.getBaseNode();
        }
        EdgeExplorer explorer = graph.createEdgeExplorer();
        firstTurn = new int[keys + 1];
        IntArrayList following = new IntArrayList();
        for (int key = 0; key < keys; key++) {
            for (EdgeIterator next = explorer.setBaseNode(heads[key]); isOpen(key) && next.next(); ) {
                if (isOpen(next.getEdgeKey())
                        && Double.isFinite(weighting.calcTurnWeight(key >> 1, heads[key], next.getEdge()))) {
                    following.add(next.getEdgeKey());
                }
            }
            firstTurn[key + 1] = following.size();
        }
        turns = following.toArray();
        firstInto = new int[graph.getNodes() + 1];
        IntArrayList arriving = new IntArrayList();
        for (int node = 0; node < graph.getNodes(); node++) {
            for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                if (isOpen(edge.getReverseEdgeKey())) {
                    arriving.add(edge.getReverseEdgeKey());
                }
            }
            firstInto[node + 1] = arriving.size();
        }
        into = arriving.toArray();
    }

    boolean isOpen(int key) {
        return seconds[key] != Float.POSITIVE_INFINITY;
    }

    public int tail(int key) {
        return heads[key ^ 1];
    }
}
