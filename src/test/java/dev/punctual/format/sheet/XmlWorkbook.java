package dev.punctual.format.sheet;

import dev.punctual.format.text.Zip;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a small workbook from XML, so that a test can store cells as any writer would. */
final class XmlWorkbook {
    /** The number formats of the styles, by the index that a cell's {@code s} attribute gives. */
    private static final String STYLES = """
            <styleSheet><numFmts>
            <numFmt numFmtId="164" formatCode="yyyy-mm-dd h:mm:ss"/>
            <numFmt numFmtId="165" formatCode="[$-de-CH]dd.mm.yyyy &quot;shift&quot;"/>
            </numFmts><cellXfs>
            <xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="22"/>
            <xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="46"/>
            </cellXfs></styleSheet>""";

    private static final String TYPES = """
            <Types>
            <Override PartName="/xl/workbook.xml" ContentType="%1$s.sheet.main+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
            <Override PartName="/xl/strings.xml" ContentType="%1$s.sharedStrings+xml"/>
            </Types>""".formatted("application/vnd.openxmlformats-officedocument.spreadsheetml");

    private final Map<String, String> files = new TreeMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relationships = new StringBuilder();
    private final StringBuilder strings = new StringBuilder();
    private String settings = "";

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** Makes a row. A cell that is not XML is text. */
    static String row(int number, String... cells) {
        StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
        for (String cell : cells) {
            xml.append(cell.startsWith("<") ? cell : text(cell));
        }
        return xml + "</row>";
    }

    XmlWorkbook sheet(String rows, String... merges) {
        return add("visible", rows, merges);
    }

    XmlWorkbook hiddenSheet(String rows) {
        return add("hidden", rows);
    }

    private XmlWorkbook add(String state, String rows, String... merges) {
        int id = files.size() + 1;
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>" + rows + "</sheetData><mergeCells>");
        for (String merge : merges) {
            xml.append("<mergeCell ref='" + merge + "'/>");
        }
        files.put("xl/s" + id + ".xml", xml + "</mergeCells></worksheet>");
        sheets.append("<sheet name='Sheet" + id + "' state='" + state + "' r:id='r" + id + "'/>");
        relationships.append("<Relationship Id='r" + id + "' Target='s" + id + ".xml'/>");
        return this;
    }

    XmlWorkbook sharedString(String text) {
        strings.append("<si><t>" + text + "</t></si>");
        return this;
    }

    XmlWorkbook askingForRecalculation() {
        settings += "<calcPr fullCalcOnLoad='1'/>";
        return this;
    }

    XmlWorkbook countingFrom1904() {
        settings += "<workbookPr date1904='1'/>";
        return this;
    }

    byte[] bytes() {
        Map<String, String> all = new TreeMap<>(files);
        all.put("[Content_Types].xml", TYPES);
        all.put("xl/styles.xml", STYLES);
        all.put("xl/strings.xml", "<sst>" + strings + "</sst>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relationships + "</Relationships>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + sheets + "</sheets>" + settings + "</workbook>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Reads the lines of the first sheet. */
    List<Sheet.Line> lines() {
        List<Sheet.Line> lines = new ArrayList<>();
        Sheets.of("", bytes(), new Zip(), warning -> {}).get(0).scan(Sheet.CELLS, lines::add);
        return lines;
    }

    /** Reads the lines of the first sheet, each as its cells with bars between them. */
    List<String> texts() {
        return lines().stream().map(line -> String.join("|", line.cells())).toList();
    }
}
