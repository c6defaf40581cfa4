package dev.punctual.schedule.roster;

import static dev.punctual.schedule.roster.RosterSamples.BERLIN;
import static dev.punctual.schedule.roster.RosterSamples.DEPOT;
import static dev.punctual.schedule.roster.RosterSamples.line;
import static dev.punctual.schedule.roster.RosterSamples.shifts;
import static dev.punctual.schedule.roster.RosterSamples.weekly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.model.Shift;
import dev.punctual.model.roster.Roster;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a roster may do to the stored shifts. It has made two on Monday 11 January 2027, and one on the Tuesday. */
class RosterPolicyTest {
    private static final Roster SPLIT = weekly(line("1, 2", "08:00", "12:00"), line("1", "13:00", "17:00"));
    private static final Roster LATER = weekly(line("1, 2", "09:00", "12:00"), line("1", "14:00", "17:00"));
    private static final String MORNING = "a-2027-01-11";
    private static final String AFTERNOON = "a-2027-01-11-2";
    private static final String TUESDAY = "a-2027-01-12";

    private final Map<String, StoredShift> stored = new HashMap<>();
    private final Map<String, MadeShift> made = new HashMap<>();
    private Instant now = at("10T12:00");

    private static Instant at(String time) {
        return LocalDateTime.parse("2027-01-" + time).atZone(BERLIN).toInstant();
    }

    private static Shift byHand(String id, String start, String end) {
        return Shift.builder(id, "a", at(start), at(end), DEPOT).build();
    }

    private static List<Shift> rostered(Roster roster) {
        return shifts(roster, "2027-01-11", "2027-01-12");
    }

    private void store(Shift shift) {
        stored.put(shift.id(), new StoredShift(shift.id(), "a", shift.start(), shift.end(), shift.toString()));
    }

    private RosterPolicy policy() {
        return new RosterPolicy(
                new ShiftOrigins(List.copyOf(stored.values()), List.copyOf(made.values()), BERLIN), now);
    }

    private ShiftChanges update(Roster roster) {
        return policy().update(
                        rostered(roster),
                        Set.of(LocalDate.of(2027, 1, 11), LocalDate.of(2027, 1, 12)),
                        Shift::toString);
    }

    @BeforeEach
    void make() {
        for (Shift shift : policy().missing(rostered(SPLIT)).written()) {
            store(shift);
            made.put(shift.id(), MadeShift.of(shift, BERLIN, shift.toString()));
        }
    }

    @Test
    void anUnchangedRosterWritesNothing() {
        assertThat(stored).containsOnlyKeys(MORNING, AFTERNOON, TUESDAY);
        assertThat(update(SPLIT)).isEqualTo(ShiftChanges.NONE);
        assertThat(policy().missing(rostered(SPLIT))).isEqualTo(ShiftChanges.NONE);
    }

    @Test
    void onlyShiftsThatHaveNotBegunFollowTheRoster() {
        now = at("11T08:00");
        assertThat(update(LATER).written()).map(Shift::id).containsExactly(AFTERNOON, TUESDAY);
        assertThat(update(weekly()).removed()).containsExactlyInAnyOrder(AFTERNOON, TUESDAY);
    }

    @Test
    void editedAndDeletedShiftsStayAsTheyWereLeft() {
        Shift edited = byHand(MORNING, "11T07:00", "11T12:00");
        assertThat(policy().makeWayFor(List.of(edited))).isEqualTo(ShiftChanges.NONE);
        store(edited);
        stored.remove(TUESDAY);
        assertThat(policy().missing(rostered(SPLIT))).isEqualTo(ShiftChanges.NONE);
        assertThat(update(LATER).ids()).containsExactly(AFTERNOON);
        assertThat(update(weekly()).removed()).containsExactly(AFTERNOON);
    }

    @Test
    void aShiftByHandTakesOverItsDayAndWhatItOverlaps() {
        Shift night = byHand("night", "11T22:00", "12T08:30");
        assertThat(policy().makeWayFor(List.of(night)).removed())
                .containsExactlyInAnyOrder(MORNING, AFTERNOON, TUESDAY);
        stored.clear();
        made.clear();
        store(night);
        assertThat(policy().missing(rostered(SPLIT)).written()).isEmpty();
        assertThat(policy().missing(rostered(LATER)).written()).map(Shift::id).containsExactly(TUESDAY);
    }

    @Test
    void aShiftThatIsMovedTakesOverItsNewDay() {
        assertThat(policy().makeWayFor(List.of(byHand(AFTERNOON, "12T13:00", "12T17:00")))
                        .removed())
                .containsExactly(TUESDAY);
    }

    @Test
    void aShiftThatHasBegunGivesWayOnlyToOneThatOverlapsIt() {
        now = at("11T10:00");
        assertThat(policy().makeWayFor(List.of(byHand("call", "11T19:00", "11T21:00")))
                        .removed())
                .containsExactly(AFTERNOON);
        assertThat(policy().makeWayFor(List.of(byHand("call", "11T11:00", "11T12:30")))
                        .removed())
                .containsExactlyInAnyOrder(MORNING, AFTERNOON);
    }
}
