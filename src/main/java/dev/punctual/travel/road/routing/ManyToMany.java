package dev.punctual.travel.road.routing;

import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.RoadWork;
import dev.punctual.travel.road.network.RoadNetwork;
import dev.punctual.travel.road.network.RoadPoint;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Computes the legs from some points to others, following section 3.1 of Cristian et al. Each hierarchy is searched
 * once for all origins and once for all destinations, and then swept once for each origin. With traffic, an origin's
 * routes in all hierarchies together make its {@link Corridor}.
 */
public final class ManyToMany {
    private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;

    private final RoadNetwork network;
    private final List<RoadPoint> origins;
    private final List<RoadPoint> destinations;
    private final Funnel[] funnels;

    /**
     * The length of each arc of the free-flow funnel, computed when first needed. Threads may race, but only to store
     * equal values.
     */
    private float[] metres = {};

    public ManyToMany(RoadNetwork network, List<RoadPoint> origins, List<RoadPoint> destinations) {
        this.network = network;
        this.origins = origins;
        this.destinations = destinations;
        funnels = new Funnel[network.hierarchies.size()];
    }

    public byte[] @Nullable [][] legs(RoadWork work) {
        AtomicInteger nextFunnel = new AtomicInteger();
        work.run(thread -> {
            for (int i = nextFunnel.getAndIncrement();
                    i < funnels.length && !work.cancelled();
                    i = nextFunnel.getAndIncrement()) {
                funnels[i] = new Funnel(network.roads, network.hierarchies.get(i), origins, destinations);
            }
        });
        work.checkCancelled();
        metres = new float[funnels[0].arcs.length];
        byte[] @Nullable [][] legs = new byte[origins.size()][destinations.size()][];
        AtomicInteger next = new AtomicInteger();
        work.run(thread -> {
            Rows rows = null;
            long lastReport = System.nanoTime();
            for (int origin = next.getAndIncrement();
                    origin < legs.length && !work.cancelled();
                    origin = next.getAndIncrement()) {
                if (thread == 0 && System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
                    lastReport = System.nanoTime();
                    work.stage("Travel times from place " + (origin + 1) + " of " + legs.length);
                }
                rows = rows != null ? rows : new Rows();
                rows.fill(origin, legs[origin]);
            }
        });
        work.checkCancelled();
        return legs;
    }

    /** Fills rows of the matrix on one thread, and holds that thread's scratch space. */
    private final class Rows {
        private final List<FunnelSweep> sweeps =
                Arrays.stream(funnels).map(FunnelSweep::new).toList();
        private final Corridor corridor = new Corridor(network.roads, network.traffic);
        private final float[][] minutes = new float[network.hasTraffic ? destinations.size() : 0][WeekCurve.SLOTS];
        private double length;

        void fill(int origin, byte[] @Nullable [] row) {
            RoadPoint from = origins.get(origin);
            sweeps.forEach(sweep -> sweep.from(origin, from));
            if (network.hasTraffic) {
                gatherCorridor(from);
                corridor.drive(from, destinations, minutes);
            }
            for (int destination = 0; destination < row.length; destination++) {
                RoadPoint to = destinations.get(destination);
                FunnelSweep.Arrival arrival = sweeps.get(0).at(destination, from, to);
                if (from.isAt(to)) {
                    row[destination] = WeekCurve.constant(0, 0);
                } else if (arrival != null) {
                    double freeFlow = arrival.seconds() / 60.0;
                    double km = metres(from, arrival) / 1000;
                    row[destination] = network.hasTraffic
                            ? WeekCurve.of(freeFlow, km, minutes[destination])
                            : WeekCurve.constant(freeFlow, km);
                }
            }
        }

        private void gatherCorridor(RoadPoint from) {
            corridor.clear();
            IntConsumer add = corridor::add;
            for (FunnelSweep sweep : sweeps) {
                for (int destination = 0; destination < destinations.size(); destination++) {
                    FunnelSweep.Arrival arrival = sweep.at(destination, from, destinations.get(destination));
                    if (arrival != null && arrival.vertex() >= 0) {
                        corridor.add(arrival.key());
                        sweep.trace(arrival.vertex(), add);
                    }
                }
            }
        }

        private double metres(RoadPoint from, FunnelSweep.Arrival arrival) {
            float[] ofEdges = network.roads.metres;
            length = arrival.share() * ofEdges[arrival.key() >> 1];
            if (arrival.vertex() >= 0) {
                RoadPoint.OnKey first = sweeps.get(0).walkBack(arrival.vertex(), from, this::addArc);
                length += (1 - first.share()) * ofEdges[first.key() >> 1];
            }
            return length;
        }

        private void addArc(int index) {
            if (metres[index] == 0) {
                double[] sum = {0};
                funnels[0].hierarchy.unpack(funnels[0].arcs[index], key -> sum[0] += network.roads.metres[key >> 1]);
                metres[index] = (float) sum[0];
            }
            length += metres[index];
        }
    }
}
