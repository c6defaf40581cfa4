package dev.punctual.format.benchmark;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.travel.TravelMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a travelling-salesman instance with time windows (TSPTW) in its plain format: the number of nodes, a travel
 * matrix, and a window for each node.
 */
public final class TsptwFile {
    private TsptwFile() {}

    public static boolean holds(String text) {
        return text.lines()
                .map(TextDecoding::trim)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.matches("\\d{1,9}"))
                .isPresent();
    }

    public static BenchmarkInstance read(String text) {
        BenchmarkNumbers numbers = new BenchmarkNumbers();
        int lineNumber = 0;
        for (String line : text.lines().toList()) {
            numbers.add(++lineNumber, line.strip().startsWith("#") ? "" : line);
        }
        int size =
                FaultCollector.under("the count of nodes", () -> BenchmarkInstance.checkedSize((int) numbers.next()));
        TravelMatrix.Slice minutes = numbers.nextMatrix(size);
        List<BenchmarkInstance.Node> nodes = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            nodes.add(new BenchmarkInstance.Node(0, 0, numbers.nextWindow()));
        }
        numbers.expectEnd();
        return new BenchmarkInstance(nodes, minutes, 1, 1, number -> BenchmarkInstance.Vehicle.UNLIMITED);
    }
}
