package dev.punctual.format.table.travel;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The travel times that a table gives, which need not be those of every pair. */
public final class MatrixCells {
    private final Map<String, Integer> indices = new LinkedHashMap<>();

    /** The minutes by departure, origin and destination. Rows grow as locations appear, and NaN means "not given". */
    private final Map<LocalTime, Map<Integer, double[]>> slices = new TreeMap<>();

    public boolean isEmpty() {
        return slices.isEmpty();
    }

    void put(String from, String to, LocalTime departure, double minutes) {
        int row = index(from);
        int column = index(to);
        Map<Integer, double[]> slice = slices.computeIfAbsent(departure, time -> new HashMap<>());
        checkSize(indices.size(), slices.size());
        double[] cells = slice.getOrDefault(row, new double[0]);
        if (column >= cells.length) {
            int known = cells.length;
            cells = Arrays.copyOf(cells, Math.max(indices.size(), known + known / 4));
            Arrays.fill(cells, known, cells.length, Double.NaN);
            slice.put(row, cells);
        }
        if (!Double.isNaN(cells[column]) && cells[column] != minutes) {
            throw new InvalidInputException(
                    "", "gives a second time from " + FaultCollector.quote(from) + " to " + FaultCollector.quote(to));
        }
        cells[column] = minutes;
    }

    private int index(String id) {
        if (!indices.containsKey(id)) {
            new Checks().text("", id).throwIfAny();
        }
        return indices.computeIfAbsent(id, unused -> indices.size());
    }

    private static void checkSize(long locations, int departures) {
        if (locations * locations * departures > TravelMatrix.MAX_ENTRIES) {
            throw new InvalidInputException(
                    "", "the matrix would have more than " + TravelMatrix.MAX_ENTRIES + " entries");
        }
    }

    /**
     * Makes the matrix. If the stored travel source is a matrix with the same departures, these times update it;
     * otherwise they replace it.
     */
    public TravelMatrix over(TravelSource stored, Consumer<String> warnings) {
        TravelMatrix base = stored instanceof TravelMatrix matrix ? matrix : null;
        if (base != null
                && !base.slices().stream()
                        .map(TravelMatrix.Slice::departure)
                        .toList()
                        .equals(List.copyOf(slices.keySet()))) {
            warnings.accept("The stored matrix has other departure times, so it was replaced whole.");
            base = null;
        }
        Set<String> union = new LinkedHashSet<>(base == null ? List.of() : base.locationIds());
        union.addAll(indices.keySet());
        checkSize(union.size(), slices.size());
        List<String> ids = List.copyOf(union);
        int[] given = ids.stream().mapToInt(id -> indices.getOrDefault(id, -1)).toArray();
        List<double[][]> tables = new ArrayList<>();
        for (Map<Integer, double[]> slice : slices.values()) {
            tables.add(table(slice, given, base == null ? null : base.slices().get(tables.size())));
        }
        fillGaps(tables, warnings);
        Iterator<double[][]> table = tables.iterator();
        return new TravelMatrix(
                ids,
                slices.keySet().stream()
                        .map(departure -> new TravelMatrix.Slice(departure, table.next()))
                        .toList());
    }

    private static double[][] table(Map<Integer, double[]> slice, int[] given, TravelMatrix.@Nullable Slice stored) {
        double[][] table = new double[given.length][given.length];
        for (int from = 0; from < given.length; from++) {
            double[] cells = slice.getOrDefault(given[from], new double[0]);
            for (int to = 0; to < given.length; to++) {
                double minutes = given[to] >= 0 && given[to] < cells.length ? cells[given[to]] : Double.NaN;
                boolean kept = Double.isNaN(minutes) && stored != null && Math.max(from, to) < stored.size();
                table[from][to] = kept ? Objects.requireNonNull(stored).minutes(from, to) : minutes;
            }
        }
        return table;
    }

    /**
     * Fills in what people often leave out. A missing diagonal is zero, a pair given one way takes the same time back,
     * and a pair given neither way has no route.
     */
    private static void fillGaps(List<double[][]> tables, Consumer<String> warnings) {
        long mirrored = 0;
        long absent = 0;
        for (double[][] table : tables) {
            for (int from = 0; from < table.length; from++) {
                table[from][from] = Double.isNaN(table[from][from]) ? 0 : table[from][from];
                for (int to = 0; to < from; to++) {
                    boolean noWayThere = Double.isNaN(table[from][to]);
                    boolean noWayBack = Double.isNaN(table[to][from]);
                    if (noWayThere || noWayBack) {
                        double minutes =
                                !noWayThere ? table[from][to] : !noWayBack ? table[to][from] : TravelMatrix.UNREACHABLE;
                        table[from][to] = minutes;
                        table[to][from] = minutes;
                        absent += noWayThere && noWayBack ? 1 : 0;
                        mirrored += noWayThere != noWayBack ? 1 : 0;
                    }
                }
            }
        }
        if (mirrored > 0) {
            warnings.accept(
                    "The matrix gives " + mirrored + " pairs in one direction only; the way back takes the same time.");
        }
        if (absent > 0) {
            warnings.accept("The matrix gives no time for " + absent + " pairs; they have no route.");
        }
    }
}
