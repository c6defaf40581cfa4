package dev.punctual.format.sheet;

import dev.punctual.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/**
 * What must be known about a sheet before its rows can be streamed. It takes a pass of its own, because merges are
 * stored after the rows, and because the last formula may show whether the first one was calculated.
 */
final class SheetSurvey {
    private static final int MAX_RANGES = Sheet.MAX_ROWS;
    private static final Comparator<CellRange> FROM_THE_TOP = Comparator.comparingInt(CellRange::top);

    private final List<CellRange> merges = new ArrayList<>();
    private final List<CellRange> arraysWithoutResult = new ArrayList<>();
    private final List<CellRange> arraysWithZero = new ArrayList<>();
    private boolean needsPlainCopy;
    private boolean provesCalculation;
    private int zeroResults;
    private String firstZeroResult = "";

    SheetSurvey(XmlPart xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.name().equals("sheetData")) {
                StoredCells cells = new StoredCells(xml);
                for (StoredCell cell = cells.next(); cell != null; cell = cells.next()) {
                    note(cell);
                }
                needsPlainCopy |= cells.hasUnnumberedRows();
            } else if (xml.name().equals("mergeCell")) {
                add(CellRange.parse(xml.attribute("ref")), merges);
            }
        }
        merges.sort(FROM_THE_TOP);
    }

    private void note(StoredCell cell) {
        needsPlainCopy |= cell.calculated() || cell.isIsoDate();
        provesCalculation = provesCalculation || cell.provesCalculation();
        if (cell.hasZeroResult() && zeroResults++ == 0) {
            firstZeroResult = CellRange.name(cell.row(), cell.column());
        }
        CellRange array = cell.array();
        if (array != null && (cell.lacksResult() || cell.hasZeroResult())) {
            add(array, cell.lacksResult() ? arraysWithoutResult : arraysWithZero);
        }
    }

    private void add(CellRange range, List<CellRange> ranges) {
        if (merges.size() + arraysWithoutResult.size() + arraysWithZero.size() >= MAX_RANGES) {
            throw new InvalidInputException("", "has more than " + MAX_RANGES + " merges and array formulas");
        }
        if (!range.isOneCell()) {
            ranges.add(range);
        }
    }

    /** The merges, sorted by their top rows. */
    List<CellRange> merges() {
        return merges;
    }

    /** The ranges of the array formulas that have no result, sorted by their top rows. */
    List<CellRange> uncalculatedArrays(boolean zerosArePlaceholders) {
        return Stream.concat(
                        arraysWithoutResult.stream(), zerosArePlaceholders ? arraysWithZero.stream() : Stream.empty())
                .sorted(FROM_THE_TOP)
                .toList();
    }

    /** Whether the sheet has something that the workbook library would misread, as {@link PlainCopy} lists. */
    boolean needsPlainCopy() {
        return needsPlainCopy;
    }

    boolean provesCalculation() {
        return provesCalculation;
    }

    int zeroResults() {
        return zeroResults;
    }

    String firstZeroResult() {
        return firstZeroResult;
    }
}
