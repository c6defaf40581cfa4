package dev.punctual.format.benchmark;

import dev.punctual.distribution.Fixed;
import dev.punctual.format.Dataset;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A classic routing instance, in which node 0 is the depot. One unit of distance is one minute, so that a plan's travel
 * minutes are the benchmark's cost.
 *
 * @param vehicles absent if the fleet is unlimited
 * @param routeLimit the most travel plus service on one route
 */
public record BenchmarkInstance(
        List<Node> nodes,
        TravelMatrix.Slice minutes,
        @Nullable Integer vehicles,
        @Nullable Double capacity,
        @Nullable Double routeLimit) {

    private static final Instant MIDNIGHT = Instant.parse("2000-01-01T00:00:00Z");
    /** The length of a shift when the instance has no route limit: a day less than the longest shift allowed. */
    private static final double NO_DEADLINE_MINUTES = (Limits.MAX_SHIFT_DAYS - 1) * 1440.0;

    private static final String LOAD = "load";

    record Node(double demand, double serviceMinutes, Window.@Nullable Dated window) {}

    public static Window.Dated window(double earliest, double latest) {
        return new Window.Dated(time(earliest), time(latest));
    }

    /** Refuses a number of nodes whose matrix would not fit, before anything is allocated for it. */
    static int checkedSize(int nodes) {
        new Checks()
                .between("", nodes, 1, Math.sqrt((double) TravelMatrix.MAX_ENTRIES))
                .throwIfAny();
        return nodes;
    }

    /** Converts the instance to a problem. Customers and vehicles are numbered from 1, as in published solutions. */
    public Problem toProblem() {
        List<String> ids =
                IntStream.range(0, nodes.size()).mapToObj(String::valueOf).toList();
        List<Request> requests = IntStream.range(1, nodes.size())
                .mapToObj(node ->
                        FaultCollector.under("[customer " + node + "]", () -> request(ids.get(node), nodes.get(node))))
                .toList();
        int fleet = vehicles != null ? Math.min(vehicles, Math.max(1, requests.size())) : ampleFleet();
        List<Shift> shifts = IntStream.rangeClosed(1, fleet)
                .mapToObj(vehicle -> FaultCollector.under("[depot]", () -> shift(String.valueOf(vehicle))))
                .toList();
        return new Problem(
                Dataset.DEFAULT_ZONE,
                shifts.stream()
                        .map(shift -> Technician.of(shift.technicianId()))
                        .toList(),
                shifts,
                List.of(),
                requests,
                Travel.of(new TravelMatrix(ids, List.of(minutes))),
                Options.builder().travelWeight(1.0).maxLateProbability(0.0).build());
    }

    private Request request(String id, Node node) {
        return Request.builder(id, Location.named(id))
                .duration(new Fixed(node.serviceMinutes()))
                .windows(node.window() == null ? List.of() : List.of(node.window()))
                .demand(capacity == null ? Map.of() : Map.of(LOAD, node.demand()))
                .build();
    }

    /** Makes a vehicle's shift. Without windows nobody waits, so the route limit is then simply the shift's length. */
    private Shift shift(String id) {
        Window.Dated depot = nodes.get(0).window();
        Window.Dated open = depot != null ? depot : window(0, longestRoute());
        return Shift.builder(id, id, open.earliestStart(), open.latestStart(), Location.named("0"))
                .capacity(capacity == null ? Map.of() : Map.of(LOAD, capacity))
                .maxDutyMinutes(depot == null ? null : routeLimit)
                .build();
    }

    private double longestRoute() {
        return routeLimit == null ? NO_DEADLINE_MINUTES : Math.min(routeLimit, NO_DEADLINE_MINUTES);
    }

    /**
     * Chooses a fleet size for an instance that sets none. With time windows, there is a vehicle for each customer.
     * Otherwise the fleet is 1.5 times what a nearest-neighbour plan needs, so it is known to be large enough.
     */
    private int ampleFleet() {
        int customers = Math.max(1, nodes.size() - 1);
        if (nodes.get(0).window() != null) {
            return customers;
        }
        Set<Integer> left = IntStream.range(1, nodes.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        int routes = 1;
        int at = 0;
        double load = 0;
        double time = 0;
        while (!left.isEmpty()) {
            int from = at;
            int next = Collections.min(left, Comparator.comparingDouble(to -> minutes.minutes(from, to)));
            load += nodes.get(next).demand();
            time += minutes.minutes(from, next) + nodes.get(next).serviceMinutes();
            boolean fits = (capacity == null || load <= capacity) && time + minutes.minutes(next, 0) <= longestRoute();
            if (fits || at == 0) {
                left.remove(next);
                at = next;
            } else {
                routes++;
                at = 0;
                load = 0;
                time = 0;
            }
        }
        return Math.min(customers, routes * 3 / 2 + 1);
    }

    private static Instant time(double minutes) {
        new Checks().between("", minutes, 0, Limits.MAX_SHIFT_DAYS * 1440.0).throwIfAny();
        return MIDNIGHT.plusNanos(Math.round(minutes * 60e9));
    }
}
