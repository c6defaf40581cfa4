package dev.punctual.format.sheet;

import dev.punctual.input.InvalidInputException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One sheet of an xlsx workbook. Dates, times and numbers become the text that a clean CSV file would have. */
public final class WorkbookSheet implements Sheet {
    /** Stands for a formula that was saved without its result. */
    public static final String NO_RESULT = "#FORMULA!";

    private final String name;
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final CellTexts texts;
    private final List<CellRange> merges;
    private final List<CellRange> uncalculatedArrays;

    WorkbookSheet(
            String name,
            org.dhatim.fastexcel.reader.Sheet sheet,
            CellTexts texts,
            List<CellRange> merges,
            List<CellRange> uncalculatedArrays) {
        this.name = name;
        this.sheet = sheet;
        this.texts = texts;
        this.merges = merges;
        this.uncalculatedArrays = uncalculatedArrays;
    }

    /** Runs a step of reading a workbook, and turns any failure into a refusal. */
    static <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (Exception damaged) {
            // The library reports damage with exceptions of many kinds.
            throw new InvalidInputException("", "is a workbook that cannot be read; open it and save it again as xlsx");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Character> separators() {
        return List.of(CELLS);
    }

    @Override
    public void scan(char separator, Predicate<Line> reader) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
            Iterator<Line> lines = stream.map(
                            row -> Line.of(row.getRowNum(), row.stream().map(texts::of)))
                    .map(new UncalculatedArrays(uncalculatedArrays)::apply)
                    .map(new MergedCells(merges)::apply)
                    .iterator();
            boolean wanted = true;
            while (wanted && guarded(lines::hasNext)) {
                Line line = lines.next();
                wanted = line.cells().isEmpty() || reader.test(line);
            }
        }
    }
}
