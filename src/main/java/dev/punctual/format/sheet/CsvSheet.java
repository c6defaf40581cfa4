package dev.punctual.format.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Delimited text in any of the encodings that {@link TextDecoding} tells apart. */
public final class CsvSheet implements Sheet {
    private final String name;
    private final byte[] bytes;
    private final Charset charset;

    public CsvSheet(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        charset = TextDecoding.charset(bytes);
        if (IntStream.range(0, bytes.length).filter(at -> bytes[at] == '\n').count() > MAX_ROWS) {
            // The file may have too many rows. Scanning it now refuses it before any row is held in memory.
            scan(',', line -> true);
        }
    }

    @Override
    public String name() {
        return name;
    }

    Optional<String> doubt() {
        return TextDecoding.doubt(bytes, charset);
    }

    /** Lists the separators to try. The comma is last, so that a file with a single column may hold decimal commas. */
    @Override
    public List<Character> separators() {
        return List.of(';', '\t', '|', ',');
    }

    @Override
    public void scan(char separator, Predicate<Line> reader) {
        // Rows are numbered by their line in the file, which is also their row in a spreadsheet unless a cell holds a
        // line break.
        long number = 0;
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(TextDecoding.reader(bytes, charset))) {
                number = record.getStartingLineNumber();
                Line line = Line.of(number, record.getFields().stream());
                if (!line.cells().isEmpty() && !reader.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException malformed) {
            if (malformed.getCause() instanceof InvalidInputException refusal) {
                throw refusal;
            }
            throw new InvalidInputException(
                    "", "cannot be read after row " + number + "; look for a quote that is not closed");
        }
    }
}
