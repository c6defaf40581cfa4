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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A classic routing instance, whose first nodes are its depots. One unit of distance is one minute, so that a plan's
 * travel minutes are the benchmark's cost.
 *
 * @param depots how many of the nodes are depots
 * @param vehicles the number of vehicles; absent if the fleet is unlimited
 * @param vehicle the vehicle with each number, counted from 0
 */
public record BenchmarkInstance(
        List<Node> nodes,
        TravelMatrix.Slice minutes,
        int depots,
        @Nullable Integer vehicles,
        IntFunction<Vehicle> vehicle) {
    private static final Instant MIDNIGHT = Instant.parse("2000-01-01T00:00:00Z");
    /** The length of a shift when the instance has no route limit: a day less than the longest shift allowed. */
    private static final double NO_DEADLINE_MINUTES = (Limits.MAX_SHIFT_DAYS - 1) * 1440.0;

    private static final String LOAD = "load";

    record Node(double demand, double serviceMinutes, Window.@Nullable Dated window) {}

    /**
     * One vehicle of the fleet.
     *
     * @param routeLimit the most minutes from leaving the depot to returning
     * @param customers the nodes that it may serve; absent if it may serve all
     */
    record Vehicle(
            int depot,
            @Nullable Double capacity,
            @Nullable Double routeLimit,
            @Nullable Set<Integer> customers) {
        static final Vehicle UNLIMITED = new Vehicle(0, null, null, null);

        boolean mayServe(int node) {
            return customers == null || customers.contains(node);
        }
    }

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

    /**
     * Converts the instance to a problem. Nodes are numbered from 0 and vehicles from 1, as in published solutions.
     * Where vehicles may serve only some customers, customers that allow the same vehicles need the same skill.
     */
    public Problem toProblem() {
        List<String> ids =
                IntStream.range(0, nodes.size()).mapToObj(String::valueOf).toList();
        List<Vehicle> fleet = IntStream.range(0, fleetSize()).mapToObj(vehicle).toList();
        Map<List<Integer>, String> skills = new LinkedHashMap<>();
        List<Request> requests = new ArrayList<>();
        for (int node : IntStream.range(depots, nodes.size()).toArray()) {
            List<Integer> allowed = IntStream.range(0, fleet.size())
                    .filter(number -> fleet.get(number).mayServe(node))
                    .boxed()
                    .toList();
            Map<String, Integer> needed = allowed.size() == fleet.size()
                    ? Map.of()
                    : Map.of(skills.computeIfAbsent(allowed, unused -> "site-" + (skills.size() + 1)), 1);
            requests.add(FaultCollector.under("[customer " + node + "]", () -> request(node, needed)));
        }
        return new Problem(
                Dataset.DEFAULT_ZONE,
                IntStream.range(0, fleet.size())
                        .mapToObj(number -> technician(number, skills))
                        .toList(),
                IntStream.range(0, fleet.size())
                        .mapToObj(number -> FaultCollector.under("[depot]", () -> shift(number, fleet.get(number))))
                        .toList(),
                List.of(),
                requests,
                Travel.of(new TravelMatrix(ids, List.of(minutes))),
                Options.builder().travelWeight(1.0).maxLateProbability(0.0).build());
    }

    /** The number of vehicles. Of vehicles that are all alike, no more are made than there are customers. */
    private int fleetSize() {
        if (vehicles == null) {
            return ampleFleet();
        }
        boolean alike = IntStream.range(1, vehicles)
                .allMatch(number -> vehicle.apply(number).equals(vehicle.apply(0)));
        return alike ? Math.min(vehicles, Math.max(1, nodes.size() - depots)) : vehicles;
    }

    private Request request(int number, Map<String, Integer> skills) {
        Node node = nodes.get(number);
        String id = String.valueOf(number);
        return Request.builder(id, Location.named(id))
                .duration(new Fixed(node.serviceMinutes()))
                .windows(node.window() == null ? List.of() : List.of(node.window()))
                .demand(vehicle.apply(0).capacity() == null ? Map.of() : Map.of(LOAD, node.demand()))
                .skills(skills)
                .build();
    }

    private static Technician technician(int number, Map<List<Integer>, String> skills) {
        return new Technician(
                String.valueOf(number + 1),
                null,
                skills.entrySet().stream()
                        .filter(skill -> skill.getKey().contains(number))
                        .collect(Collectors.toMap(Map.Entry::getValue, skill -> 1)));
    }

    /** Makes a vehicle's shift. Without windows nobody waits, so the route limit is then simply the shift's length. */
    private Shift shift(int number, Vehicle own) {
        String id = String.valueOf(number + 1);
        Window.Dated depot = nodes.get(own.depot()).window();
        Window.Dated open = depot != null ? depot : window(0, longestRoute(own));
        return Shift.builder(
                        id, id, open.earliestStart(), open.latestStart(), Location.named(String.valueOf(own.depot())))
                .capacity(own.capacity() == null ? Map.of() : Map.of(LOAD, own.capacity()))
                .maxDutyMinutes(depot == null ? null : own.routeLimit())
                .build();
    }

    private static double longestRoute(Vehicle own) {
        return Math.min(Objects.requireNonNullElse(own.routeLimit(), NO_DEADLINE_MINUTES), NO_DEADLINE_MINUTES);
    }

    /**
     * Chooses a fleet size for an instance that sets none. With time windows, there is a vehicle for each customer.
     * Otherwise the fleet is 1.5 times what a nearest-neighbour plan needs, so it is known to be large enough.
     */
    private int ampleFleet() {
        Vehicle each = vehicle.apply(0);
        Double capacity = each.capacity();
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
            boolean fits =
                    (capacity == null || load <= capacity) && time + minutes.minutes(next, 0) <= longestRoute(each);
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
