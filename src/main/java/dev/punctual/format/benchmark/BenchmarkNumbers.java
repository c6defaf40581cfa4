package dev.punctual.format.benchmark;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Window;
import dev.punctual.travel.TravelMatrix;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The numbers of a benchmark file, or of one of its sections, however they are spread over lines. */
final class BenchmarkNumbers {
    private static final Pattern WORD = Pattern.compile("[^\\h\\v]+");

    private final Deque<Line> lines = new ArrayDeque<>();
    private int lineNumber;

    private record Line(int number, Matcher words) {}

    void add(int number, String line) {
        lines.add(new Line(number, WORD.matcher(line)));
    }

    double next() {
        String word = nextWord();
        if (word == null) {
            throw new InvalidInputException("", "has too few numbers for its count of nodes");
        }
        return FaultCollector.under(where(), () -> TextDecoding.number(word));
    }

    /** Returns the line of the last number read, in the form of an error's path. */
    String where() {
        return "[line " + lineNumber + "]";
    }

    TravelMatrix.Slice nextMatrix(int size) {
        double[][] minutes = new double[size][];
        for (int from = 0; from < size; from++) {
            minutes[from] = DoubleStream.generate(this::next).limit(size).toArray();
        }
        return new TravelMatrix.Slice(LocalTime.MIDNIGHT, minutes);
    }

    Window.Dated nextWindow() {
        double earliest = next();
        double latest = next();
        return FaultCollector.under(where(), () -> BenchmarkInstance.window(earliest, latest));
    }

    void expectEnd() {
        if (nextWord() != null) {
            throw new InvalidInputException(where(), "has more numbers than the count of nodes calls for");
        }
    }

    private @Nullable String nextWord() {
        while (!lines.isEmpty()) {
            Line line = lines.getFirst();
            if (line.words().find()) {
                lineNumber = line.number();
                return line.words().group();
            }
            lines.removeFirst();
        }
        return null;
    }
}
