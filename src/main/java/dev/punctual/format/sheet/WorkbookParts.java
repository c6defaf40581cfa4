package dev.punctual.format.sheet;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Finds the files in a workbook's zip by the same rules as the workbook library, which does not expose them. */
final class WorkbookParts {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entriesByLowerCaseName = new HashMap<>();
    private final Map<String, String> pathsById = new HashMap<>();
    private final String workbookPath;

    WorkbookParts(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        zip.getEntries()
                .asIterator()
                .forEachRemaining(entry ->
                        entriesByLowerCaseName.putIfAbsent(entry.getName().toLowerCase(Locale.ROOT), entry));
        workbookPath = findWorkbook();
        String folder = workbookPath.substring(0, workbookPath.lastIndexOf('/') + 1);
        try (XmlPart xml = open(entry(folder + "_rels/" + workbookPath.substring(folder.length()) + ".rels"))) {
            while (xml.next()) {
                if (xml.name().equals("Relationship")) {
                    String target = xml.attribute("Target");
                    pathsById.put(xml.attribute("Id"), target.startsWith("/") ? target : folder + target);
                }
            }
        }
    }

    private String findWorkbook() throws IOException, XMLStreamException {
        try (XmlPart xml = open(entry("[Content_Types].xml"))) {
            while (xml.next()) {
                String type = xml.attribute("ContentType");
                if (xml.name().equals("Override")
                        && (type.endsWith(".sheet.main+xml") || type.endsWith(".sheet.macroEnabled.main+xml"))) {
                    return xml.attribute("PartName");
                }
            }
        }
        return "/xl/workbook.xml";
    }

    /** Whether the workbook asks for all its formulas to be calculated when it is loaded. */
    boolean asksForRecalculation() throws IOException, XMLStreamException {
        try (XmlPart xml = open(entry(workbookPath))) {
            while (xml.next()) {
                if (xml.name().equals("calcPr")) {
                    String flag = xml.attribute("fullCalcOnLoad").strip();
                    return flag.equals("1") || flag.equalsIgnoreCase("true");
                }
            }
        }
        return false;
    }

    ZipArchiveEntry entryOf(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        return entry(pathsById.getOrDefault(sheet.getId(), ""));
    }

    XmlPart open(ZipArchiveEntry entry) throws IOException, XMLStreamException {
        return new XmlPart(zip.getInputStream(entry));
    }

    private ZipArchiveEntry entry(String path) throws IOException {
        String name = path.startsWith("/") ? path.substring(1) : path;
        ZipArchiveEntry exact = zip.getEntry(name);
        ZipArchiveEntry entry = exact != null ? exact : entriesByLowerCaseName.get(name.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new IOException("no entry " + name);
        }
        return entry;
    }
}
