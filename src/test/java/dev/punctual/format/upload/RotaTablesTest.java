package dev.punctual.format.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.punctual.format.Dataset;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.RosterShifts;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Location;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rotas as they meet stored technicians, leave and each other. */
class RotaTablesTest extends UploadTests {
    private static final String WEEK =
            "Engineer,Week commencing,Mon,Tue,Wed,lat,lon\nann,2027-03-15,8-12,OFF,1-5,52.5,13.4";

    @Test
    void someoneWhoWorksOnlyInWeekAIsOffInWeekB() {
        UploadRecords records = upload("Technician,Week,Cycle"
                        + " start,Days,Start,End\nann,A,2027-03-15,Mon,8,17\nbob,B,2027-03-15,Mon,8,17\ncy,,,Mon,8,17")
                .records();
        RosterShifts shifts = new RosterShifts(records.rosters, List.of(), BERLIN, Location.at(52.5, 13.4));

        assertThat(shifts.on(LocalDate.of(2027, 3, 15)))
                .extracting(Shift::technicianId)
                .containsExactly("ann", "cy");
        assertThat(shifts.on(LocalDate.of(2027, 3, 22)))
                .extracting(Shift::technicianId)
                .containsExactly("bob", "cy");
    }

    @Test
    void oneWeeksRowMakesShiftsAndTurnsOffIntoTimeOff() {
        UploadRecords records = upload(WEEK).records();

        assertThat(records.shifts)
                .extracting(Shift::start, Shift::end)
                .containsExactly(
                        tuple(march("15T08:00"), march("15T12:00")), tuple(march("17T13:00"), march("17T17:00")));
        assertThat(records.timeOff)
                .extracting(TimeOff::technicianId, TimeOff::firstDate)
                .containsExactly(tuple("ann", LocalDate.of(2027, 3, 16)));
    }

    @Test
    void leaveWinsOverOneWeeksRowButAnEarlierOffDoesNot() {
        storedTimeOff.add(new TimeOff("trip", "ann", LocalDate.of(2027, 3, 15), LocalDate.of(2027, 3, 15), null));
        storedTimeOff.addAll(upload(WEEK.replace("1-5", "OFF")).records().timeOff);

        assertThat(read(WEEK).shifts()).extracting(Shift::id).containsExactly("ann-2027-03-17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ann", "ann meier"})
    void aRotaFindsAStoredTechnicianByIdOrNameInAnyCase(String written) {
        storedTechnicians.add(new Technician("ann", "Ann Meier", Map.of("gas", 1)));

        Dataset data = read(WEEK.replace("ann,", written + ","));

        assertThat(data.technicians()).isEmpty();
        assertThat(data.shifts()).extracting(Shift::technicianId).containsOnly("ann");
    }

    @Test
    void aListOfPhonesKeepsNamesAndSkills() {
        storedTechnicians.add(new Technician("ann", "Ann Meier", Map.of("gas", 1), Map.of("van", "3")));

        assertThat(read("Engineer,Phone\nann,555").technicians())
                .containsExactly(
                        new Technician("ann", "Ann Meier", Map.of("gas", 1), Map.of("van", "3", "phone", "555")));
    }

    @Test
    void aTechnicianBesideAFirstAndALastDateIsLeave() {
        assertThat(upload("Engineer,First date,Last date\nann,2027-03-15,2027-03-16")
                        .records()
                        .timeOff)
                .extracting(TimeOff::technicianId)
                .containsExactly("ann");
    }
}
