package dev.punctual.format.table;

import dev.punctual.format.FileOptions;
import dev.punctual.format.FileOptions.TableKind;
import dev.punctual.format.cell.ContactCells;
import dev.punctual.format.profile.ProfileMatch;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.table.record.CompletionTable;
import dev.punctual.format.table.record.RequestTable;
import dev.punctual.format.table.record.RosterTable;
import dev.punctual.format.table.record.TimeOffTable;
import dev.punctual.format.table.travel.MatrixTable;
import dev.punctual.input.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out which kind of table one sheet holds.
 *
 * <p>The export of a known ERP is read as its profile says. A sheet that is named exactly after a kind of table, or for
 * which the options name one, is read as that kind. For any other sheet, the header is matched against every kind's
 * layout, and words in the sheet's name break ties.
 */
final class TableRecogniser {
    /** Matches the words of a sheet's name that contain a word for "finished", and mean the opposite. */
    private static final Pattern UNFINISHED =
            Pattern.compile("incomplete(?!d)|(un|non|not(yet)?|tobe)(complet|finished|done|closed)|abandoned");

    private final Sheet sheet;
    private final FileOptions options;
    private final boolean alone;
    private final String name;

    /**
     * One way to read a sheet.
     *
     * @param guessed whether the rows are taken for completions although nothing says that the jobs were finished, or
     *     for an ERP's although only the title of their id says so
     */
    record Reading(TableFormat format, Header header, boolean guessed) {}

    /** Prepares to look at a sheet. {@code alone} tells whether it is the only one in its upload. */
    TableRecogniser(Sheet sheet, FileOptions options, boolean alone) {
        this.sheet = sheet;
        this.options = options;
        this.alone = alone;
        String key = TableLayout.key(sheet.name().replaceAll(".*/|(?i)\\.(csv|tsv|txt)$", ""));
        name = UNFINISHED.matcher(key).replaceAll("open");
    }

    /** Returns no reading for a sheet of no known kind, and two for one that holds both requests and completions. */
    List<Reading> recognise() {
        Optional<TableFormat> named = TableFormat.ALL.stream()
                .filter(format -> (alone && options.table() != null)
                        ? format.kind() == options.table()
                        : TableLayout.key(format.name()).equals(name))
                .findFirst();
        List<Reading> byProfile = readings(ProfileMatch.find(sheet, options.meaning()), named, false);
        if (byProfile.isEmpty()) {
            return byTitles(named)
                    .map(reading -> refined(reading, named))
                    .orElseGet(() -> alone ? asErpsUpdate(match(TableKind.REQUESTS).header, named) : List.of());
        }
        if (named.isPresent() || !isPlainHistory(byProfile)) {
            return byProfile;
        }
        return byProfile.size() > 1
                ? byProfile.subList(1, 2)
                : byTitles(named).stream().toList();
    }

    private List<Reading> readings(Optional<ProfileMatch> found, Optional<TableFormat> named, boolean guessed) {
        return found.stream()
                .flatMap(match -> match.tables().stream()
                        .filter(table -> named.map(format -> format.kind() == table.kind())
                                .orElse(true))
                        .map(table -> new Reading(
                                TableFormat.of(table.kind()),
                                Header.of(sheet, match, table, layout(table.kind())),
                                guessed)))
                .toList();
    }

    /**
     * Two kinds of short table need a second look: a few columns of an ERP's export, and jobs with only minutes and
     * statuses.
     */
    private List<Reading> refined(Reading reading, Optional<TableFormat> named) {
        Header header = reading.header();
        if (reading.format().kind() == TableKind.REQUESTS) {
            List<Reading> byId = asErpsUpdate(header, named);
            return byId.isEmpty() ? List.of(reading) : byId;
        }
        boolean mixed = named.isEmpty()
                && reading.format().kind() == TableKind.COMPLETIONS
                && !reading.format().isHintedBy(name)
                && CompletionTable.mayHoldChanges(header);
        return mixed ? List.of(match(TableKind.REQUESTS).reading(), reading) : List.of(reading);
    }

    private List<Reading> asErpsUpdate(Header header, Optional<TableFormat> named) {
        return isPlaceless(header) && !header.layout().isMappedByUser(header.title("id"))
                ? readings(ProfileMatch.findUpdate(header.separator(), header.line(), options.meaning()), named, true)
                : List.of();
    }

