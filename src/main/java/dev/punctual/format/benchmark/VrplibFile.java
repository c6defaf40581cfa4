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
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A capacitated, time-window or travelling-salesman instance in the VRPLIB style, whose first node is the depot. */
public final class VrplibFile {
    private static final Pattern DIMENSION =
            Pattern.compile("^\\h*+DIMENSION\\h*+:", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final List<String> TYPES = List.of("CVRP", "DCVRP", "CVRPTW", "VRPTW", "TSPTW", "TSP", "ATSP");
    private static final List<String> SECTIONS = List.of(
            "NODE_COORD_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DEMAND_SECTION",
            "SERVICE_TIME_SECTION",
            "TIME_WINDOW_SECTION",
            "DEPOT_SECTION",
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
        BenchmarkNumbers depots = sections.get("DEPOT_SECTION");
        if (depots != null && FaultCollector.under("DEPOT_SECTION", () -> depots.next() != 1 || depots.next() != -1)) {
            throw new InvalidInputException("DEPOT_SECTION", "must name node 1 alone, and end with -1");
        }
        Double capacity = number("CAPACITY");
        double service = Objects.requireNonNullElse(number("SERVICE_TIME"), 0.0);
        Map<Integer, Double> demands = byNode("DEMAND_SECTION", capacity != null, BenchmarkNumbers::next);
        Map<Integer, Double> services = byNode("SERVICE_TIME_SECTION", false, BenchmarkNumbers::next);
        Map<Integer, Window.Dated> windows =
                byNode("TIME_WINDOW_SECTION", type.endsWith("TW"), BenchmarkNumbers::nextWindow);
        List<BenchmarkInstance.Node> nodes = IntStream.range(0, size)
                .mapToObj(node -> new BenchmarkInstance.Node(
                        demands.getOrDefault(node, 0.0), services.getOrDefault(node, service), windows.get(node)))
                .toList();
        Double vehicles = type.contains("TSP") ? Double.valueOf(1) : number("VEHICLES");
        new Checks().between("VEHICLES", vehicles, 1, Limits.MAX_SHIFTS).throwIfAny();
        return new BenchmarkInstance(
                nodes, minutes(), vehicles == null ? null : vehicles.intValue(), capacity, number("DISTANCE"));
    }

    private TravelMatrix.Slice minutes() {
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
        DoubleUnaryOperator rounding = rounding(points);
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
     * different rounding: down to one decimal with time windows, none for the CMT, distance-limited and fractional
     * instances, and to the nearest whole number for the rest.
     */
    private DoubleUnaryOperator rounding(List<Point> points) {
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
        return FaultCollector.under(name, () -> {
            Map<Integer, T> entries = new TreeMap<>();
            while (entries.size() < size) {
                double node = numbers.next();
                if (node < 1 || node > size || node % 1 != 0 || entries.containsKey((int) node - 1)) {
                    throw new InvalidInputException(numbers.where(), "must begin with a new node from 1 to " + size);
                }
                entries.put((int) node - 1, reader.apply(numbers));
            }
            numbers.expectEnd();
            return entries;
        });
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
