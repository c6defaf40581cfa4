package dev.punctual.format.sheet;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Streams the cells of a sheet's XML, with the facts about them that the workbook library does not give. */
final class StoredCells {
    private final XmlPart xml;

    /** The latest array formula to start in each column. */
    private final NavigableMap<Integer, CellRange> arraysByColumn = new TreeMap<>();

    private int row;
    private int column;
    private boolean unnumberedRows;

    /** Takes the XML at the start of its {@code sheetData} element. */
    StoredCells(XmlPart xml) {
        this.xml = xml;
    }

    /** Returns the next cell, or null after the last one. */
    @Nullable
    StoredCell next() throws XMLStreamException {
        while (xml.nextWithin("sheetData")) {
            if (xml.name().equals("c")) {
                return cell();
            }
            if (xml.name().equals("row")) {
                String number = xml.attribute("r");
                unnumberedRows |= number.isEmpty();
                row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
                column = -1;
            }
        }
        return null;
    }

    /** Whether any row so far has left out its number. */
    boolean hasUnnumberedRows() {
        return unnumberedRows;
    }

    private StoredCell cell() throws XMLStreamException {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : CellRange.parse(reference).left();
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        boolean formula = false;
        CellRange array = null;
        while (xml.nextWithin("c")) {
            switch (xml.name()) {
                case "v" -> value = Objects.requireNonNullElse(value, xml.text());
                case "is" -> value = inlineText();
                case "f" -> {
                    formula = true;
                    array = openArray();
                }
                default -> xml.skip();
            }
        }
        int styleIndex = style.isEmpty() ? -1 : Integer.parseInt(style);
        return new StoredCell(row, column, type, styleIndex, value, formula || isInArray(), array);
    }

    private String inlineText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.nextWithin("is")) {
            if (xml.name().equals("t")) {
                text.append(xml.text());
            } else if (xml.name().equals("rPh")) {
                // A guide to pronunciation is not part of the text.
                xml.skip();
            }
        }
        return text.toString();
    }

    /** Notes the range of an array formula. Each cell of a shared formula is marked itself, so it needs no range. */
    private @Nullable CellRange openArray() {
        String kind = xml.attribute("t");
        if (!(kind.equals("array") || kind.equals("dataTable"))
                || xml.attribute("ref").isEmpty()) {
            return null;
        }
        CellRange range = CellRange.parse(xml.attribute("ref"));
        if (range.isOneCell()) {
            return null;
        }
        arraysByColumn.subMap(range.left(), true, range.right(), true).clear();
        arraysByColumn.put(range.left(), range);
        return range;
    }

    private boolean isInArray() {
        Map.Entry<Integer, CellRange> nearest = arraysByColumn.floorEntry(column);
        return nearest != null && nearest.getValue().contains(row, column);
    }
}
