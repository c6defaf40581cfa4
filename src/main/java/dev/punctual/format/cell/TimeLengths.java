package dev.punctual.format.cell;

import dev.punctual.distribution.Distribution;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people write them: 90, 1:30, 1h 30m, 1.5 hours, PT1H30M. */
public final class TimeLengths {
    public static final String MINUTES_SYNONYMS =
            "durationminutes durationmin durationmins durationinminutes mins min duration"
                    + " serviceminutes serviceduration servicetime jobduration workminutes";
    public static final String HOURS_SYNONYMS =
            "durationhours durationh durationhrs durationinhours hrs workhours laborhours labourhours";

    public static final String SECONDS_SYNONYMS = "durationseconds durationsec durations secs";
    public static final String UNIT_SYNONYMS = "durationtype durationunit unit uom";

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(?: ?h)?");
    private static final String AMOUNT = "(\\d[\\d.,]{0,15}) ?";
    private static final Pattern WORDS = Pattern.compile("(?:pt)?(?:" + AMOUNT + "h(?:ours?|rs?)?\\.? ?)?(?:" + AMOUNT
            + "(?:m(?:in(?:ute)?s?)?\\.? ?|$))?(?:" + AMOUNT + "s(?:ec(?:ond)?s?)?)?");

    private TimeLengths() {}

    /** Returns the number of minutes in the unit that a word names, or nothing if the word is not a unit of time. */
    static OptionalDouble unit(String word) {
        String key = TableLayout.key(word);
        return key.matches("h|hrs?|hours?|hur|std|stunden?")
                ? OptionalDouble.of(60)
                : key.matches("mins?|minutes?")
                        ? OptionalDouble.of(1)
                        : key.matches("secs?|seconds?") ? OptionalDouble.of(1 / 60.0) : OptionalDouble.empty();
    }

    /**
     * Reads a length of time, in minutes. A bare number is multiplied by {@code unit}, the minutes in the column's
     * unit.
     */
    public static double minutes(String cell, double unit, Notation notation) {
        String text = TextDecoding.oneLine(cell).toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        Matcher words = WORDS.matcher(text);
        double minutes;
        if (clock.matches()) {
            minutes = sum(clock, Double::parseDouble);
        } else if (text.chars().allMatch(c -> c == 'e' || (!Character.isLetter(c) && c != ':' && c != '%'))) {
            minutes = unit * notation.number(text);
        } else if (words.matches() && !text.equals("pt")) {
            minutes = sum(words, notation::number);
        } else {
            throw new InvalidInputException(
                    "", "must be a length of time such as 90, 1:30 or 1h 30m, not " + FaultCollector.quote(cell));
        }
        new Checks().between("", minutes, 0, Distribution.MAX_MINUTES).throwIfAny();
        return minutes;
    }

    private static double sum(Matcher parts, ToDoubleFunction<String> number) {
        IntToDoubleFunction part = group -> parts.group(group) == null ? 0 : number.applyAsDouble(parts.group(group));
        return 60 * part.applyAsDouble(1) + part.applyAsDouble(2) + part.applyAsDouble(3) / 60;
    }
}
