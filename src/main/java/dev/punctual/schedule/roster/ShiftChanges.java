package dev.punctual.schedule.roster;

import dev.punctual.model.Shift;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What must be done to the stored shifts, so that they agree with the rosters.
 *
 * @param written the shifts that are new or different
 * @param removed the ids of the shifts that are no longer called for
 */
public record ShiftChanges(List<Shift> written, Set<String> removed) {
    public static final ShiftChanges NONE = new ShiftChanges(List.of(), Set.of());

    public boolean isEmpty() {
        return written.isEmpty() && removed.isEmpty();
    }

    public Set<String> ids() {
        return Stream.concat(written.stream().map(Shift::id), removed.stream()).collect(Collectors.toSet());
    }
}
