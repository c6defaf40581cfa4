package dev.punctual.format.benchmark;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Limits;
import dev.punctual.model.Window;
import dev.punctual.travel.TravelMatrix;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance in the VRPLIB style: capacitated, with time windows, site-dependent, with several depots, or for a
 * travelling salesman. Its depots are its first nodes.
 */
public final class VrplibFile {
    private static final Pattern DIMENSION =
            Pattern.compile("^\\h*+DIMENSION\\h*+:", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final List<String> TYPES =
            List.of("CVRP", "DCVRP", "CVRPTW", "VRPTW", "TSPTW", "TSP", "ATSP", "SDVRPTW", "MDVRPTW");
    private static final List<String> SECTIONS = List.of(
            "NODE_COORD_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DEMAND_SECTION",
            "SERVICE_TIME_SECTION",
            "TIME_WINDOW_SECTION",
            "DEPOT_SECTION",
            "CAPACITY_SECTION",
            "VEHICLES_DEPOT_SECTION",
            "VEHICLES_ALLOWED_CLIENTS_SECTION",
            "DISPLAY_DATA_SECTION");

    private final Map<String, String> header = new HashMap<>();
    private final Map<String, BenchmarkNumbers> sections = new HashMap<>();
    private final int size;

    private VrplibFile(String text) {
        BenchmarkNumbers section = null;
        int lineNumber = 0;
        for (String padded : text.lines().toList()) {
            lineNumber++;
            String line = TextDecoding.trim(padded).toUpperCase(Locale.ROOT);
            int colon = line.indexOf(':');
            String key = TextDecoding.trim(colon < 0 ? line : line.substring(0, colon));
            if (key.equals("EOF")) {
                break;
            } else if (key.endsWith("_SECTION")) {
                section = new BenchmarkNumbers();
                if (!SECTIONS.contains(key) || sections.put(key, section) != null) {
                    throw new InvalidInputException(
                            FaultCollector.printable(key), "is not supported, or is given twice");
                }
            } else if (colon >= 0) {
                header.put(key, TextDecoding.trim(line.substring(colon + 1)));
            } else if (section != null) {
                section.add(lineNumber, line);
            }
        }
        size = FaultCollector.under(
                "DIMENSION",
                () -> BenchmarkInstance.checkedSize(TextDecoding.integer(header.getOrDefault("DIMENSION", ""))));
    }

    public static boolean holds(String text) {
        return DIMENSION.matcher(text).find();
    }

    public static BenchmarkInstance read(String text) {
        return new VrplibFile(text).read();
    }

    private BenchmarkInstance read() {
        String type = oneOf("TYPE", TYPES);
        int depots = FaultCollector.under("DEPOT_SECTION", this::depotCount);
        boolean loaded = header.containsKey("CAPACITY") || sections.containsKey("CAPACITY_SECTION");
        double service = Objects.requireNonNullElse(number("SERVICE_TIME"), 0.0);
        Map<Integer, Double> demands = byNode("DEMAND_SECTION", loaded, BenchmarkNumbers::next);
        Map<Integer, Double> services = byNode("SERVICE_TIME_SECTION", false, BenchmarkNumbers::next);
        Map<Integer, Window.Dated> windows =
                byNode("TIME_WINDOW_SECTION", type.endsWith("TW"), BenchmarkNumbers::nextWindow);
        List<BenchmarkInstance.Node> nodes = IntStream.range(0, size)
                .mapToObj(node -> new BenchmarkInstance.Node(
                        demands.getOrDefault(node, 0.0), services.getOrDefault(node, service), windows.get(node)))
                .toList();
        Double vehicles = type.contains("TSP") ? Double.valueOf(1) : number("VEHICLES");
        new Checks().between("VEHICLES", vehicles, 1, Limits.MAX_SHIFTS).throwIfAny();
        Integer count = vehicles == null ? null : vehicles.intValue();
        return new BenchmarkInstance(nodes, minutes(type), depots, count, fleet(count, depots));
    }

    /** Counts the depots. The section may end with -1. */
    private int depotCount() {
        BenchmarkNumbers numbers = sections.get("DEPOT_SECTION");
        if (numbers == null) {
            return 1;
        }
        int count = 0;
        double node = 0;
        while (node != -1 && numbers.hasNext()) {
            node = numbers.next();
            count += node == -1 ? 0 : 1;
            if (node != -1 && (node != count || count > size)) {
                throw new InvalidInputException(numbers.where(), "must name the first nodes, in order from 1");
            }
        }
        new Checks().that(count > 0, "", "must name node 1").throwIfAny();
        return count;
    }

    /** Returns each vehicle by its number. What no section says about it comes from the header. */
    private IntFunction<BenchmarkInstance.Vehicle> fleet(@Nullable Integer count, int depots) {
        Double capacity = number("CAPACITY");
        Double limit = number(header.containsKey("DISTANCE") ? "DISTANCE" : "VEHICLES_MAX_DURATION");
        new Checks()
                .that(
                        depots == 1 || sections.containsKey("VEHICLES_DEPOT_SECTION"),
                        "VEHICLES_DEPOT_SECTION",
                        "is required with several depots")
                .throwIfAny();
        Map<Integer, @Nullable Double> capacities =
                new HashMap<>(byVehicle("CAPACITY_SECTION", count, BenchmarkNumbers::next));
        Map<Integer, Integer> homes =
                byVehicle("VEHICLES_DEPOT_SECTION", count, numbers -> node(numbers.next(), 1, depots, numbers.where()));
        Map<Integer, Set<Integer>> customers = byVehicle(
                "VEHICLES_ALLOWED_CLIENTS_SECTION",
                count,
                numbers -> numbers.restOfLine().stream()
                        .map(number -> node(number, depots + 1, size, numbers.where()))
                        .collect(Collectors.toSet()));
        return vehicle -> new BenchmarkInstance.Vehicle(
                homes.getOrDefault(vehicle, 0),
                capacities.getOrDefault(vehicle, capacity),
                limit,
                customers.get(vehicle));
    }

    /** Turns the file's number of a node, which must be in this range, into an index. */
    private static int node(double number, int first, int last, String where) {
        if (number < first || number > last || number % 1 != 0) {
            throw new InvalidInputException(where, "must name nodes from " + first + " to " + last);
        }
        return (int) number - 1;
    }

    private TravelMatrix.Slice minutes(String type) {
        BenchmarkNumbers weights = sections.get("EDGE_WEIGHT_SECTION");
        if (weights != null) {
            oneOf("EDGE_WEIGHT_FORMAT", List.of("FULL_MATRIX"));
            return FaultCollector.under("EDGE_WEIGHT_SECTION", () -> {
                TravelMatrix.Slice matrix = weights.nextMatrix(size);
                weights.expectEnd();
                return matrix;
            });
        }
        oneOf("EDGE_WEIGHT_TYPE", List.of("EUC_2D"));
        List<Point> points =
                List.copyOf(byNode("NODE_COORD_SECTION", true, numbers -> new Point(numbers.next(), numbers.next()))
                        .values());
        DoubleUnaryOperator rounding = rounding(type, points);
        return new TravelMatrix.Slice(
                LocalTime.MIDNIGHT,
                points.stream()
                        .map(from -> points.stream()
                                .mapToDouble(from::distanceTo)
                                .map(rounding)
                                .toArray())
                        .toArray(double[][]::new));
    }

    /**
     * Chooses how distances are rounded. Every family of instances declares EUC_2D, but their published costs assume
     * different rounding: to three decimals for site-dependent and multi-depot instances, down to one decimal with time
     * windows otherwise, none for the CMT, distance-limited and fractional instances, and to the nearest whole number
     * for the rest.
     */
    private DoubleUnaryOperator rounding(String type, List<Point> points) {
        if (type.equals("SDVRPTW") || type.equals("MDVRPTW")) {
            return distance -> Math.rint(distance * 1000) / 1000;
        }
        if (sections.containsKey("TIME_WINDOW_SECTION")) {
            return distance -> Math.floor(distance * 10) / 10;
        }
        boolean exact = header.containsKey("DISTANCE")
                || header.getOrDefault("NAME", "").startsWith("CMT")
                || points.stream().anyMatch(point -> point.x() % 1 != 0 || point.y() % 1 != 0);
        return exact ? distance -> distance : distance -> Math.floor(distance + 0.5);
    }

    /** Reads a section's entry for each node, with nodes numbered from 0. The map is empty if the section is absent. */
    private <T> Map<Integer, T> byNode(String name, boolean required, Function<BenchmarkNumbers, T> reader) {
        BenchmarkNumbers numbers = sections.get(name);
        if (numbers == null) {
            new Checks().that(!required, name, "is required").throwIfAny();
            return Map.of();
        }
        return FaultCollector.under(name, () -> numbers.numbered(size, "node", reader));
    }

    /** Reads a section's entry for each vehicle, numbered from 0. The map is empty if the section is absent. */
    private <T> Map<Integer, T> byVehicle(String name, @Nullable Integer count, Function<BenchmarkNumbers, T> reader) {
        BenchmarkNumbers numbers = sections.get(name);
        if (numbers == null) {
            return Map.of();
        }
        if (count == null) {
            throw new InvalidInputException("VEHICLES", "is required with " + name);
        }
        return FaultCollector.under(name, () -> numbers.numbered(count, "vehicle", reader));
    }

    /** Returns the header's value for the key, which must be one of the choices and defaults to the first. */
    private String oneOf(String key, List<String> choices) {
        String value = header.getOrDefault(key, choices.get(0));
        if (!choices.contains(value)) {
            throw new InvalidInputException(
                    key, "must be " + String.join(" or ", choices) + ", not " + FaultCollector.quote(value));
        }
        return value;
    }

    private @Nullable Double number(String key) {
        String value = header.get(key);
        return value == null ? null : FaultCollector.under(key, () -> TextDecoding.number(value));
    }

    private record Point(double x, double y) {
        double distanceTo(Point other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }
    }
}
