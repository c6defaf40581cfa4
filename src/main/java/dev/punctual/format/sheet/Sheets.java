package dev.punctual.format.sheet;

import dev.punctual.format.text.Zip;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Opens a file as a list of sheets. The content, not the name, decides whether it is a workbook or delimited text. */
public final class Sheets {
    /** The first bytes of an xls file, and of an xlsx workbook that has a password. */
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Sheets() {}

    public static List<Sheet> of(String name, byte[] bytes, Zip zip, Consumer<String> warnings) {
        if (Zip.holds(bytes) && zip.admitsAsWorkbook(bytes)) {
            return WorkbookOpener.open(name, bytes, warnings);
        }
        if (Zip.holds(bytes) || Arrays.equals(Arrays.copyOf(bytes, OLD_OFFICE.length), OLD_OFFICE)) {
            throw new InvalidInputException(
                    "", "is not one CSV file or xlsx workbook without a password; save it as one");
        }
        if (bytes.length == 0) {
            throw new InvalidInputException("", "is empty");
        }
        CsvSheet sheet = new CsvSheet(name, bytes);
        sheet.doubt().ifPresent(doubt -> warnings.accept(new InputError(name, doubt).toString()));
        return List.of(sheet);
    }
}
