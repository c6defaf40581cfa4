package dev.punctual.travel.road.routing;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import dev.punctual.travel.road.network.RoadGraph;
import dev.punctual.travel.road.network.RoadPoint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a contraction hierarchy that lies above some origins and destinations, found by one upward search from
 * each side. Its arcs are ordered so that a single pass from any origin settles every destination. Threads can share a
 * funnel.
 *
 * <p>Because turns matter, the vertices are the starts and ends of keys. A turn leads from an end to a start, and an
 * arc of the hierarchy leads from a start to an end.
 */
final class Funnel {
    static final int TURN = Integer.MAX_VALUE;

    /** How many loops in a row a route may take at one junction. A route hardly ever needs more. */
    private static final int LOOP_ROUNDS = 2;

    final Hierarchy hierarchy;
    final int[] tails;
    final int[] heads;
    final float[] seconds;

    /** For each arc of the funnel, the hierarchy's arc that it stands for, or {@link #TURN}. */
    final int[] arcs;

    /**
     * Where each stage's arcs begin. There is a stage for each junction on the way up, and a last one for the way down.
     */
    final int[] stages;

    /** For each vertex, the stage that must run once it is reached; the last stage if it is only on the way down. */
    final int[] stageOf;

    /** For each origin, the vertex of each of its keys. {@link #exits} holds the same for each destination. */
    final int[][] entries;

    final int[][] exits;

    Funnel(RoadGraph roads, Hierarchy hierarchy, List<RoadPoint> origins, List<RoadPoint> destinations) {
        this.hierarchy = hierarchy;
        Builder builder = new Builder(roads, hierarchy);
        int[] up = builder.above(
                origins.stream()
                        .flatMap(point -> Arrays.stream(point.leaving()))
                        .mapToInt(on -> roads.heads[on.key()]),
                builder.outgoing);
        int[] down = builder.above(
                destinations.stream()
                        .flatMap(point -> Arrays.stream(point.arriving()))
                        .mapToInt(on -> roads.tail(on.key())),
                builder.incoming);
        stages = new int[up.length + 1];
        IntIntHashMap stageByNode = new IntIntHashMap();
        for (int stage = 0; stage < up.length; stage++) {
            stageByNode.put(up[stage], stage);
            builder.addTurnsAndLoops(up[stage]);
            builder.addUpward(up[stage], false);
            stages[stage + 1] = builder.arcs.size();
        }
        for (int i = down.length - 1; i >= 0; i--) {
            builder.addUpward(down[i], true);
            builder.addTurnsAndLoops(down[i]);
        }
        entries = origins.stream()
                .map(point -> Arrays.stream(point.leaving())
                        .mapToInt(on -> builder.end(on.key()))
                        .toArray())
                .toArray(int[][]::new);
        exits = destinations.stream()
                .map(point -> Arrays.stream(point.arriving())
                        .mapToInt(on -> builder.start(on.key()))
                        .toArray())
                .toArray(int[][]::new);
        tails = builder.tails.toArray();
        heads = builder.heads.toArray();
        seconds = builder.seconds.toArray();
        arcs = builder.arcs.toArray();
        stageOf = Arrays.stream(builder.nodes.toArray())
                .map(node -> stageByNode.getOrDefault(node, up.length))
                .toArray();
    }

    /** Collects a funnel's vertices and arcs. */
    private static final class Builder {
        final IntArrayList tails = new IntArrayList();
        final IntArrayList heads = new IntArrayList();
        final FloatArrayList seconds = new FloatArrayList();
        final IntArrayList arcs = new IntArrayList();
        final IntArrayList nodes = new IntArrayList();
        final RoutingCHEdgeExplorer outgoing;
        final RoutingCHEdgeExplorer incoming;

        private final IntIntHashMap vertices = new IntIntHashMap();
        private final RoadGraph roads;
        private final Hierarchy hierarchy;
        private final RoutingCHGraph graph;

        Builder(RoadGraph roads, Hierarchy hierarchy) {
            this.roads = roads;
            this.hierarchy = hierarchy;
            graph = hierarchy.graph;
            outgoing = graph.createOutEdgeExplorer();
            incoming = graph.createInEdgeExplorer();
        }

        /** Returns these junctions and all that upward arcs reach from them, the lowest level first. */
        int[] above(IntStream from, RoutingCHEdgeExplorer explorer) {
            IntHashSet seen = new IntHashSet();
            IntArrayList found = IntArrayList.from(from.filter(seen::add).toArray());
            for (int i = 0; i < found.size(); i++) {
                int level = graph.getLevel(found.get(i));
                for (RoutingCHEdgeIterator arc = explorer.setBaseNode(found.get(i)); arc.next(); ) {
                    if (graph.getLevel(arc.getAdjNode()) > level && seen.add(arc.getAdjNode())) {
                        found.add(arc.getAdjNode());
                    }
                }
            }
            return Arrays.stream(found.toArray())
                    .mapToLong(node -> (long) graph.getLevel(node) << 32 | node)
                    .sorted()
                    .mapToInt(ranked -> (int) ranked)
                    .toArray();
        }

        /** Adds the arcs between a junction and higher ones. */
        void addUpward(int node, boolean arriving) {
            int level = graph.getLevel(node);
            for (RoutingCHEdgeIterator arc = (arriving ? incoming : outgoing).setBaseNode(node); arc.next(); ) {
                if (graph.getLevel(arc.getAdjNode()) > level) {
                    add(arc, arriving);
                }
            }
        }

        void addTurnsAndLoops(int node) {
            addTurns(node);
            int loops = 1;
            for (int round = 0; round < Math.min(LOOP_ROUNDS, loops); round++) {
                int before = arcs.size();
                for (RoutingCHEdgeIterator arc = outgoing.setBaseNode(node); arc.next(); ) {
                    if (arc.getAdjNode() == node) {
                        add(arc, false);
                    }
                }
                loops = arcs.size() - before;
                if (loops > 0) {
                    addTurns(node);
                }
            }
        }

        private void addTurns(int node) {
            for (int i = roads.firstInto[node]; i < roads.firstInto[node + 1]; i++) {
                int key = roads.into[i];
                int end = end(key);
                for (int turn = roads.firstTurn[key]; turn < roads.firstTurn[key + 1]; turn++) {
                    add(end, start(roads.turns[turn]), 0, TURN);
                }
            }
        }

        /**
         * Adds an arc of the hierarchy. GraphHopper gives a shortcut's keys in the order of travel, but a plain edge's
         * key as seen from the junction, so that key is flipped for an arriving edge.
         */
        private void add(RoutingCHEdgeIterator arc, boolean arriving) {
            int flip = arriving && !arc.isShortcut() ? 1 : 0;
            int first = arc.getOrigEdgeKeyFirst() ^ flip;
            add(
                    start(first),
                    end(arc.getOrigEdgeKeyLast() ^ flip),
                    (float) arc.getWeight(arriving),
                    hierarchy.arc(arc.getEdge(), first));
        }

        private void add(int tail, int head, float time, int arc) {
            tails.add(tail);
            heads.add(head);
            seconds.add(time);
            arcs.add(arc);
        }

        int start(int key) {
            return vertex(2 * key, roads.tail(key));
        }

        int end(int key) {
            return vertex(2 * key + 1, roads.heads[key]);
        }

        private int vertex(int code, int node) {
            int index = vertices.indexOf(code);
            if (vertices.indexExists(index)) {
                return vertices.indexGet(index);
            }
            vertices.indexInsert(index, code, nodes.size());
            nodes.add(node);
            return nodes.size() - 1;
        }
    }
}
