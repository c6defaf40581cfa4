package dev.punctual.format;

import dev.punctual.travel.TravelMatrix;
import java.util.ArrayList;
import java.util.List;

/** The bare form of a travelling-salesman instance with windows: a count of nodes, a matrix, and a window for each. */
final class TsptwFile {
    private TsptwFile() {}

    static boolean holds(String text) {
        return text.lines()
                .map(Text::trim)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.matches("\\d{1,9}"))
                .isPresent();
    }

    static Benchmark read(String text) {
        Numbers numbers = new Numbers();
        int lineNumber = 0;
        for (String line : text.lines().toList()) {
            numbers.add(++lineNumber, line.strip().startsWith("#") ? "" : line);
        }
        int size = Faults.under("the count of nodes", () -> Benchmark.checkedSize((int) numbers.next()));
        TravelMatrix.Slice minutes = numbers.nextMatrix(size);
        List<Benchmark.Node> nodes = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            nodes.add(new Benchmark.Node(0, 0, numbers.nextWindow()));
        }
        numbers.expectEnd();
        return new Benchmark(nodes, minutes, 1, null, null);
    }
}
