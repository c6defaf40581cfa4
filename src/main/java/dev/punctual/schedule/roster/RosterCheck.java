package dev.punctual.schedule.roster;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that rosters and time off fit a territory, so that making their shifts cannot fail later, in a nightly run.
 *
 * @param travel the territory's travel, of which only the known locations matter
 */
public record RosterCheck(
        Set<String> technicianIds, @Nullable Location startPlace, Travel travel) {
    /** The length of the longest ending that a shift's id adds to its technician's, as in {@code -2027-01-11-12}. */
    private static final int ID_ENDING = 14;

    /** Throws with every fault of these records. */
    public void run(List<Roster> rosters, List<TimeOff> timeOff) {
        Checks checks = new Checks();
        Set<String> rosterIds = new HashSet<>();
        for (Roster roster : rosters) {
            String id = roster.technicianId();
            String path = "rosters[id=" + id + "]";
            checks.that(rosterIds.add(id), path, "this technician has two rosters")
                    .that(
                            id.length() + ID_ENDING <= Checks.MAX_TEXT_LENGTH,
                            path + ".technicianId",
                            "is too long to be part of a shift's id");
            checkTechnician(checks, path, id);
            RosterOverlaps.check(checks, path, roster);
            for (int line = 0; line < roster.hours().size(); line++) {
                checkPlaces(
                        checks, path + ".hours[" + line + "]", roster.hours().get(line));
            }
        }
        Set<String> timeOffIds = new HashSet<>();
        for (TimeOff off : timeOff) {
            String path = "timeOff[id=" + off.id() + "]";
            checks.that(timeOffIds.add(off.id()), path, "this id is used twice");
            checkTechnician(checks, path, off.technicianId());
        }
        checks.throwIfAny();
    }

    private void checkTechnician(Checks checks, String path, @Nullable String id) {
        checks.that(
                id == null || technicianIds.contains(id),
                path + ".technicianId",
                "there is no technician '" + id + "'");
    }

    /** Builds a problem with one such shift, so that its places are judged just as those of any other shift. */
    private void checkPlaces(Checks checks, String path, Roster.Hours hours) {
        Location from = hours.from() != null ? hours.from() : startPlace;
        if (from == null) {
            checks.fail(path + ".from", "is required while the territory has no startPlace");
            return;
        }
        Shift terms = hours.terms();
        Shift sample = terms.toBuilder(terms.start(), terms.end(), from).build();
        try {
            problemWith(sample);
        } catch (InvalidInputException refusal) {
            refusal.errors().forEach(error -> {
                String field = error.path().substring(error.path().indexOf(']') + 1);
                boolean standsIn = hours.from() == null && field.startsWith(".from");
                checks.fail(
                        path + field,
                        standsIn
                                ? "is the territory's startPlace, and that does not fit: " + error.message()
                                : error.message());
            });
        }
    }

    private Problem problemWith(Shift shift) {
        return new Problem(
                ZoneOffset.UTC,
                List.of(Technician.of(shift.technicianId())),
                List.of(shift),
                List.of(),
                List.of(),
                travel,
                Options.NONE,
                List.of());
    }
}
