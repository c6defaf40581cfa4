package dev.punctual.format.table;

import dev.punctual.format.FileOptions;
import dev.punctual.format.FileOptions.TableKind;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.table.record.CompletionTable;
import dev.punctual.format.table.record.RequestTable;
import dev.punctual.format.table.record.ScenarioTable;
import dev.punctual.format.table.record.ServiceTypeTable;
import dev.punctual.format.table.record.ShiftTable;
import dev.punctual.format.table.record.TechnicianTable;
import dev.punctual.format.table.travel.MatrixTable;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Works out which kind of table each sheet of an upload holds, and reads it.
 *
 * <p>{@code ProblemFiles} calls {@link #read} once with all the sheets. A sheet that is named exactly after a kind of
 * table, or a lone sheet for which the options name one, is read as that kind. For any other sheet, the header is
 * matched against every kind's layout, and words in the sheet's name break ties. A sheet that matches nothing is
 * skipped with a warning.
 *
 * <p>The sheets are then read in the order of {@link TableKind}, so that technicians are known before their shifts. The
 * records, faults and warnings all go into the given {@link UploadContents}.
 */
public final class UploadTables {
    /** The kinds of table, in the order in which they are read. */
    private static final List<TableFormat> FORMATS = List.of(
            new TableFormat(
                    TableKind.TECHNICIANS,
                    TechnicianTable.LAYOUT,
                    TechnicianTable::read,
                    "tech|engineer|employee|staff|worker|resource"),
            new TableFormat(TableKind.SERVICE_TYPES, ServiceTypeTable.LAYOUT, ServiceTypeTable::read, "type"),
            new TableFormat(TableKind.SHIFTS, ShiftTable.LAYOUT, ShiftTable::read, "shift|roster|rota|availab|hours"),
            new TableFormat(
                    TableKind.REQUESTS,
                    RequestTable.LAYOUT,
                    RequestTable::read,
                    "request|open|job|order|appointment|visit|task"),
            new TableFormat(
                    TableKind.COMPLETIONS,
                    CompletionTable.LAYOUT,
                    CompletionTable::read,
                    "complet|histor|finished|done|closed|actual"),
            new TableFormat(TableKind.MATRIX, MatrixTable.LAYOUT, MatrixTable::read, "matrix|travel|driv"),
            new TableFormat(TableKind.SCENARIOS, ScenarioTable.LAYOUT, ScenarioTable::read, "scenario"));

    private static final String SET_TABLE =
            "name the file or sheet after what it holds, or in an import set table to one of "
                    + FORMATS.stream().map(TableFormat::name).collect(Collectors.joining(", "));

    private final FileOptions options;
    private final UploadContents contents;

    private UploadTables(FileOptions options, UploadContents contents) {
        this.options = options;
        this.contents = contents;
    }

    public static boolean knows(String column) {
        return FORMATS.stream().anyMatch(format -> format.layout().knows(column));
    }

    /**
     * Reads the sheets into {@code contents}. If {@code needRows} is set, because the upload holds nothing but these
     * sheets, it is a fault for them to have no rows.
     */
    public static void read(List<Sheet> sheets, FileOptions options, UploadContents contents, boolean needRows) {
        new UploadTables(options, contents).read(sheets, needRows);
    }

    private void read(List<Sheet> sheets, boolean needRows) {
        List<Match> matches = new ArrayList<>();
        for (Sheet sheet : sheets) {
            attempt(sheet, () -> recognise(sheet, sheets.size() == 1).ifPresent(matches::add));
        }
        matches.sort(Comparator.comparing(match -> match.format().kind()));
        int rows = 0;
        for (Match match : matches) {
            TableReader table = new TableReader(match.header(), options);
            Sheet sheet = match.header().sheet();
            attempt(sheet, () -> table.read(row -> match.format().reader().accept(row, contents)));
            table.warnings()
                    .forEach(warning -> contents.warnings.add(new InputError(sheet.name(), warning).toString()));
            rows += table.rows();
        }
        if (needRows && rows == 0 && contents.faults.isEmpty()) {
            contents.faults.add(
                    "",
                    matches.isEmpty() ? "holds no known kind of table; " + SET_TABLE : "has no rows below its header");
        }
    }

    private void attempt(Sheet sheet, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException refusal) {
            contents.faults.add(sheet.name(), refusal);
            contents.incomplete |=
                    refusal.errors().stream().anyMatch(error -> error.path().isEmpty());
        }
    }

    private Optional<Match> recognise(Sheet sheet, boolean alone) {
        String name = TableLayout.key(sheet.name().replaceAll(".*/|(?i)\\.(csv|tsv|txt)$", ""));
        Optional<TableFormat> named = FORMATS.stream()
                .filter(format -> (alone && options.table() != null)
                        ? format.kind() == options.table()
                        : TableLayout.key(format.name()).equals(name))
                .findFirst();
        List<Match> all = named.map(List::of).orElse(FORMATS).stream()
                .map(format ->
                        new Match(format, Header.find(sheet, format.layout().renamed(options.columns()))))
                .toList();
        if (all.stream().noneMatch(match -> match.header().fits())
                && named.filter(format -> format.kind() != TableKind.MATRIX).isEmpty()) {
            Optional<Match> square = MatrixTable.findSquare(sheet)
                    .map(header -> new Match(
                            new TableFormat(TableKind.MATRIX, header.layout(), MatrixTable::readSquare, ""), header));
            if (square.isPresent()) {
                return square;
            }
        }
        if (named.isPresent()) {
            return Optional.of(all.get(0));
        }
        List<Match> likely = likeliest(all, name);
        if (likely.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "could hold "
                            + likely.stream()
                                    .map(match -> match.format().name())
                                    .collect(Collectors.joining(" or "))
                            + "; " + SET_TABLE);
        }
        if (likely.isEmpty()) {
            contents.unread.add(sheet.name());
            contents.warnings.add(sheet.name()
                    + ": was not read, as it is not a known kind of table; name it after what it"
                    + " holds to see which columns it lacks");
        }
        return likely.stream().findFirst();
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
        List<Match> fitting =
                fullest.stream().filter(match -> match.header().fits()).toList();
        List<Match> hinted = plausible.stream()
                .filter(match -> match.header().fits() && match.isHintedBy(name))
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

    /**
     * How to recognise and read one kind of table.
     *
     * @param hints a regular expression for the words in a sheet's name that suggest this kind
     */
    private record TableFormat(
            TableKind kind, TableLayout layout, BiConsumer<Row, UploadContents> reader, String hints) {
        String name() {
            return JsonBuilder.code(kind);
        }
    }

    /** A sheet's header as it reads under the layout of one kind of table. */
    private record Match(TableFormat format, Header header) {
        int size() {
            return header.indices().size();
        }

        boolean isHintedBy(String name) {
            return Pattern.compile(format.hints()).matcher(name).find();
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
            return (size() < other.size() || yields)
                    && other.header
                            .indices()
                            .values()
                            .containsAll(header.indices().values());
        }
    }
}
