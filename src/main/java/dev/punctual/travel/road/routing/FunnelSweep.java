package dev.punctual.travel.road.routing;

import dev.punctual.travel.road.network.RoadPoint;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the quickest routes through a {@link Funnel}, from one origin at a time. An instance serves one thread. */
final class FunnelSweep {
    private static final float NEVER = Float.POSITIVE_INFINITY;

    private final Funnel funnel;
    private final float[] keySeconds;
    private final float[] times;

    /**
     * For each vertex, the index of the arc that leads to it. Where the route starts, it is the bitwise complement of
     * the index of the origin's key.
     */
    private final int[] cameBy;

    private final boolean[] due;
    private final boolean[] traced;

    FunnelSweep(Funnel funnel) {
        this.funnel = funnel;
        keySeconds = funnel.hierarchy.seconds;
        times = new float[funnel.stageOf.length];
        cameBy = new int[times.length];
        traced = new boolean[times.length];
        due = new boolean[funnel.stages.length];
    }

    void from(int origin, RoadPoint point) {
        Arrays.fill(times, NEVER);
        Arrays.fill(due, false);
        Arrays.fill(traced, false);
        for (int i = 0; i < point.leaving().length; i++) {
            int vertex = funnel.entries[origin][i];
            times[vertex] = (1 - point.leaving()[i].share()) * keySeconds[point.leaving()[i].key()];
            cameBy[vertex] = ~i;
            due[funnel.stageOf[vertex]] = true;
        }
        int last = due.length - 1;
        for (int stage = 0; stage < last; stage++) {
            if (due[stage]) {
                relax(funnel.stages[stage], funnel.stages[stage + 1]);
                for (int i = funnel.stages[stage]; i < funnel.stages[stage + 1]; i++) {
                    due[funnel.stageOf[funnel.heads[i]]] |= times[funnel.heads[i]] != NEVER;
                }
            }
        }
        relax(funnel.stages[last], funnel.arcs.length);
    }

    private void relax(int from, int to) {
        int[] tails = funnel.tails;
        int[] heads = funnel.heads;
        float[] seconds = funnel.seconds;
        for (int i = from; i < to; i++) {
            float time = times[tails[i]] + seconds[i];
            if (time < times[heads[i]]) {
                times[heads[i]] = time;
                cameBy[heads[i]] = i;
            }
        }
    }

    /** Returns the quickest way to arrive at a destination, or null if there is none. */
    @Nullable
    Arrival at(int destination, RoadPoint from, RoadPoint to) {
        Arrival best = null;
        for (int i = 0; i < to.arriving().length; i++) {
            RoadPoint.OnKey end = to.arriving()[i];
            int vertex = funnel.exits[destination][i];
            float time = times[vertex] + end.share() * keySeconds[end.key()];
            best = time < (best == null ? NEVER : best.seconds)
                    ? new Arrival(time, vertex, end.key(), end.share())
                    : best;
            for (RoadPoint.OnKey start : from.leaving()) {
                float share = end.share() - start.share();
                if (start.key() == end.key()
                        && share >= 0
                        && share * keySeconds[end.key()] < (best == null ? NEVER : best.seconds)) {
                    best = new Arrival(share * keySeconds[end.key()], -1, end.key(), share);
                }
            }
        }
        return best;
    }

    /**
     * Passes on the keys that are driven in full on the way to a vertex. It stops at the part that an earlier call for
     * this origin has already traced.
     */
    void trace(int vertex, IntConsumer keys) {
        for (int at = vertex; at >= 0 && !traced[at] && cameBy[at] >= 0; at = funnel.tails[cameBy[at]]) {
            traced[at] = true;
            if (funnel.arcs[cameBy[at]] != Funnel.TURN) {
                funnel.hierarchy.unpack(funnel.arcs[cameBy[at]], keys);
            }
        }
    }

    /**
     * Passes on the funnel's index of each hierarchy arc on the way to a vertex, the last arc first. Returns the key by
     * which the route leaves the origin.
     */
    RoadPoint.OnKey walkBack(int vertex, RoadPoint from, IntConsumer arcs) {
        int at = vertex;
        for (; cameBy[at] >= 0; at = funnel.tails[cameBy[at]]) {
            if (funnel.arcs[cameBy[at]] != Funnel.TURN) {
                arcs.accept(cameBy[at]);
            }
        }
        return from.leaving()[~cameBy[at]];
    }

    /**
     * How a route reaches its destination.
     *
     * @param vertex the start of the last key, or -1 if the origin is on that key already
     * @param share how much of that key is driven
     */
    record Arrival(float seconds, int vertex, int key, float share) {}
}
