package dev.punctual.format.cell;

import dev.punctual.format.FileOptions;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.table.Header;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How one table writes its numbers and dates. A value that can be read in two ways is settled by an option, or else by
 * the table's other values; it is never guessed.
 */
public final class Notation {
    static final String AMBIGUOUS = " is ambiguous";
    private static final Pattern CURRENCY = Pattern.compile("^[$€£]\\h?|\\h?[$€£]$");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2})([.,'’\\h])(\\d{3}(?:\\2\\d{3}){0,5})(?!\\2)([.,]\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d+([.,])\\d+");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(?<![\\d/-])(\\d{1,2})[/-](\\d{1,2})[/-]\\d{2}");

    private static final Pattern HAND_WRITTEN_TIME =
            Pattern.compile("(?i)(\\d\\S{5,9} )?([01]?\\d|2[0-4])(?:[.,](\\d\\d?))?( ?[ap]\\.?m\\.?)?");

    private final Header header;
    private final FileOptions options;
    private final Set<FileOptions.DateOrder> ordersSeen = EnumSet.noneOf(FileOptions.DateOrder.class);
    private final Set<String> marksSeen = new HashSet<>();
    private boolean surveyed;

    public Notation(Header header, FileOptions options) {
        this.header = header;
        this.options = options;
    }

    /**
     * Whether a fault is about an ambiguous value. Those are reported once per column, as one option mends every row.
     */
    public static boolean isAmbiguity(InputError fault) {
        return fault.message().contains(AMBIGUOUS);
    }

    public FileOptions options() {
        return options;
    }

    public ZoneId zone() {
        return options.timeZone();
    }

    /** Reads a number that may have thousands separators, a currency sign or a percent sign. */
    public double number(String cell) {
        if (cell.endsWith("%")) {
            return TextDecoding.number(TextDecoding.trim(cell.substring(0, cell.length() - 1))) / 100;
        }
        String text = CURRENCY.matcher(cell).replaceAll("");
        Matcher parts = GROUPED.matcher(text);
        if (!parts.matches() || (couldBeFraction(parts) && isDecimalMark(parts.group(2), text))) {
            return TextDecoding.number(text);
        }
        return TextDecoding.number(
                parts.group(1) + parts.group(3).replace(parts.group(2), "") + Objects.toString(parts.group(4), ""));
    }

    public int integer(String cell) {
        double number = number(cell);
        if (number != (int) number) {
            throw new InvalidInputException("", "must be a whole number, not " + FaultCollector.quote(cell));
        }
        return (int) number;
    }

    private static boolean couldBeFraction(Matcher grouped) {
        return ".,".contains(grouped.group(2)) && grouped.group(3).length() == 3 && grouped.group(4) == null;
    }

    private boolean isDecimalMark(String mark, String text) {
        boolean point = mark.equals(".");
        if (point && header.separator() == Sheet.CELLS) {
            return true;
        }
        if (options.decimalMark() != null) {
            return point == (options.decimalMark() == FileOptions.DecimalMark.POINT);
        }
        survey();
        if (marksSeen.size() == 1) {
            return marksSeen.contains(mark);
        }
        // A point is taken as decimal, except in a semicolon-separated file: those come from countries that write a
        // thousand as 1.000.
        if (point && (header.separator() != ';' || header.line().cells().size() == 1)) {
            return true;
        }
        throw new InvalidInputException(
                "",
                FaultCollector.quote(text) + AMBIGUOUS
                        + ", as its mark may separate decimals or thousands; set decimalMark"
                        + " (--decimal-mark) to point or comma");
    }

    public WrittenTime moment(String cell) {
        return WrittenTime.parse(withColon(cell), () -> isDayFirst(cell));
    }

    /**
     * Rewrites the times of hand-kept sheets, such as 8 and 8.30, as 8:00 and 8:30. A spreadsheet drops the last zero
     * of 8.30.
     */
    private String withColon(String cell) {
        Matcher time = HAND_WRITTEN_TIME.matcher(cell);
        if (!time.matches() || (time.group(1) == null && time.group(2).equals("0") && time.group(3) != null)) {
            return cell;
        }
        String minutes = time.group(3) == null ? "00" : (time.group(3) + "0").substring(0, 2);
        // 8.5 may be half past eight, and 13.05 may be a date without its year.
        boolean couldBeDate = time.group(1) == null
                && !minutes.equals("00")
                && Integer.parseInt(minutes) <= 12
                && !header.hasAny("date", "days", "monday");
        if ("5".equals(time.group(3)) || Integer.parseInt(minutes) > 59 || couldBeDate) {
            throw new InvalidInputException(
                    "",
                    FaultCollector.quote(cell)
                            + " could mean several things; write a time as 8:30, and a date with its year");
        }
        return Objects.toString(time.group(1), "") + time.group(2) + ":" + minutes
                + Objects.toString(time.group(4), "");
    }

    public LocalDate date(String cell) {
        LocalDate date = moment(cell).date();
        if (date == null) {
            throw new InvalidInputException("", "must be a date such as 2027-01-11, not " + FaultCollector.quote(cell));
        }
        return date;
    }

    private boolean isDayFirst(String text) {
        if (options.dateOrder() != null) {
            return options.dateOrder() == FileOptions.DateOrder.DMY;
        }
        survey();
        if (ordersSeen.size() == 1) {
            return ordersSeen.contains(FileOptions.DateOrder.DMY);
        }
        throw new InvalidInputException(
                "",
                FaultCollector.quote(text) + AMBIGUOUS
                        + ", as the day or the month may come first; set dateOrder (--date-order)" + " to dmy or mdy");
    }

    /** Looks through the columns in use for values that can be read in one way only. */
    private void survey() {
        if (surveyed) {
            return;
        }
        surveyed = true;
        // An ERP writes all its columns alike. Free text, such as a house number 13/1, is no evidence.
        Set<Integer> evidence = new HashSet<>(
                header.profile() == null
                        ? header.indices().values()
                        : IntStream.range(0, header.line().cells().size())
                                .boxed()
                                .toList());
        header.indices().forEach((column, index) -> {
            if (ContactCells.isFreeText(column)) {
                evidence.remove(index);
            }
        });
        header.sheet().scan(header.separator(), line -> {
            if (line.number() > header.line().number()) {
                evidence.forEach(index -> note(line.cell(index)));
            }
            return true;
        });
    }

    private void note(String cell) {
        Matcher fraction = FRACTION.matcher(cell);
        if (fraction.matches() && !GROUPED.matcher(cell).matches()) {
            marksSeen.add(fraction.group(1));
        }
        Matcher date = DAY_AND_MONTH.matcher(cell);
        if (date.lookingAt()) {
            boolean dayFirst = Integer.parseInt(date.group(1)) > 12;
            if (dayFirst != (Integer.parseInt(date.group(2)) > 12)) {
                ordersSeen.add(dayFirst ? FileOptions.DateOrder.DMY : FileOptions.DateOrder.MDY);
            }
        }
    }
}
