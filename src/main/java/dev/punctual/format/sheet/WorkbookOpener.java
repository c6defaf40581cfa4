package dev.punctual.format.sheet;

import dev.punctual.format.text.FaultCollector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens the visible sheets of a workbook, and decides whether a formula's result of 0 can be believed. */
final class WorkbookOpener {
    private final String file;
    private final ZipFile zip;
    private final ReadableWorkbook original;
    private final WorkbookParts parts;
    private final IdentityHashMap<ZipArchiveEntry, SheetSurvey> surveys = new IdentityHashMap<>();

    private WorkbookOpener(String file, ZipFile zip, ReadableWorkbook original) throws IOException, XMLStreamException {
        this.file = file;
        this.zip = zip;
        this.original = original;
        parts = new WorkbookParts(zip);
    }

    /** Opens a workbook whose size has been checked. It is in memory, so its sheets do not need closing. */
    static List<Sheet> open(String file, byte[] bytes, Consumer<String> warnings) {
        return WorkbookSheet.guarded(() -> {
            try (ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get()) {
                return new WorkbookOpener(file, zip, read(bytes)).sheets(warnings);
            }
        });
    }

    private static ReadableWorkbook read(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private List<Sheet> sheets(Consumer<String> warnings) throws IOException, XMLStreamException {
        Set<ZipArchiveEntry> toCopy = Collections.newSetFromMap(new IdentityHashMap<>());
        boolean hasZeros = false;
        for (var stored : original.getSheets().filter(WorkbookOpener::isVisible).toList()) {
            hasZeros |= survey(stored).zeroResults() > 0;
            if (survey(stored).needsPlainCopy()) {
                toCopy.add(parts.entryOf(stored));
            }
        }
        boolean zerosAreDoubtful = hasZeros && parts.asksForRecalculation();
        boolean zerosArePlaceholders = zerosAreDoubtful && !wasCalculated();
        CellTexts texts = new CellTexts(original);
        ReadableWorkbook workbook =
                toCopy.isEmpty() ? original : read(new PlainCopy(parts, texts, zerosArePlaceholders).of(zip, toCopy));

        List<Sheet> sheets = new ArrayList<>();
        for (var stored : workbook.getSheets().toList()) {
            String name =
                    (file.isEmpty() ? "" : file + "/") + FaultCollector.printable(String.valueOf(stored.getName()));
            if (!isVisible(stored)) {
                warnings.accept(name + ": is hidden, and was not read");
                continue;
            }
            SheetSurvey survey = survey(stored);
            if (zerosAreDoubtful && !zerosArePlaceholders && survey.zeroResults() > 0) {
                warnings.accept(name + ": formulas with the stored result 0 were read as 0, as in "
                        + survey.firstZeroResult() + ", but the workbook asks to be recalculated;"
                        + " if 0 is wrong, recalculate it and save it again");
            }
            sheets.add(new WorkbookSheet(
                    name, stored, texts, survey.merges(), survey.uncalculatedArrays(zerosArePlaceholders)));
        }
        return sheets;
    }

    /** Whether a formula in any sheet, even a hidden one, shows that the writer stored real results. */
    private boolean wasCalculated() throws IOException, XMLStreamException {
        if (surveys.values().stream().anyMatch(SheetSurvey::provesCalculation)) {
            return true;
        }
        for (var stored : original.getSheets().toList()) {
            if (survey(stored).provesCalculation()) {
                return true;
            }
        }
        return false;
    }

    private SheetSurvey survey(org.dhatim.fastexcel.reader.Sheet stored) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.entryOf(stored);
        SheetSurvey survey = surveys.get(entry);
        if (survey == null) {
            try (XmlPart xml = parts.open(entry)) {
                survey = new SheetSurvey(xml);
            }
            surveys.put(entry, survey);
        }
        return survey;
    }

    private static boolean isVisible(org.dhatim.fastexcel.reader.Sheet stored) {
        return stored.getVisibility() == SheetVisibility.VISIBLE;
    }
}
