package dev.punctual.format.benchmark;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Window;
import dev.punctual.travel.TravelMatrix;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The numbers of a benchmark file, or of one of its sections, however they are spread over lines. */
final class BenchmarkNumbers {
    private static final Pattern WORD = Pattern.compile("[^\\h\\v]+");

    private final Deque<Line> lines = new ArrayDeque<>();
    private int lineNumber;

    /** A line whose words are found one by one, since a whole matrix may stand on it. */
    private static final class Line {
        private final int number;
        private final Matcher words;
        private boolean hasWord;

        Line(int number, String text) {
            this.number = number;
            words = WORD.matcher(text);
            hasWord = words.find();
        }

        String takeWord() {
            String word = words.group();
            hasWord = words.find();
            return word;
        }
    }

    void add(int number, String line) {
        lines.add(new Line(number, line));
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

    boolean hasNext() {
        while (!lines.isEmpty() && !lines.getFirst().hasWord) {
            lines.removeFirst();
        }
        return !lines.isEmpty();
    }

    /** Reads the numbers that are left on the line of the last one. */
    List<Double> restOfLine() {
        List<Double> numbers = new ArrayList<>();
        while (hasNext() && lines.getFirst().number == lineNumber) {
            numbers.add(next());
        }
        return numbers;
    }

    /** Reads an entry for each of so many nodes or vehicles. The file numbers them from 1, and the result from 0. */
    <T> Map<Integer, T> numbered(int count, String what, Function<BenchmarkNumbers, T> reader) {
        Map<Integer, T> entries = new TreeMap<>();
        while (entries.size() < count) {
            if (!hasNext()) {
                throw new InvalidInputException("", "has too few numbers for its count of " + what + "s");
            }
            double number = next();
            if (number < 1 || number > count || number % 1 != 0 || entries.containsKey((int) number - 1)) {
                throw new InvalidInputException(where(), "must begin with a new " + what + " from 1 to " + count);
            }
            entries.put((int) number - 1, reader.apply(this));
        }
        expectEnd(what);
        return entries;
    }

    void expectEnd() {
        expectEnd("node");
    }

    private void expectEnd(String what) {
        if (nextWord() != null) {
            throw new InvalidInputException(where(), "has more numbers than the count of " + what + "s calls for");
        }
    }

    private @Nullable String nextWord() {
        if (!hasNext()) {
            return null;
        }
        Line line = lines.getFirst();
        lineNumber = line.number;
        return line.takeWord();
    }
}
