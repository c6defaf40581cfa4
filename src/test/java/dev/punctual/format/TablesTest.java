package dev.punctual.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Moments;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.table.record.DurationColumn;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Importing records from tables, as people and ERP systems write them. */
class TablesTest {
    private static final String CLEAN = """
            id,name,lat,lon,date,earliestStart,latestStart,minutes
            r1,Bäckerei,52.5,13.25,2027-01-13,09:00,14:30,90
            r2,"Leak, cellar",52.75,13.5,2027-02-03,,,7.5
            """;

    private static Dataset read(String text) {
        return ProblemFiles.readDataset(Samples.utf8(text), Samples.BERLIN);
    }

    private static Dataset read(String text, FileOptions options) {
        return ProblemFiles.read(Samples.utf8(text), options).accept(() -> Travel.DEFAULT, data -> {});
    }

    @Test
    void theTemplatesAreAProblemThatLearnsItsDurations() {
        Upload upload = ProblemFiles.read(Path.of("docs/templates"), FileOptions.in(Samples.BERLIN));
        Problem problem = upload.toProblem(Options.NONE);

        assertThat(upload.warnings()).isEmpty();
        assertThat(problem.shifts().get(0))
                .isEqualTo(Shift.builder(
                                "north-01-2027-01-11",
                                "north-01",
                                Instant.parse("2027-01-11T07:00:00Z"),
                                Instant.parse("2027-01-11T15:30:00Z"),
                                Location.at(52.56, 13.38))
                        .breaks(List.of(new Break(new Window.Daily(LocalTime.of(11, 30), LocalTime.of(13, 30)), 30)))
                        .build());
        assertThat(problem.technicians().get(0).skills()).isEqualTo(Map.of("gas", 2, "electric", 1));
        assertThat(problem.serviceTypes())
                .extracting(ServiceType::duration)
                .hasSize(2)
                .hasOnlyElementsOfType(Fitted.class);
        assertThat(problem.requests().get(3).duration()).isEqualTo(new Moments(90, 20.5));
    }

