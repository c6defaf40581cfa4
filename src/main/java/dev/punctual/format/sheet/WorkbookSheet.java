package dev.punctual.format.sheet;

import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. Dates, times and numbers become the text that a clean CSV file would have. */
public final class WorkbookSheet implements Sheet {
    /** Stands for a formula that was saved without its result. */
    public static final String NO_RESULT = "#FORMULA!";

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhs]");
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");
    /** Excel shows 15 significant digits; any further ones are noise from binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /**
     * A cell with a date format and fewer days than this is read as a length of time or a time of day, not as a date.
     */
    private static final double LEAST_DATE = 400;

    /** The serial number of 31 December 9999, the last date that a workbook can hold. */
    private static final double LAST_DATE = 2_958_465;

    /** Some workbooks count days from 1904, and their serial numbers are smaller by this much. */
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    private final String name;
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final boolean from1904;
    private final Map<String, Boolean> showsTime = new HashMap<>();

    private WorkbookSheet(String file, org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904) {
        name = (file.isEmpty() ? "" : file + "/") + FaultCollector.printable(String.valueOf(sheet.getName()));
        this.sheet = sheet;
        this.from1904 = from1904;
    }

    /**
     * Returns the visible sheets of a workbook whose size has been checked. The workbook is in memory, so it does not
     * need closing.
     */
    static List<Sheet> of(String file, byte[] bytes, Consumer<String> warnings) {
        return guarded(() -> {
            ReadableWorkbook workbook = open(bytes);
            List<Sheet> sheets = new ArrayList<>();
            workbook.getSheets().forEach(stored -> {
                WorkbookSheet sheet = new WorkbookSheet(file, stored, workbook.isDate1904());
                if (stored.getVisibility() == SheetVisibility.VISIBLE) {
                    sheets.add(sheet);
                } else {
                    warnings.accept(sheet.name + ": is hidden, and was not read");
                }
            });
            return sheets;
        });
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private static <T> T guarded(Callable<T> step) {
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
                            row -> Line.of(row.getRowNum(), row.stream().map(this::text)))
                    .iterator();
            boolean wanted = true;
            while (wanted && guarded(lines::hasNext)) {
                Line line = lines.next();
                wanted = line.cells().isEmpty() || reader.test(line);
            }
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return text(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.toString(cell.getDataFormatString(), ""));
        }
        return cell.getFormula() != null && cell.getRawValue() == null ? NO_RESULT : cell.getText();
    }

    private String text(BigDecimal number, int formatId, String format) {
        double days = number.doubleValue();
        if (days >= 0 && days <= LAST_DATE && showsTime(formatId, format)) {
            long seconds = Math.round(days * 86_400);
            return days < LEAST_DATE
                    ? String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                    : dateText(WrittenTime.ofSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0)));
        }
        BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
        String plain = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
        // An id such as 00123 is stored as a number, and only shown with its zeros.
        boolean padded =
                shown.scale() <= 0 && days >= 0 && ZEROS.matcher(format).matches();
        return padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain;
    }

    private static String dateText(WrittenTime moment) {
        return moment.time() == null ? String.valueOf(moment.date()) : moment.date() + " " + moment.time();
    }

    /** Whether a number format shows a date or a time. The ids are those of the built-in such formats in ECMA-376. */
    private boolean showsTime(int id, String format) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || showsTime.computeIfAbsent(
                        format,
                        code -> DATE_CODES
                                .matcher(LITERALS.matcher(code.toLowerCase(Locale.ROOT))
                                        .replaceAll(""))
                                .find());
    }
}
