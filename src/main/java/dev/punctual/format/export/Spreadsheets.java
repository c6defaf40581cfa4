package dev.punctual.format.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.punctual.model.Plan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A plan as CSV or xlsx, in which users' text can never run as a formula. */
final class Spreadsheets {
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /**
     * Finds where a spreadsheet could see the start of a formula. That includes the text after a semicolon, a tab or a
     * line break, because a spreadsheet that is set to another separator starts a new cell there.
     */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+\\-@])");

    /**
     * Matches digits that a spreadsheet would change by reading them as a number. It drops a leading zero, and shows a
     * long number with an exponent.
     */
    private static final Pattern FRAGILE_DIGITS = Pattern.compile("0\\d+|\\d{12,}");

    private static final int WIDEST_COLUMN = 60;

    private Spreadsheets() {}

    /** Writes the rows as CSV with a byte-order mark, without which Excel does not read it as UTF-8. */
    static byte[] csv(List<List<@Nullable Object>> rows) throws IOException {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(Spreadsheets::text).toList()));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String text(@Nullable Object cell) {
        if (cell instanceof FreeText free) {
            return FRAGILE_DIGITS.matcher(free.text()).matches() ? "'" + free.text() : text(free.text());
        }
        if (cell instanceof String text) {
            return FORMULA_START.matcher(text).replaceAll("$1'");
        }
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number).toPlainString();
        }
        return cell instanceof LocalDateTime time ? DATE_TIME.format(time) : Objects.toString(cell, "");
    }

    static byte[] workbook(Plan plan) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Punctual", "1.0")) {
            PlanTables tables = new PlanTables(plan);
            fill(workbook.newWorksheet("Visits"), tables.requests());
            fill(workbook.newWorksheet("Routes"), tables.routes());
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<@Nullable Object>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                put(sheet, row, column, rows.get(row).get(column));
            }
        }
        int last = rows.get(0).size() - 1;
        IntStream.rangeClosed(0, last)
                .forEach(column -> sheet.width(
                        column,
                        Math.min(
                                WIDEST_COLUMN,
                                Math.max(17, text(rows.get(0).get(column)).length() + 4))));
        sheet.range(0, 0, 0, last).style().bold().set();
        sheet.freezePane(0, 1);
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof FreeText free) {
            put(sheet, row, column, free.text());
        } else if (cell instanceof String text) {
            // The text format keeps it text even when someone edits the cell.
            sheet.value(row, column, text);
            sheet.style(row, column).format("@").set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        }
    }
}
