package dev.punctual.format.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** Turns the values of one workbook into the text that a clean CSV file would have. */
final class CellTexts {
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");

    /** Excel shows 15 significant digits; any further ones are noise from binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int SECONDS_PER_DAY = 86_400;

    /**
     * A cell with a date format and fewer days than this is read as a length of time or a time of day, not as a date.
     */
    private static final double LEAST_DATE = 400;

    /** The serial number of 31 December 9999, the last date that a workbook can hold. */
    private static final double LAST_DATE = 2_958_465;

    /** ERP systems write this for "no date". The table reader knows it by the date alone. */
    private static final LocalDate NO_DATE = LocalDate.of(9999, 12, 31);

    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime DAY_ZERO_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);

    private final LocalDateTime dayZero;
    private final List<String> formatIdsByStyle;
    private final Map<String, String> codesByFormatId;
    private final Map<Integer, CellFormat> formatsById = new HashMap<>();

    CellTexts(ReadableWorkbook workbook) {
        dayZero = workbook.isDate1904() ? DAY_ZERO_OF_1904 : DAY_ZERO;
        formatIdsByStyle = workbook.getFormats();
        codesByFormatId = Objects.requireNonNullElse(workbook.getNumFmtIdToFormat(), Map.of());
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String code = Objects.toString(cell.getDataFormatString(), "");
            CellFormat format = format(Objects.requireNonNullElse(cell.getDataFormatId(), 0), code);
            double days = number.doubleValue();
            return format != CellFormat.NUMBER && days >= 0 && days <= LAST_DATE
                    ? ofSeconds(Math.round(days * SECONDS_PER_DAY), format)
                    : ofNumber(number, code);
        }
        return TextEscapes.decode(cell.getText());
    }

    /**
     * Returns the text of a cell that stores its date or time in ISO 8601. A spreadsheet has no time zones, so a
     * trailing Z is dropped. A value that is no date or time is left for the table reader to judge.
     */
    String ofIsoDate(String value, int style) {
        String local = value.endsWith("Z") ? value.substring(0, value.length() - 1) : value;
        CellFormat format = formatOfStyle(style);
        try {
            int separator = local.indexOf('T');
            if (separator > 0) {
                return ofMoment(LocalDateTime.parse(local), format == CellFormat.NUMBER ? CellFormat.CLOCK : format);
            }
            return local.contains(":")
                    ? clock(LocalTime.parse(local.substring(separator + 1)))
                    : ofMoment(LocalDate.parse(local).atStartOfDay(), format);
        } catch (DateTimeException malformed) {
            return local.isEmpty() ? value : local;
        }
    }

    private String ofMoment(LocalDateTime moment, CellFormat format) {
        // Writers put a time of day on the first day of the calendar, and disagree on which day that is.
        if (format == CellFormat.CLOCK
                && moment.getYear() <= DAY_ZERO_OF_1904.getYear()
                && !moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return clock(moment.toLocalTime());
        }
        long seconds = roundedSeconds(Duration.between(dayZero, moment));
        return seconds < 0 ? moment.toString() : ofSeconds(seconds, format);
    }

    private String ofSeconds(long sinceDayZero, CellFormat format) {
        if (sinceDayZero < LEAST_DATE * SECONDS_PER_DAY) {
            return clock(sinceDayZero);
        }
        LocalDateTime moment = dayZero.plusSeconds(sinceDayZero);
        LocalDate date = moment.toLocalDate();
        boolean showsMidnight = (format == CellFormat.CLOCK || format == CellFormat.ELAPSED) && !date.equals(NO_DATE);
        return showsMidnight || sinceDayZero % SECONDS_PER_DAY != 0
                ? date + " " + moment.toLocalTime()
                : date.toString();
    }

    private static String clock(LocalTime time) {
        return clock(roundedSeconds(Duration.ofNanos(time.toNanoOfDay())));
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static long roundedSeconds(Duration length) {
        return length.plusMillis(500).toSeconds();
    }

    private static String ofNumber(BigDecimal number, String code) {
        BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
        String plain = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
        // An id such as 00123 is stored as a number, and only shown with its zeros.
        boolean padded =
                shown.scale() <= 0 && shown.signum() >= 0 && ZEROS.matcher(code).matches();
        return padded ? "0".repeat(Math.max(0, code.length() - plain.length())) + plain : plain;
    }

    private CellFormat formatOfStyle(int style) {
        String id = style >= 0 && style < formatIdsByStyle.size() ? formatIdsByStyle.get(style) : null;
        return id == null ? CellFormat.NUMBER : format(Integer.parseInt(id), codesByFormatId.getOrDefault(id, ""));
    }

    private CellFormat format(int id, String code) {
        return formatsById.computeIfAbsent(id, unseen -> CellFormat.of(id, code));
    }
}
