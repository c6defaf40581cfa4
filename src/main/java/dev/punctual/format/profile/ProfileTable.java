package dev.punctual.format.profile;

import dev.punctual.format.FileOptions;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.model.Request;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One kind of export of an ERP, such as its list of work orders. All titles and words are held as their {@link #key}.
 *
 * @param marks a header is of this export if it has a title from each of these groups
 * @param counterMarks a header with any of these titles is not of this export
 * @param updateMarks titles of the id that suggest this export even in a partial update of two columns
 * @param columns for each column, its titles; if a header has several, the first here wins
 * @param ignored titles that are known, and mean nothing for planning
 * @param statusCodes whether a status cell holds several codes with spaces between them
 * @param defaultUnitMinutes the unit of the column {@code length} in a row that names none; absent if a row must name
 *     one
 * @param zeroMeansEmpty the columns in which the ERP writes 0 for "not set"
 * @param skippedRows matches the first cell of a row that holds no record, such as a subtotal
 * @param footerAfterBlankRow whether single cells below a blank row are the export's footer
 */
public record ProfileTable(
        String profileId,
        FileOptions.TableKind kind,
        List<Set<String>> marks,
        Set<String> counterMarks,
        Set<String> updateMarks,
        Map<String, List<String>> columns,
        Set<String> ignored,
        Map<String, Request.Status> statuses,
        boolean statusCodes,
        Map<String, Integer> priorities,
        @Nullable Double defaultUnitMinutes,
        Set<String> zeroMeansEmpty,
        @Nullable Pattern skippedRows,
        boolean footerAfterBlankRow) {
    /** How reports name a related table's field: "Work Order: Priority", or "Priority (Work Order) (Work Order)". */
    private static final Pattern RELATED_TABLE = Pattern.compile("^[^:]{1,60}: |( \\([^()]{1,60}\\)){2}$");

    /** Reduces a title or a word to its letters and digits, in lower case. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        TextDecoding.oneLine(text)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /**
     * The key of each title of a header. A title that is not known as it stands loses the name of its related table.
     */
    public List<String> keys(List<String> titles) {
        return titles.stream()
                .map(title -> knows(key(title))
                        ? key(title)
                        : key(RELATED_TABLE.matcher(title).replaceAll("")))
                .toList();
    }

    public boolean knows(String key) {
        return ignored.contains(key) || columns.values().stream().anyMatch(titles -> titles.contains(key));
    }

    public boolean recognises(List<String> keys) {
        return marks.stream().noneMatch(group -> Collections.disjoint(group, keys))
                && Collections.disjoint(counterMarks, keys);
    }
}
