package dev.punctual.format.table;

import dev.punctual.format.FileOptions;
import dev.punctual.format.FileOptions.TableKind;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.table.record.RequestTable;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads all the sheets of an upload.
 *
 * <p>{@code ProblemFiles} calls {@link #read} once. {@link TableRecogniser} tells what each sheet holds, and a sheet of
 * no known kind is skipped with a warning. The sheets are then read in the order of {@link TableKind}. The records,
 * faults, warnings and a summary of each table all go into the given {@link UploadContents}.
 */
public final class UploadTables {
    private final FileOptions options;
    private final UploadContents contents;

    private UploadTables(FileOptions options, UploadContents contents) {
        this.options = options;
        this.contents = contents;
    }

    /**
     * Reads the sheets into {@code contents}. If {@code needRows} is set, because the upload holds nothing but these
     * sheets, it is a fault for them to have no rows.
     */
    public static void read(List<Sheet> sheets, FileOptions options, UploadContents contents, boolean needRows) {
        new UploadTables(options, contents).read(sheets, needRows);
    }

    private void read(List<Sheet> sheets, boolean needRows) {
        List<TableRecogniser.Reading> readings = new ArrayList<>();
        for (Sheet sheet : sheets) {
            attempt(sheet, () -> readings.addAll(recognise(sheet, sheets.size() == 1)));
        }
        readings.sort(Comparator.comparing(reading -> reading.format().kind()));
        readings.forEach(reading -> read(
                reading,
                readings.stream()
                        .filter(other ->
                                other.header().sheet() == reading.header().sheet())
                        .findFirst()
                        .orElseThrow()
                        .equals(reading)));
        if (needRows && contents.faults.isEmpty() && contents.summaries.stream().allMatch(table -> table.rows() == 0)) {
            contents.faults.add(
                    "",
                    readings.isEmpty()
                            ? "holds no known kind of table; " + TableFormat.SET_TABLE
                            : "has no rows below its header");
        }
    }

    private List<TableRecogniser.Reading> recognise(Sheet sheet, boolean alone) {
        List<TableRecogniser.Reading> readings = new TableRecogniser(sheet, options, alone).recognise();
        if (readings.isEmpty()) {
            contents.unread.add(sheet.name());
            contents.warnings.add(
                    sheet.name() + ": was not read, as it is not a known kind of table; name it after what it"
                            + " holds to see which columns it lacks");
        }
        return readings;
    }

    /** Reads one table. A sheet that is read twice reports its unused columns only the first time. */
    private void read(TableRecogniser.Reading reading, boolean firstOfSheet) {
        Header header = reading.header();
        TableKind kind = reading.format().kind();
        String sheet = header.sheet().name();
        TableReader table = new TableReader(header, options);
        contents.sampleIds.clear();
        boolean guessedFinished = reading.guessed() && kind == TableKind.COMPLETIONS;
        int completionsBefore = guessedFinished ? contents.completions.list().size() : 0;
        attempt(
                header.sheet(),
                () -> table.read(row -> reading.format().reader().accept(row, contents)));
        if (firstOfSheet) {
            table.warnings().forEach(warning -> contents.warnings.add(new InputError(sheet, warning).toString()));
            table.unusedColumns().warnings().forEach(warning -> contents.warnLoudly(sheet, warning));
        }
        if (reading.guessed() && header.profile() != null) {
            contents.warnLoudly(
                    sheet,
                    "was taken for part of an export of '" + header.profile().profileId()
                            + "', only because of the title " + FaultCollector.quote(header.title("id"))
                            + "; set profile (--profile) to that to confirm it, or to none");
        }
        if (guessedFinished) {
            contents.guessedCompletions.put(
                    sheet,
                    contents.completions.list().stream()
                            .skip(completionsBefore)
                            .flatMap(job -> Stream.ofNullable(job.requestId()))
                            .collect(Collectors.toCollection(TreeSet::new)));
        }
        contents.summaries.add(new TableSummary(
                sheet,
                kind,
                header.profile() == null ? null : header.profile().profileId(),
                kind == TableKind.REQUESTS && RequestTable.isUpdate(header, options),
                header.line().number(),
                table.rows(),
                TableSummary.columns(header, table.unusedColumns()),
                List.copyOf(contents.sampleIds)));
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
}
