package dev.punctual.travel.road.routing;

import dev.punctual.travel.road.network.RoadPoint;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The quickest routes through a funnel from one origin at a time. It serves one thread. */
final class FunnelSweep {
    private static final float NEVER = Float.POSITIVE_INFINITY;

    private final Funnel funnel;
    private final float[] keySeconds;
    private final float[] times;

    /** By vertex, the index of the arc that leads to it, or the complement of that of the origin's key. */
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

    void from(int origin, RoadPoint spot) {
        Arrays.fill(times, NEVER);
        Arrays.fill(due, false);
        Arrays.fill(traced, false);
        for (int i = 0; i < spot.leaving().length; i++) {
            int vertex = funnel.entries[origin][i];
            times[vertex] = (1 - spot.leaving()[i].share()) * keySeconds[spot.leaving()[i].key()];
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

    /** The best way in; null if there is none. */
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

    /** Gives the whole keys on the way to a vertex, as far back as no earlier call for this origin has. */
    void trace(int vertex, IntConsumer keys) {
        for (int at = vertex; at >= 0 && !traced[at] && cameBy[at] >= 0; at = funnel.tails[cameBy[at]]) {
            traced[at] = true;
            if (funnel.arcs[cameBy[at]] != Funnel.TURN) {
                funnel.hierarchy.unpack(funnel.arcs[cameBy[at]], keys);
            }
        }
    }

    /** Gives the index of each arc of the hierarchy on the way to a vertex, the last first, and then returns the key that it left by. */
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
     * @param vertex the start of the last key, or -1 if the origin is on that key already
     * @param share how much of that key is driven
     */
    record Arrival(float seconds, int vertex, int key, float share) {}
}
