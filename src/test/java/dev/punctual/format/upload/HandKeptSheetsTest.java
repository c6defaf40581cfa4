package dev.punctual.format.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.format.TableMeaning;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.model.roster.TimeOff;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets as a small firm keeps them. The week of 15 March 2027 begins on a Monday. */
class HandKeptSheetsTest extends UploadTests {
    static final String JOBS = """
Job No,Date,Slot,Hrs,Priority,Phone,Lat,Lon
1,15.03.2027,AM,1,P1,0170 1,52.5,13.4
2,15.03.2027,p.m.,1,P4,,52.5,13.4
3,15.03.2027,8.30-10,1,,#N/A,52.5,13.4
""";

    static final String ROTA = """
Engineer,Mon,Tue,Wed,Thu,Fri,Lat,Lon
ann,8-17,9-5,OFF,8.30-12; 14-18,22-6,52.5,13.4
""";

    static final String ROTATION = """
Engineer,Days,Start,End,Cycle days,Cycle start,Lat,Lon
ann,1-2,6,14,4,2027-03-16,52.5,13.4
""";

    static final String LEAVE = """
Engineer,Leave from,Leave until
ann,16.03.2027,17.03.2027
""";

    private List<Window> hoursOf(String roster, int days) {
        LocalDate monday = LocalDate.of(2027, 3, 15);
        return upload(roster)
                .toProblem(
                        Options.NONE, monday.datesUntil(monday.plusDays(days)).toList())
                .shifts()
                .stream()
                .<Window>map(shift -> new Window.Dated(shift.start(), shift.end()))
                .toList();
    }

    @Test
    void slotsAndNumberedPrioritiesAreUnderstood() {
        List<Request> requests = read(JOBS).requests();

        assertThat(requests)
                .flatExtracting(Request::windows)
                .containsExactly(
                        window("15T08:00", "15T12:00"), window("15T12:00", "15T17:00"), window("15T08:30", "15T10:00"));
        assertThat(requests).extracting(Request::priority).containsExactly(15, 1, 1);
        assertThat(requests)
                .extracting(Request::attributes)
                .containsExactly(Map.of("phone", "0170 1"), Map.of(), Map.of());
    }

    @Test
    void aFirmCanHaveItsOwnSlots() {
        use(Map.of(), new TableMeaning(null, Map.of(), Map.of(), Map.of("am", "07:00-11:00"), false, List.of()));

        assertThat(request(JOBS).windows()).containsExactly(window("15T07:00", "15T11:00"));
    }

    @Test
    void timesMayBeBareOrHaveAPointUnlessThatIsAmbiguous() {
        String titles = "id,lat,lon,minutes,date,from,to\n1,52.5,13.4,30,2027-03-15,";

        assertThat(request(titles + "8,10.3").windows()).containsExactly(window("15T08:00", "15T10:30"));
        assertThatThrownBy(() -> read(titles + "8.5,10")).hasMessageContaining("could mean several things");
    }

    @Test
    void anUnknownPriorityNamesTheMapping() {
        assertThatThrownBy(() -> read("id,lat,lon,minutes,priority\n1,52.5,13.4,30,Gold"))
                .hasMessageContaining("'Gold=3'");
    }

    @Test
    void aRotaHasAColumnForEachDay() {
        assertThat(hoursOf(ROTA, 7))
                .containsExactly(
                        window("15T08:00", "15T17:00"),
                        window("16T09:00", "16T17:00"),
                        window("18T08:30", "18T12:00"),
                        window("18T14:00", "18T18:00"),
                        window("19T22:00", "20T06:00"));
    }

    @Test
    void aLineOfDaysRepeatsEveryWeek() {
        assertThat(hoursOf("Engineer,Days,Start,End,Lat,Lon\nann,Sun-Mon,8,12,52.5,13.4", 8))
                .containsExactly(
                        window("15T08:00", "15T12:00"), window("21T08:00", "21T12:00"), window("22T08:00", "22T12:00"));
    }

    @Test
    void aRotatingPatternCountsFromItsStart() {
        assertThat(hoursOf(ROTATION, 7))
                .containsExactly(
                        window("16T06:00", "16T14:00"),
                        window("17T06:00", "17T14:00"),
                        window("20T06:00", "20T14:00"),
                        window("21T06:00", "21T14:00"));
    }

    @Test
    void weeksMayAlternate() {
        assertThat(hoursOf(
                        "Engineer,Week,Mon,Tue,Cycle"
                                + " start,Lat,Lon\nann,A,8-12,,2027-03-08,52.5,13.4\nann,B,,13-17,2027-03-08,52.5,13.4",
                        14))
                .containsExactly(window("16T13:00", "16T17:00"), window("22T08:00", "22T12:00"));
    }

    @Test
    void aRotaForOneWeekMakesOnlyThatWeeksShifts() {
        assertThat(hoursOf("Engineer,Week commencing,Mon,Tue,Lat,Lon\nann,2027-03-15,8-12,OFF,52.5,13.4", 14))
                .containsExactly(window("15T08:00", "15T12:00"));
    }

    @Test
    void leaveIsNotTakenForShifts() {
        assertThat(upload(LEAVE).records().timeOff)
                .containsExactly(new TimeOff(
                        "ann-2027-03-16", "ann", LocalDate.of(2027, 3, 16), LocalDate.of(2027, 3, 17), null));
    }

    @Test
    void skillsAndTypesTakeTheStoredSpellingUnlessThereAreTwo() {
        storedSkills.addAll(Set.of("gas", "IT", "it"));
        storedTypes.add("Boiler service");

        Request request = request("id,lat,lon,type,skills\n1,52.5,13.4,boiler SERVICE,GAS; It");

        assertThat(request.serviceType()).isEqualTo("Boiler service");
        assertThat(request.skills()).containsOnlyKeys("gas", "It");
    }

    @ParameterizedTest
    @CsvSource({
        "1,3,15T13:00,15T15:00",
        "2.30,4,15T14:30,15T16:00",
        "11,1,15T11:00,15T13:00",
        "5,13,15T05:00,15T13:00",
        "01:00,03:00,15T01:00,15T03:00",
        "22,6,15T22:00,16T06:00"
    })
    void smallBareHoursAreInTheAfternoon(String from, String to, String opens, String closes) {
        String job = "\nj,52.5,13.4,30,2027-03-15,";

        assertThat(request("id,lat,lon,minutes,date,from,to" + job + from + "," + to)
                        .windows())
                .containsExactly(window(opens, closes));
        assertThat(request("id,lat,lon,minutes,date,window" + job + from + "-" + to)
                        .windows())
                .containsExactly(window(opens, closes));
    }
}
