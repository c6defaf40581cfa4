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

/** Tells what each sheet of an upload holds, from its name and its header, and reads it. */
public final class UploadTables {
    /** In the order of reading. A hint in a sheet's name chooses between the kinds that its header fits. */
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    TableKind.TECHNICIANS,
                    TechnicianTable.LAYOUT,
                    TechnicianTable::read,
                    "tech|engineer|employee|staff|worker|resource"),
            new Kind(TableKind.SERVICE_TYPES, ServiceTypeTable.LAYOUT, ServiceTypeTable::read, "type"),
            new Kind(TableKind.SHIFTS, ShiftTable.LAYOUT, ShiftTable::read, "shift|roster|rota|availab|hours"),
            new Kind(
                    TableKind.REQUESTS,
                    RequestTable.LAYOUT,
                    RequestTable::read,
                    "request|open|job|order|appointment|visit|task"),
            new Kind(
                    TableKind.COMPLETIONS,
                    CompletionTable.LAYOUT,
                    CompletionTable::read,
                    "complet|histor|finished|done|closed|actual"),
            new Kind(TableKind.MATRIX, MatrixTable.LAYOUT, MatrixTable::read, "matrix|travel|driv"),
            new Kind(TableKind.SCENARIOS, ScenarioTable.LAYOUT, ScenarioTable::read, "scenario"));

    private static final String SET_TABLE =
            "name the file or sheet after what it holds, or in an import set table to one of "
                    + KINDS.stream().map(Kind::name).collect(Collectors.joining(", "));

    private final FileOptions options;
    private final UploadContents contents;

    private UploadTables(FileOptions options, UploadContents contents) {
        this.options = options;
        this.contents = contents;
    }

    public static boolean knows(String column) {
        return KINDS.stream().anyMatch(kind -> kind.layout().knows(column));
    }

    /** Tables that are all of an upload must hold something. */
    public static void read(List<Sheet> sheets, FileOptions options, UploadContents contents, boolean needRows) {
        new UploadTables(options, contents).read(sheets, needRows);
    }

    private void read(List<Sheet> sheets, boolean needRows) {
        List<Match> matches = new ArrayList<>();
        for (Sheet sheet : sheets) {
            attempt(sheet, () -> recognise(sheet, sheets.size() == 1).ifPresent(matches::add));
        }
        matches.sort(Comparator.comparing(match -> match.kind().kind()));
        int rows = 0;
        for (Match match : matches) {
            TableReader table = new TableReader(match.header(), options);
            Sheet sheet = match.header().sheet();
            attempt(sheet, () -> table.read(row -> match.kind().reader().accept(row, contents)));
            table.warnings()
                    .forEach(warning -> contents.warnings.add(new InputError(sheet.name(), warning).toString()));
            rows += table.rows();
        }
        if (needRows && rows == 0 && contents.faults.isEmpty()) {
            contents.faults.add(
                    "",
                    matches.isEmpty() ? "holds no table that is known; " + SET_TABLE : "has no rows below its header");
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
        Optional<Kind> named = KINDS.stream()
                .filter(kind -> (alone && options.table() != null)
                        ? kind.kind() == options.table()
                        : TableLayout.key(kind.name()).equals(name))
                .findFirst();
        List<Match> all = named.map(List::of).orElse(KINDS).stream()
                .map(kind -> new Match(kind, Header.find(sheet, kind.layout().renamed(options.columns()))))
                .toList();
        if (all.stream().noneMatch(match -> match.header().fits())
                && named.filter(kind -> kind.kind() != TableKind.MATRIX).isEmpty()) {
            Optional<Match> square = MatrixTable.findSquare(sheet)
                    .map(header -> new Match(
                            new Kind(TableKind.MATRIX, header.layout(), MatrixTable::readSquare, ""), header));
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
                            + likely.stream().map(match -> match.kind().name()).collect(Collectors.joining(" or "))
                            + "; " + SET_TABLE);
        }
        if (likely.isEmpty()) {
            contents.unread.add(sheet.name());
            contents.warnings.add(
                    sheet.name()
                            + ": was not read, as it is no table that is known; name it after what it holds to see what it lacks");
        }
        return likely.stream().findFirst();
    }

    /** If none fits, the one that is nearest, so that its header's fault is reported. */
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
            // "Completed jobs" and "technician shifts" have two hints, and the later kind's is the more exact.
            return List.of(hinted.get(hinted.size() - 1));
        }
        // Shifts that lack their technician would otherwise pass for requests.
        Optional<Match> shifts = plausible.stream()
                .filter(match -> match.kind().kind() == TableKind.SHIFTS && match.isHintedBy(name))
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

    private record Kind(TableKind kind, TableLayout layout, BiConsumer<Row, UploadContents> reader, String hints) {
        String name() {
            return JsonBuilder.code(kind);
        }
    }

    private record Match(Kind kind, Header header) {
        int size() {
            return header.indices().size();
        }

        boolean isHintedBy(String name) {
            return Pattern.compile(kind.hints()).matcher(name).find();
        }

        /** Any list has an id and a name, so technicians and types need a further sign. An exported plan is none of them. */
        boolean isPlausible(String name) {
            boolean signed = isHintedBy(name) || (header.has("id") && isHintedBy(TableLayout.key(header.title("id"))));
            return !header.keys().contains("lateprobability")
                    && switch (kind.kind()) {
                        case TECHNICIANS -> signed || header.has("skills");
                        case SERVICE_TYPES -> signed;
                        case SCENARIOS -> header.has("scenario") && size() > 2;
                        default -> size() > 1;
                    };
        }

        boolean explainsLessThan(Match other) {
            // A list with nothing but names, skills and places is of technicians, and not of jobs.
            boolean yields = kind.kind() == TableKind.REQUESTS && other.kind.kind() == TableKind.TECHNICIANS;
            return (size() < other.size() || yields)
                    && other.header
                            .indices()
                            .values()
                            .containsAll(header.indices().values());
        }
    }
}
