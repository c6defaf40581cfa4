package dev.punctual.format.profile;

import dev.punctual.format.ErpProfile;
import dev.punctual.format.FileOptions;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.sheet.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A row of a sheet that a profile has recognised as the header of an export.
 *
 * @param tables what the export holds; a list of appointments with actual times holds both requests and completions
 */
public record ProfileMatch(ErpProfile profile, char separator, Sheet.Line line, List<ProfileTable> tables) {
    /**
     * Finds the profile and the row for which the most titles are known. If the user has named the profile, two known
     * titles are enough.
     */
    public static Optional<ProfileMatch> find(Sheet sheet, TableMeaning meaning) {
        List<ErpProfile> profiles = meaning.allowedProfiles();
        List<ProfileMatch> matches = new ArrayList<>();
        for (char separator : sheet.separators()) {
            for (Sheet.Line line : sheet.top(separator)) {
                for (ErpProfile profile : profiles) {
                    List<ProfileTable> tables = tablesOf(profile, line.cells(), meaning.profile() != null);
                    if (!tables.isEmpty()) {
                        matches.add(new ProfileMatch(profile, separator, line, tables));
                    }
                }
            }
        }
        return matches.stream().max(Comparator.comparingLong(ProfileMatch::knownTitles));
    }

    /**
     * Finds the profile for a header that changes stored requests, and has too few titles to be recognised by more than
     * its id.
     */
    public static Optional<ProfileMatch> findUpdate(char separator, Sheet.Line line, TableMeaning meaning) {
        return meaning.allowedProfiles().stream()
                .flatMap(profile -> profile.tables().stream()
                        .filter(table -> !Collections.disjoint(table.updateMarks(), table.keys(line.cells()))
                                && hasIdAndMore(table, table.keys(line.cells())))
                        .map(table -> new ProfileMatch(profile, separator, line, List.of(table))))
                .findFirst();
    }

    private static List<ProfileTable> tablesOf(ErpProfile profile, List<String> titles, boolean named) {
        Map<FileOptions.TableKind, ProfileTable> byKind = new TreeMap<>();
        profile.tables().stream()
                .filter(table -> table.recognises(table.keys(titles)))
                .forEach(table -> byKind.putIfAbsent(table.kind(), table));
        if (byKind.isEmpty() && named) {
            return profile.tables().stream()
                    .filter(table ->
                            table.kind() == FileOptions.TableKind.REQUESTS && hasIdAndMore(table, table.keys(titles)))
                    .limit(1)
                    .toList();
        }
        return List.copyOf(byKind.values());
    }

    private static boolean hasIdAndMore(ProfileTable table, List<String> keys) {
        return !Collections.disjoint(table.columns().getOrDefault("id", List.of()), keys)
                && keys.stream().filter(table::knows).count() > 1;
    }

    private long knownTitles() {
        return IntStream.range(0, line.cells().size()).filter(this::isKnown).count();
    }

    /** Whether any of the export's tables knows the title at this position. */
    public boolean isKnown(int index) {
        return tables.stream()
                .anyMatch(table ->
                        table.knows(table.keys(List.of(line.cell(index))).get(0)));
    }
}
