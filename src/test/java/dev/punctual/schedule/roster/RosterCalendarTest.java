package dev.punctual.schedule.roster;

import static dev.punctual.schedule.roster.RosterSamples.BERLIN;
import static dev.punctual.schedule.roster.RosterSamples.DEPOT;
import static dev.punctual.schedule.roster.RosterSamples.line;
import static dev.punctual.schedule.roster.RosterSamples.roster;
import static dev.punctual.schedule.roster.RosterSamples.shifts;
import static dev.punctual.schedule.roster.RosterSamples.weekly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.format.json.record.RosterJson;
import dev.punctual.model.Shift;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Travel;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which shifts a roster calls for, and which rosters are refused. */
class RosterCalendarTest {
    private static final RosterCheck CHECK = new RosterCheck(Set.of("a"), DEPOT, Travel.DEFAULT);

    private static String inUtc(Shift shift) {
        return shift.start() + " " + shift.end();
    }

    @Test
    void aRotatingPatternRunsBothWaysFromItsStart() {
        Roster roster = roster("'cycleDays': 8, 'cycleStart': '2027-01-04', 'hours': [" + line("1, 2", "06:00", "18:00")
                + ", " + line("3, 4", "18:00", "06:00") + "]");
        assertThat(shifts(roster, "2026-12-29", "2027-01-14"))
                .map(RosterCalendarTest::inUtc)
                .containsExactly(
                        "2026-12-29T17:00:00Z 2026-12-30T05:00:00Z",
                        "2026-12-30T17:00:00Z 2026-12-31T05:00:00Z",
                        "2027-01-04T05:00:00Z 2027-01-04T17:00:00Z",
                        "2027-01-05T05:00:00Z 2027-01-05T17:00:00Z",
                        "2027-01-06T17:00:00Z 2027-01-07T05:00:00Z",
                        "2027-01-07T17:00:00Z 2027-01-08T05:00:00Z",
                        "2027-01-12T05:00:00Z 2027-01-12T17:00:00Z",
                        "2027-01-13T05:00:00Z 2027-01-13T17:00:00Z",
                        "2027-01-14T17:00:00Z 2027-01-15T05:00:00Z");
    }

    @Test
    void nightShiftsKeepTheirLocalTimesWhenTheClocksChange() {
        Roster nights = weekly(line("'saturday', 'sunday'", "22:00", "06:00"));
        assertThat(shifts(nights, "2027-03-27", "2027-03-28"))
                .map(RosterCalendarTest::inUtc)
                .containsExactly(
                        "2027-03-27T21:00:00Z 2027-03-28T04:00:00Z", "2027-03-28T20:00:00Z 2027-03-29T04:00:00Z");
        assertThat(shifts(nights, "2027-10-30", "2027-10-30"))
                .map(RosterCalendarTest::inUtc)
                .containsExactly("2027-10-30T20:00:00Z 2027-10-31T05:00:00Z");
    }

    @Test
    void aShiftInTheHourThatTheClocksSkipIsNotMade() {
        assertThat(shifts(weekly(line("'sunday'", "02:00", "03:00")), "2027-03-21", "2027-04-04"))
                .map(Shift::id)
                .containsExactly("a-2027-03-21", "a-2027-04-04");
    }

    @Test
    void holidaysLeaveAndTheRostersOwnDatesLeaveDaysOut() {
        Roster roster = roster("'firstDate': '2027-01-05', 'lastDate': '2027-01-14', 'hours': ["
                + line("1, 2, 3, 4, 5", "08:00", "17:00") + "]");
        assertThat(shifts(
                        roster,
                        "2027-01-01",
                        "2027-01-31",
                        new TimeOff("holiday", null, LocalDate.of(2027, 1, 6), LocalDate.of(2027, 1, 6), null),
                        new TimeOff("own", "a", LocalDate.of(2027, 1, 8), LocalDate.of(2027, 1, 12), null),
                        new TimeOff("other", "b", LocalDate.of(2027, 1, 1), LocalDate.of(2027, 1, 31), null)))
                .map(Shift::id)
                .containsExactly("a-2027-01-05", "a-2027-01-07", "a-2027-01-13", "a-2027-01-14");
    }

    @Test
    void namesOfDaysHoldInAWeekThatStartsOnAnyDay() {
        Roster roster = roster("""
                'cycleStart': '2027-01-06', 'hours': [{'days': ['monday'], 'start': '16:00', 'end': '24:00',
                 'maxVisits': 3, 'breaks': [{'earliestStart': '19:00', 'latestStart': '20:00', 'minutes': 30}]}]""");
        assertThat(RosterJson.read(RosterJson.write(roster, BERLIN), null, BERLIN))
                .isEqualTo(roster);
        assertThat(shifts(roster, "2027-01-05", "2027-01-17")).singleElement().satisfies(shift -> {
            assertThat(inUtc(shift)).isEqualTo("2027-01-11T15:00:00Z 2027-01-11T23:00:00Z");
            assertThat(shift.maxVisits()).isEqualTo(3);
            assertThat(shift.breaks()).hasSize(1);
            assertThat(shift.from()).isEqualTo(DEPOT);
        });
    }

    @Test
    void whatCannotRepeatIsRefused() {
        String hours = "'hours': [{'days': [1], 'start': '08:00', 'end': '17:00', %s}]";
        assertThatThrownBy(() -> roster(
                        hours.formatted("'absences': [{'start': '2027-01-04T09:00', 'end': '2027-01-04T10:00'}]")))
                .hasMessageContaining("hours[0].absences");
        assertThatThrownBy(() -> roster(hours.formatted("'breaks': [{'earliestStart': '2027-01-04T12:00',"
                        + " 'latestStart': '2027-01-04T13:00', 'minutes': 30}]")))
                .hasMessageContaining("hours[0].breaks");
        assertThatThrownBy(() -> roster("'cycleDays': 14, 'hours': [" + line("'monday'", "08:00", "17:00") + "]"))
                .hasMessageContaining("cycleStart: is required")
                .hasMessageContaining("hours[0].days[0]");
    }

    @Test
    void shiftsMayTouchButNotOverlapEvenAcrossTheEndOfTheCycle() {
        String night = line("'sunday'", "22:00", "06:00");
        CHECK.run(List.of(weekly(night, line("'monday'", "06:00", "12:00"))), List.of());
        assertThatThrownBy(() -> CHECK.run(List.of(weekly(night, line("'monday'", "05:00", "12:00"))), List.of()))
                .hasMessage("rosters[id=a].hours[1]: starts at 05:00 on Monday, and so overlaps the shift from 22:00 to"
                        + " 06:00 that starts on Sunday");
    }

    @Test
    void aRosterNeedsItsTechnicianAndAPlace() {
        List<Roster> rosters = List.of(weekly(line("1", "08:00", "17:00")));
        assertThatThrownBy(() -> new RosterCheck(Set.of(), null, Travel.DEFAULT).run(rosters, List.of()))
                .hasMessageContaining("there is no technician 'a'")
                .hasMessageContaining("hours[0].from: is required while the territory has no startPlace");
    }
}