    @SuppressWarnings("StringConcatToTextBlock") // Tabs and line ends must show.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Open jobs, week 2\r\n\r\n"
                        + "Duration;Work Order;Customer;Longitude;LATITUDE;Date;Window start;Window end;Colour\r\n"
                        + "1:30;r1;Bäckerei;13,25;52,5;13.01.2027;9:00 AM;2:30 pm;x\r\n;;;;\r\n"
                        + "7,5;r2;Leak, cellar;13,5;52,75;03.02.2027;;;\r\n",
                "job_id\tname\tlat\tlng\tdate\tfrom\tto\thours\n"
                        + "r1\t Bäckerei \t52.5\t13.25\t1/13/2027\t9am\t14:30:00\t1.5\n"
                        + "r2\tLeak, cellar\t52.75\t13.5\t2/3/27\tNULL\tNULL\t0.125",
                "sep=,\nid,name,lat,lon,date,window,minutes\nr1,Bäckerei,52.5,13.25,46400,09:00 - 14:30,1h 30m\n"
                        + "r2,\"Leak,\ncellar\",52.75,13.5,\"Wed, 3 Feb 2027\",,PT7M30S\n"
            })
    void aFileAsPeopleSaveItReadsAsACleanOne(String text) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertThat(ProblemFiles.readDataset(text.getBytes(Charset.forName(charset)), Samples.BERLIN))
                    .isEqualTo(read(CLEAN));
        }
        assertThat(read("\uFEFF" + text)).isEqualTo(read(CLEAN));
        assertThat(read(CLEAN).requests().get(0).windows())
                .containsExactly(
                        new Window.Dated(Instant.parse("2027-01-13T08:00:00Z"), Instant.parse("2027-01-13T13:30:00Z")));
    }

    static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Ring before nine");
            org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("Sheet2");
            List<List<Object>> rows = List.of(
                    List.of("id", "name", "lat", "lon", "date", "minutes", "earliestStart", "latestStart", "Colour"),
                    List.of("r1", "Bäckerei", 52.5, 13.25, 46400, 0.0625, 0.375, 14.5 / 24),
                    List.of("r2", "Leak, cellar", 52.75, 13.5, 46421, 7.5));
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    if (rows.get(row).get(column) instanceof Number number) {
                        sheet.value(row + 2, column, number);
                    } else {
                        sheet.value(row + 2, column, (String) rows.get(row).get(column));
                    }
                }
            }
            sheet.range(3, 4, 4, 4).style().format("mm/dd/yyyy").set();
            sheet.range(3, 5, 3, 7).style().format("h:mm").set();
            sheet.style(4, 5).format("0.0 \"min\"").set();
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookReadsAsACleanFileAndSaysWhatItPassedOver() throws IOException {
        Upload upload = ProblemFiles.read(workbook(), FileOptions.in(Samples.BERLIN));

        assertThat(upload.accept(() -> Travel.DEFAULT, data -> {})).isEqualTo(read(CLEAN));
        assertThat(upload.warnings())
                .containsExactly(
                        "Notes: was not read, as it is not a known kind of table; name it after what it holds"
                                + " to see which columns it lacks",
                        "Sheet2: these columns were not used: 'Colour'");
    }

    @Test
    void whatIsAmbiguousIsRefusedOnceWithTheOptionThatSettlesIt() {
        String text = "id;lat;lon;dueDate;minutes\na;52;13;03/04/2027;1,250\nb;52;13;05/04/2027;1,500\n";

        assertThat(Samples.faults(() -> read(text)))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault)
                                .startsWith("[row 2].dueDate: '03/04/2027' is ambiguous")
                                .contains("dateOrder"),
                        fault -> assertThat(fault)
                                .startsWith("[row 2].minutes: '1,250' is ambiguous")
                                .contains("decimalMark"));
        assertThat(read(
                                text,
                                new FileOptions(
                                        Samples.BERLIN,
                                        FileOptions.DateOrder.MDY,
                                        FileOptions.DecimalMark.POINT,
                                        null,
                                        Map.of()))
                        .requests()
                        .get(0))
                .extracting(Request::dueDate, Request::duration)
                .containsExactly(LocalDate.of(2027, 3, 4), new Fixed(1250));
        assertThat(read(text + "c;52,5;13;25/04/2027;5\n").requests().get(0))
                .extracting(Request::dueDate, Request::duration)
                .containsExactly(LocalDate.of(2027, 4, 3), new Fixed(1.25));
    }

    @Test
    void allFaultsComeAtOnceWithSheetRowAndColumn() throws IOException {
        byte[] zip = Samples.zip(
                "week/",
                new TreeMap<>(Map.of(
                        "technicians.csv", "Tech ID,Skills\nt1,gas:0\nt2,\n",
                        "Roster.csv", """
                                Technician,Date,Start,End,Lat,Lon
                                t1,2027-01-11,8:00,16:00,52,13
                                t9,2027-01-11,8:00,16:00,52,13
                                t2,2027-02-30,8:00,late,52,13
                                """,
                        "requests.csv",
                                "id,lat,lon,Prio,minutes,type\na,95,13,0,#N/A,\na,52,13,1,5,\nb,52,13,1,,survey\n")));

        assertThat(Samples.faults(
                        () -> ProblemFiles.read(zip, FileOptions.DEFAULT).toProblem(Options.NONE)))
                .map(fault -> fault.substring(0, fault.indexOf(": ")))
                .containsExactlyInAnyOrder(
                        "technicians.csv[row 2].Skills",
                        "roster.csv[row 3].Technician",
                        "roster.csv[row 4].Date",
                        "roster.csv[row 4].End",
                        "requests.csv[row 2].lat",
                        "requests.csv[row 2].minutes",
                        "requests.csv[row 2].Prio",
                        "requests.csv[row 3].id",
                        "requests.csv[row 4].minutes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,lat,lon,priorty|did you mean 'priority'",
                "id,name,region,priority,minutes|lacks lat and lon, or locationId",
                "work order,technician,job type,start,end,lat,lon|could hold shifts or requests or completions",
                "id,lat,lon,lat|has two columns named lat",
                "id,name|holds no known kind of table"
            })
    void aHeaderThatWouldLoseDataIsRefused(String header, String message) {
        assertThat(Samples.faults(() -> read(header + "\n1,1\n")).get(0)).contains(message);
    }

    @Test
    void aShiftMayRunPastMidnightAndARequestMayHaveSeveralWindows() {
        Shift night = read("""
                technician,date,start,end,site,absenceStart,absenceEnd,capacity
                t,2027-01-11,10 PM,6 AM,depot,01:00,02:00,kg:400; bins=2
                """).shifts().get(0);
        Request request = read("id,site,windows,minutes\nr,a,08:00-10:00; 2027-01-12 13:00-15:00,5\n")
                .requests()
                .get(0);

        assertThat(night.end()).isEqualTo("2027-01-12T05:00:00Z");
        assertThat(night.absences())
                .containsExactly(
                        new Absence(Instant.parse("2027-01-12T00:00:00Z"), Instant.parse("2027-01-12T01:00:00Z")));
        assertThat(night.capacity()).isEqualTo(Map.of("kg", 400.0, "bins", 2.0));
        assertThat(request.windows())
                .containsExactly(
                        new Window.Daily(LocalTime.of(8, 0), LocalTime.of(10, 0)),
                        new Window.Dated(Instant.parse("2027-01-12T12:00:00Z"), Instant.parse("2027-01-12T14:00:00Z")));
    }

    @Test
    void aRepeatedCompletionCountsOnceAndElapsedTimeIsReal() {
        String row = "w1,t1,repair,2027-03-28 01:30,2027-03-28 03:30\n";
        String header = "Work order,Engineer,Job type,Actual start,Actual end\n";

        assertThat(read(header + row + row).completions())
                .containsExactly(new Completion("w1", "w1", "t1", "repair", Instant.parse("2027-03-28T00:30:00Z"), 60));
        assertThat(Samples.faults(() -> read(header + row + row.replace("03:30", "04:00")
                        + "w2,t1,repair,2027-03-28 09:00,2027-03-28 08:00")))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("[row 3].Work order: 'w1' is listed earlier"),
                        fault -> assertThat(fault).isEqualTo("[row 4].Actual end: is before the start"));
    }

    @Test
    void aMatrixComesAsPairsOrAsASquareAndIsLaidOverTheStoredOne() throws IOException {
        Travel pairs =
                read(Files.readString(Path.of("docs/examples/matrix.csv"))).travel();
        assertThat(read(",depot,harbour,airport\ndepot,0,18,35.5\nharbour,21,,24\nairport,33,26,0\n")
                        .travel())
                .isEqualTo(pairs);

        Upload more =
                ProblemFiles.read(Samples.utf8("from,to,minutes\ndepot,harbour,\nmill,depot,9\n"), FileOptions.DEFAULT);

        double none = TravelMatrix.UNREACHABLE;
        assertThat(more.accept(() -> pairs, data -> {}).travel().source())
                .isEqualTo(TravelMatrix.constant(
                        List.of("depot", "harbour", "airport", "mill"),
                        new double[][] {{0, none, 35.5, 9}, {21, 0, 24, none}, {33, 26, 0, none}, {9, none, none, 0}}));
        assertThat(more.warnings()).hasSize(2);
    }

    @Test
    void whatIsAssumedOrPassedOverIsReported() {
        byte[] file = "job,type,minutes\na,Rohr,5\nb,rohr,6\nc,Größe,7\nTotal,,18\n"
                .getBytes(Charset.forName("windows-1252"));
        Upload upload = ProblemFiles.read(file, FileOptions.DEFAULT);

        assertThat(upload.accept(() -> Travel.DEFAULT, data -> {}).completions())
                .hasSize(3);
        assertThat(String.join("\n", upload.warnings()))
                .contains("Windows-1252", "totals and footnotes were not read, as in row 5", "'rohr' as 'Rohr'");
    }

    @Test
    void techniciansMayGiveTheirShiftsAPlace() throws IOException {
        String technicians = "id,name,skills,lat,lon\nt,Van,gas,52,13\n";
        byte[] zip = Samples.zip(
                "", Map.of("a.csv", technicians, "b.csv", "technician,start,end\nt,2027-01-11 08:00,16:00\n"));

        assertThat(ProblemFiles.readDataset(zip, Samples.BERLIN).shifts().get(0).from())
                .isEqualTo(Location.at(52, 13));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Work order,Job type,Duration,Start,End,Actual Start,Actual End\n"
                        + "w,r,60,7:00,8:00,2026-11-02 08:00,2026-11-02 10:30",
                "WorkOrderNumber,WorkType.Name,Duration,DurationType,Status\nw,r,2.5,Hours,Completed\n"
                        + "x,r,0,Hours,Canceled",
                "msdyn_workorder,Primary Incident Type,Actual work,Unit\nw,r,\"2,5\",H\n"
                        + "Confidential - do not distribute"
            })
    void whatHappenedWinsOverWhatWasPlanned(String text) {
        assertThat(read(text).completions()).extracting(Completion::minutes).containsExactly(150.0);
    }

    @Test
    void aTwelveHourClockIsNeverTakenForANight() {
        assertThat(read("id,site,window,minutes,priority\nr,a,1-3 PM; 11:00-1:00 pm; 22-6,5,2-High\n")
                        .requests()
                        .get(0))
                .extracting(Request::windows, Request::priority)
                .containsExactly(
                        Stream.of(List.of(13, 15), List.of(11, 13), List.of(22, 6))
                                .map(hours ->
                                        new Window.Daily(LocalTime.of(hours.get(0), 0), LocalTime.of(hours.get(1), 0)))
                                .toList(),
                        7);
        assertThat(Samples.faults(() -> read("technician,date,start,end,site\nt,2027-01-11,9:00,5:00,a\n")))
                .singleElement()
                .asString()
                .startsWith("[row 2].end: is before the start");
    }

    @Test
    void aBreakWithoutATimeIsNearTheMiddleOfItsShift() {
        assertThat(read("technician,date,start,end,site,break\nt,2027-01-11,8:00,16:00,a,30\n")
                        .shifts()
                        .get(0)
                        .breaks())
                .containsExactly(new Break(
                        new Window.Dated(Instant.parse("2027-01-11T10:00:00Z"), Instant.parse("2027-01-11T12:00:00Z")),
                        30));
    }

    @Test
    void anyTitleCanBeMappedToAColumn() {
        String text = "Auftrag,Breite,Länge,Dauer,Duration,Priorty\nr,52,13,1.5,7,x\n";
        Function<String, FileOptions> mapped = map -> new FileOptions(
                Samples.BERLIN, null, null, FileOptions.TableKind.REQUESTS, FileOptions.parseColumns(map));

        assertThat(Samples.faults(() -> read(text, mapped.apply("Auftrag=id,Priorty=")))
                        .get(0))
                .contains("lacks lat and lon", "--columns", "'Breite'");
        assertThat(read(text, mapped.apply("Auftrag=requestId,Breite=lat,Länge=lon,Dauer=hours,Duration=,Priorty="))
                        .requests())
                .containsExactly(Request.builder("r", Location.at(52, 13))
                        .duration(new Fixed(90))
                        .build());
        assertThat(Samples.faults(() -> read(text, mapped.apply("Dauer=time spent on it"))))
                .hasSize(1);
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThat(Samples.faults(() -> read("from,to,minutes\n" + "\n".repeat(Sheet.MAX_ROWS) + "a,b,1\n")))
                .containsExactly("has more than 2000000 rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "90\n30,5\n",
                "Timings\nwho;took\na;90\nb;30,5\n",
                "n,Duration (h)\n1,1.5\n2,0:30:30\n",
                "start,end\n23:00,00:30\n8:00,8:30:30\n"
            })
    void findsTheDurationsInAnyTable(String text) {
        assertThat(DurationColumn.read(Samples.utf8(text), null, null, FileOptions.DEFAULT)
                        .minutes())
                .containsExactly(90, 30.5);
    }

    @Test
    void skillsThatDifferOnlyInCaseAndSheetsThatWereNotReadAreNamed() throws IOException {
        Upload upload = ProblemFiles.read(
                Samples.zip(
                        "",
                        Map.of(
                                "technicians.csv", "id,skills\nt1,Gas\n",
                                "requests.csv", """
                                        id,lat,lon,minutes,skills,requiredTechnicians
                                        r1,52,13,30,gas,t2
                                        Total: 1 job
                                        """,
                                "crew.csv", "Wer,Wo\nt2,hier\n")),
                FileOptions.DEFAULT);
        assertThat(upload.warnings())
                .contains("Names that differ only in case were taken to be the same: 'gas' as 'Gas'.");
        assertThatThrownBy(() -> upload.toProblem(Options.NONE))
                .hasMessageContainingAll("no technician 't2'", "crew.csv: was not read");
    }
}