    private static boolean isPlaceless(Header header) {
        return !RequestTable.hasCoordinatesOrIds(header) && !ContactCells.hasAddress(header);
    }

    /**
     * An ERP's list of types, durations and statuses, with nothing that says where or when, is a history and not work
     * to plan.
     */
    private boolean isPlainHistory(List<Reading> byProfile) {
        Header header = byProfile.get(0).header();
        if (byProfile.get(0).format().kind() != TableKind.REQUESTS
                || !isPlaceless(header)
                || options.meaning().partial()) {
            return false;
        }
        Match history = match(TableKind.COMPLETIONS);
        boolean saysWhen =
                header.hasAny("earliestStart", "latestStart", "firstDate", "lastDate", "promisedStart", "priority");
        if (byProfile.size() > 1) {
            return history.isHintedBy(name) || (!saysWhen && !header.has("status"));
        }
        return history.fits()
                && history.header.has("serviceType")
                && (history.isHintedBy(name) || (CompletionTable.saysFinished(history.header) && !saysWhen));
    }

    private TableLayout layout(TableKind kind) {
        return TableFormat.of(kind).layout().renamed(options.columns());
    }

    private Match match(TableKind kind) {
        return new Match(TableFormat.of(kind), Header.find(sheet, layout(kind)));
    }

