package dev.punctual.format.sheet;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Set;
import java.util.zip.Deflater;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Copies a workbook with some of its sheets reduced to plain values in numbered rows.
 *
 * <p>The workbook library fails on ISO dates, cannot tell an empty text result from a missing result, and counts
 * unnumbered rows from 0. It reads the copy instead. The copy is compressed as it is written, so that no sheet is ever
 * held in memory unpacked.
 */
final class PlainCopy {
    private final WorkbookParts parts;
    private final CellTexts texts;
    private final boolean zerosArePlaceholders;

    PlainCopy(WorkbookParts parts, CellTexts texts, boolean zerosArePlaceholders) {
        this.parts = parts;
        this.texts = texts;
        this.zerosArePlaceholders = zerosArePlaceholders;
    }

    byte[] of(ZipFile zip, Set<ZipArchiveEntry> sheets) throws IOException, XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (sheets.contains(entry)) {
                    copy.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    writeSheet(entry, new BufferedWriter(new OutputStreamWriter(copy, StandardCharsets.UTF_8)));
                    copy.closeArchiveEntry();
                } else {
                    copy.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                }
            }
        }
        return bytes.toByteArray();
    }

    private void writeSheet(ZipArchiveEntry entry, Writer out) throws IOException, XMLStreamException {
        out.write("<worksheet><sheetData>");
        try (XmlPart xml = parts.open(entry)) {
            while (xml.next()) {
                if (xml.name().equals("sheetData")) {
                    writeRows(new StoredCells(xml), out);
                    break;
                }
            }
        }
        out.write("</sheetData></worksheet>");
        out.flush();
    }

    private void writeRows(StoredCells cells, Writer out) throws IOException, XMLStreamException {
        StoredCell cell = cells.next();
        while (cell != null) {
            int row = cell.row();
            out.write("<row r=\"" + row + "\">");
            for (; cell != null && cell.row() == row; cell = cells.next()) {
                writeCell(cell, out);
            }
            out.write("</row>");
        }
    }

    private void writeCell(StoredCell cell, Writer out) throws IOException {
        String value = cell.value();
        if (cell.lacksResult() || (zerosArePlaceholders && cell.hasZeroResult())) {
            writeCell(cell, "str", WorkbookSheet.NO_RESULT, out);
        } else if (value != null && cell.isIsoDate()) {
            writeCell(cell, "str", texts.ofIsoDate(value.strip(), cell.style()), out);
        } else if (value != null) {
            writeCell(cell, cell.type().equals("inlineStr") ? "str" : cell.type(), value, out);
        }
    }

    private static void writeCell(StoredCell cell, String type, String value, Writer out) throws IOException {
        out.write("<c r=\"" + CellRange.name(cell.row(), cell.column()));
        if (cell.style() >= 0) {
            out.write("\" s=\"" + cell.style());
        }
        if (!type.isEmpty()) {
            out.write("\" t=\"");
            writeEscaped(type, out);
        }
        out.write("\"><v>");
        writeEscaped(value, out);
        out.write("</v></c>");
    }

    private static void writeEscaped(String text, Writer out) throws IOException {
        int written = 0;
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            if (sign == '<' || sign == '>' || sign == '&' || sign == '"' || sign == '\r') {
                out.write(text, written, at - written);
                out.write("&#" + (int) sign + ";");
                written = at + 1;
            }
        }
        out.write(text, written, text.length() - written);
    }
}
