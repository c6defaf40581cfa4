package dev.punctual.format.sheet;

import static dev.punctual.format.sheet.XmlWorkbook.row;
import static dev.punctual.format.sheet.XmlWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.input.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Merges, formulas, dates and escapes in workbooks, as different writers store them. */
class WorkbookTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final String TITLES = "id,lat,lon,minutes,date,earliestStart,latestStart";
    private static final String HEADER = row(1, TITLES.split(",", -1));
    private static final String ZERO = "<c><f>1-1</f><v>0</v></c>";
    private static final String SEVEN = "<c><f>3+4</f><v>7</v></c>";

    private static String job(int number, String date, String earliest, String latest) {
        return row(number, "j" + number, "52.5", "13.4", "30", date, earliest, latest);
    }

    private static Dataset read(XmlWorkbook workbook) {
        return ProblemFiles.readDataset(workbook.bytes(), ZONE);
    }

    private static Dataset csv(String rows) {
        return ProblemFiles.readDataset((TITLES + "\n" + rows).getBytes(StandardCharsets.UTF_8), ZONE);
    }

    private static XmlWorkbook oneRow(String... cells) {
        return new XmlWorkbook().sheet(row(1, cells));
    }

    @Test
    void aDateMergedOverTwoJobsBelongsToBoth() {
        String rows = HEADER
                + job(2, "<c s='4'><v>46398</v></c>", "08:00", "10:00")
                + job(3, "2020-01-01", "13:00", "15:00")
                + row(4, "<c/>");

        assertThat(read(new XmlWorkbook().sheet(rows, "E2:E5")))
                .isEqualTo(csv("j2,52.5,13.4,30,2027-01-11,08:00,10:00\nj3,52.5,13.4,30,2027-01-11,13:00,15:00"));
    }

    @Test
    void aValueMergedSidewaysStaysOneCell() {
        XmlWorkbook rota =
                new XmlWorkbook().sheet(row(1, "Ann", "8-17", "stale") + row(2, "Bo") + row(3, "Cy"), "B1:D2", "B1:D2");
        List<Sheet.Line> lines = rota.lines();

        assertThat(rota.texts()).containsExactly("Ann|8-17", "Bo|8-17", "Cy");
        assertThat(IntStream.range(0, 5).mapToObj(lines.get(1)::cellOrMerged))
                .containsExactly("Bo", "8-17", "8-17", "8-17", "");
        assertThat(lines.get(2).cellOrMerged(2)).isEmpty();
    }

    @Test
    void aMergeWhoseFirstRowIsNotStoredIsEmpty() {
        String rows = row(1, "a", "first") + row(2, "b") + row(4, "c", "stale");

        assertThat(new XmlWorkbook().sheet(rows, "B3:B4", "B1:B2").texts()).containsExactly("a|first", "b|first", "c");
    }

    @Test
    void mergesApplyToRowsWithoutNumbers() {
        String rows = "<row>" + text("a") + text("&lt;&amp;") + "</row><row>" + text("b") + "</row>";

        assertThat(new XmlWorkbook().sheet(rows, "B1:B2").lines())
                .containsExactly(new Sheet.Line(1, List.of("a", "<&")), new Sheet.Line(2, List.of("b", "<&")));
    }

    @Test
    @Timeout(20)
    void aMergeOfTheWholeSheetCostsNothing() {
        String rows = IntStream.rangeClosed(1, 20_000)
                .mapToObj(number -> row(number, "x"))
                .collect(Collectors.joining());
        List<Sheet.Line> lines = new XmlWorkbook().sheet(rows, "A1:XFD1048576").lines();

        assertThat(lines).hasSize(1);
        assertThat(lines.get(0).cellOrMerged(16_383)).isEqualTo("x");
    }

    @ParameterizedTest
    @CsvSource({"B1:C1,overlap", "A0:B2,damaged cell reference", "A1:XFE2,damaged cell reference"})
    void aDamagedMergeIsRefused(String merge, String message) {
        assertThatThrownBy(new XmlWorkbook().sheet(row(1, "a"), "A1:B2", merge)::lines)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>F2</f></c>", "<c><f>F2</f><v/></c>", "<c t='str'><f>F2</f></c>", ZERO})
    void aFormulaWithoutAResultIsRefusedByRowAndColumn(String cell) {
        XmlWorkbook workbook = new XmlWorkbook().sheet(HEADER + job(2, "2027-01-11", "08:00", cell));

        assertThatThrownBy(() -> read(workbook.askingForRecalculation()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("row 2", "latestStart", "formula without a stored result");
    }

    @Test
    void anEmptyTextAndAnUndoubtedZeroAreResults() {
        assertThat(oneRow("a", "<c t='str'><f>T(1)</f><v/></c>", "b")
                        .askingForRecalculation()
                        .texts())
                .containsExactly("a||b");
        assertThat(oneRow(ZERO).texts()).containsExactly("0");
        assertThat(oneRow("<c><v>0</v></c>", ZERO).askingForRecalculation().texts())
                .containsExactly("0|#FORMULA!");
    }

    @Test
    void aZeroAmongRealResultsIsReadWithAWarning() {
        XmlWorkbook workbook = new XmlWorkbook()
                .sheet(HEADER + row(2, "j2", "52.5", ZERO, "30"))
                .hiddenSheet(row(1, SEVEN))
                .askingForRecalculation();

        assertThat(read(workbook)).isEqualTo(csv("j2,52.5,0,30"));
        assertThat(ProblemFiles.read(workbook.bytes(), FileOptions.in(ZONE)).warnings())
                .anyMatch(warning -> warning.contains("were read as 0, as in C2"));
    }

    @Test
    void eachCellOfASharedFormulaHasItsOwnResult() {
        XmlWorkbook workbook = oneRow(
                "<c><f t='shared' ref='A1:D1' si='0'>SUM($F:$F)</f><v>7</v></c>",
                "<c><f t='shared' si='0'/><v>8</v></c>",
                "<c><v>9</v></c>",
                "<c><f t='shared' si='0'/></c>");

        assertThat(workbook.texts()).containsExactly("7|8|9|#FORMULA!");
    }

    @ParameterizedTest
    @CsvSource({
        "<v/>,'',#FORMULA!,#FORMULA!",
        "<v>0</v>,<c><v>0</v></c>,#FORMULA!,#FORMULA!",
        "<v>0</v>,<c><v>5</v></c>,0,5"
    })
    void anArrayFormulaCoversItsRange(String result, String below, String first, String second) {
        String rows = row(1, "a", "<c><f t='array' ref='B1:B2'>D1:D2</f>" + result + "</c>")
                + row(2, "b", below)
                + row(3, "c", "<c><v>0</v></c>");

        assertThat(new XmlWorkbook().sheet(rows).askingForRecalculation().texts())
                .containsExactly("a|" + first, "b|" + second, "c|0");
    }

    @ParameterizedTest
    @CsvSource({
        "n,1,46399,2027-01-12 00:00",
        "n,3,46399,2027-01-12 00:00",
        "n,2,46399,2027-01-12",
        "n,4,46399,2027-01-12",
        "n,4,46398.9999999999,2027-01-12",
        "n,4,46399.5,2027-01-12 12:00",
        "n,1,2958465,9999-12-31",
        "n,5,0,00:00:00",
        "n,5,1,24:00:00",
        "n,6,1.5,36:00:00",
        "d,1,2027-01-12,2027-01-12 00:00",
        "d,0,2027-01-12,2027-01-12",
        "d,0,2027-01-12T00:00:00,2027-01-12 00:00",
        "d,4,2027-01-12T00:00:00.000Z,2027-01-12",
        "d,3,2027-01-12T07:59:59.9999Z,2027-01-12 08:00",
        "d,5,08:30:00,08:30:00",
        "d,5,T08:30Z,08:30:00",
        "d,5,24:00:00,24:00:00",
        "d,5,1899-12-31T08:30:00,08:30:00",
        "d,6,1899-12-31T12:00:00,36:00:00",
        "d,1,2027-02-30T08:00,2027-02-30T08:00"
    })
    void aDateOrTimeReadsAsItsFormatShowsIt(String type, int style, String value, String expected) {
        assertThat(oneRow("<c t='" + type + "' s='" + style + "'><v>" + value + "</v></c>")
                        .texts())
                .containsExactly(expected);
    }

    @Test
    void onlySerialNumbersDependOnTheCalendarOf1904() {
        assertThat(oneRow("<c s='1'><v>44937</v></c>", "<c s='1' t='d'><v>2027-01-12</v></c>")
                        .countingFrom1904()
                        .texts())
                .containsExactly("2027-01-12 00:00|2027-01-12 00:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c s='1'><v>46399</v></c>",
                "<c s='5'><v>1</v></c>",
                "<c s='1' t='d'><v>2027-01-12T00:00:00Z</v></c>"
            })
    void aWindowClosesAtMidnightAsInCsv(String latest) {
        assertThat(read(new XmlWorkbook().sheet(HEADER + job(2, "<c s='1'><v>46398</v></c>", "18:00", latest))))
                .isEqualTo(csv("j2,52.5,13.4,30,2027-01-11,18:00,2027-01-12 00:00"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", SEVEN})
    void escapesAreDecodedOnceWithOrWithoutFormulas(String neighbour) {
        String stored = "a_x000D_b_x005F_x000D_c_x0024__xD83D__xde00__xD800_-_x0000__x12_";
        String decoded = "a\rb_x000D_c$\uD83D\uDE00\uFFFD-\uFFFD_x12_";

        assertThat(oneRow(stored, "<c t='s'><v>0</v></c>", neighbour)
                        .sharedString(stored)
                        .texts())
                .containsExactly(decoded + "|" + decoded + "|7");
    }

    @Test
    void damageGivesAValueOrARefusal() {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 600; round++) {
            String[] parts = {"E2:E3", "A9:XFD1048576", "2027-01-11T08:00:00Z", "_x0031_0:00", "G3:G4", "46398"};
            int victim = round % parts.length;
            parts[victim] = damaged(parts[victim], random);
            String date = "<c s='1'><v>" + parts[5] + "</v></c>";
            String array = "<c t='str'><f t='array' ref='" + parts[4] + "'>G2</f><v>12:00</v></c>";
            String rows = HEADER
                    + job(2, date, "<c t='d' s='1'><v>" + parts[2] + "</v></c>", parts[3])
                    + job(3, "", "09:00", array);
            try {
                read(new XmlWorkbook().sheet(rows, parts[0], parts[1]));
                accepted++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.errors()).isNotEmpty();
            }
        }
        assertThat(accepted).isBetween(1, 599);
    }

    private static String damaged(String text, Random random) {
        List<String> pieces =
                List.of("", "0", "9", "99999999999", ":", "$", "-", "+", ".", "A", "E", "T", "Z", "_x", "_xD800_", " ");
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
        }
        return damaged.toString();
    }
}