    private Optional<Reading> byTitles(Optional<TableFormat> named) {
        Optional<Match> calendar = calendarTable(named);
        if (calendar.isPresent()) {
            return calendar.map(Match::reading);
        }
        List<Match> all = named.map(List::of).orElse(TableFormat.ALL).stream()
                .map(TableFormat::kind)
                .filter(kind -> named.isPresent() || (kind != TableKind.ROSTERS && kind != TableKind.TIME_OFF))
                .map(this::match)
                .toList();
        if (all.stream().noneMatch(Match::fits)
                && named.filter(format -> format.kind() != TableKind.MATRIX).isEmpty()) {
            Optional<Header> square = MatrixTable.findSquare(sheet);
            if (square.isPresent()) {
                return square.map(header -> new Reading(
                        new TableFormat(TableKind.MATRIX, header.layout(), MatrixTable::readSquare, ""),
                        header,
                        false));
            }
        }
        if (named.isPresent()) {
            return Optional.of(all.get(0).reading());
        }
        List<Match> likely = likeliest(all, name);
        Match requests = all.stream()
                .filter(match -> match.format.kind() == TableKind.REQUESTS)
                .findFirst()
                .orElseThrow();
        if (isUpdate(requests, likely)) {
            return Optional.of(requests.reading());
        }
        if (likely.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "could hold "
                            + likely.stream()
                                    .map(match -> match.format().name())
                                    .collect(Collectors.joining(" or ")) + "; " + TableFormat.SET_TABLE);
        }
        return likely.stream()
                .findFirst()
                .map(match -> new Reading(match.format, match.header, isGuessedCompletions(match)));
    }

    /**
     * Rosters and time off have the titles of shifts, so they are told apart first: by their weekdays, and by their
     * names.
     */
    private Optional<Match> calendarTable(Optional<TableFormat> named) {
        if (named.filter(format -> format.kind() != TableKind.SHIFTS).isPresent()) {
            return Optional.empty();
        }
        Match roster = match(TableKind.ROSTERS);
        if (roster.fits() && RosterTable.namesWeekdays(roster.header)) {
            return Optional.of(roster);
        }
        Match timeOff = match(TableKind.TIME_OFF);
        boolean suggested = timeOff.isHintedBy(name) || TimeOffTable.hasTellingTitle(timeOff.header);
        return named.isEmpty() && timeOff.fits() && suggested && !holdsWork() ? Optional.of(timeOff) : Optional.empty();
    }

    /** Whether the sheet is plainly about work, although its name may be "Holiday Park jobs". */
    private boolean holdsWork() {
        return Stream.of(TableKind.REQUESTS, TableKind.SHIFTS, TableKind.COMPLETIONS)
                .map(this::match)
                .anyMatch(match -> match.fits() && (match.isHintedBy(name) || !isPlaceless(match.header)));
    }

    private boolean isGuessedCompletions(Match match) {
        return match.format.kind() == TableKind.COMPLETIONS
                && !match.isHintedBy(name)
                && !CompletionTable.saysFinished(match.header);
    }

    /**
     * Whether the sheet only changes stored requests. A job's number beside its minutes is such a change, and not a
     * finished job.
     */
    private boolean isUpdate(Match requests, List<Match> likely) {
        if (!requests.header.has("id")
                || Set.of("id", "name").containsAll(requests.header.indices().keySet())
                || requests.header.keys().contains("lateprobability")) {
            return false;
        }
        if (options.meaning().partial()) {
            return likely.stream().noneMatch(match -> match.fits() && match.size() > requests.size());
        }
        return likely.isEmpty()
                ? alone
                : likely.stream()
                        .allMatch(match -> isGuessedCompletions(match)
                                && !match.header.hasAny("technicianId", "serviceType", "date", "start", "end"));
    }

    /**
     * Returns the kinds of table that the sheet most likely holds; more than one means that it is ambiguous. If the
     * header fits no kind, returns the nearest, so that the user is told which columns it lacks.
     */
    private static List<Match> likeliest(List<Match> all, String name) {
        List<Match> plausible =
                all.stream().filter(match -> match.isPlausible(name)).toList();
        List<Match> fullest = plausible.stream()
                .filter(match -> plausible.stream().noneMatch(match::explainsLessThan))
                .toList();
        List<Match> fitting = fullest.stream().filter(match -> match.fits()).toList();
        List<Match> hinted = plausible.stream()
                .filter(match -> match.fits() && match.isHintedBy(name))
                .toList();
        if (!hinted.isEmpty()) {
            // Names such as "completed jobs" and "technician shifts" hint at two kinds. The later kind in the list is
            // the more specific one.
            return List.of(hinted.get(hinted.size() - 1));
        }
        // A table of shifts that lacks its technician column would otherwise be taken for requests.
        Optional<Match> shifts = plausible.stream()
                .filter(match -> match.format().kind() == TableKind.SHIFTS && match.isHintedBy(name))
                .findFirst();
        if (shifts.isPresent()) {
            return List.of(shifts.get());
        }
        return fitting.isEmpty()
                ? fullest.stream()
                        .filter(match -> match.size() > 2 || match.isHintedBy(name))
                        .max(Comparator.comparingInt(Match::size))
                        .stream()
                        .toList()
                : fitting;
    }

    /** A sheet's header as it reads under the layout of one kind of table. */
    private record Match(TableFormat format, Header header) {
        int size() {
            return header.telling().size();
        }

        /**
         * A table of requests can be read without places, as an update, but it takes them to tell that a sheet holds
         * requests.
         */
        boolean fits() {
            return header.fits()
                    && (format.kind() != TableKind.REQUESTS
                            || RequestTable.hasCoordinatesOrIds(header)
                            || (ContactCells.hasAddress(header)
                                    && header.hasAny(
                                            "serviceType", "date", "earliestStart", "windows", "minutes", "hours")));
        }

        Reading reading() {
            return new Reading(format, header, false);
        }

        boolean isHintedBy(String name) {
            return format.isHintedBy(name);
        }

        /**
         * Whether the sheet could be of this kind at all. Almost any list has an id and a name, so technicians and
         * service types need a further sign, such as a hint in the name. An exported plan, which has a lateProbability
         * column, is never taken for input.
         */
        boolean isPlausible(String name) {
            boolean hinted = isHintedBy(name) || (header.has("id") && isHintedBy(TableLayout.key(header.title("id"))));
            return !header.keys().contains("lateprobability")
                    && switch (format.kind()) {
                        case TECHNICIANS -> hinted || header.has("skills");
                        case SERVICE_TYPES -> hinted;
                        case SCENARIOS -> header.has("scenario") && size() > 2;
                        default -> size() > 1;
                    };
        }

        /** Whether the other match uses every column that this one uses, and is to be preferred. */
        boolean explainsLessThan(Match other) {
            // A list with nothing but names, skills and places is of technicians, and not of jobs.
            boolean yields = format.kind() == TableKind.REQUESTS && other.format.kind() == TableKind.TECHNICIANS;
            return (size() < other.size() || yields) && other.header.telling().containsAll(header.telling());
        }
    }
}
