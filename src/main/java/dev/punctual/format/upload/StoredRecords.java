package dev.punctual.format.upload;

import dev.punctual.model.Request;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Location;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a territory already holds, as far as an upload depends on it. The defaults describe a territory that holds
 * nothing.
 */
public interface StoredRecords {
    StoredRecords NONE = new StoredRecords() {};

    /** Those of these requests that exist, by id, as the ERP sent them and with their present status. */
    default Map<String, Request> requests(Collection<String> ids) {
        return Map.of();
    }

    default List<Technician> technicians() {
        return List.of();
    }

    default List<Roster> rosters() {
        return List.of();
    }

    /** The time off that touches the days from the first to the last. */
    default List<TimeOff> timeOff(LocalDate first, LocalDate last) {
        return List.of();
    }

    /** Every spelling of a skill that a stored record has. */
    default Set<String> skills() {
        return Set.of();
    }

    /** Every spelling of a service type that a stored record has. */
    default Set<String> serviceTypes() {
        return Set.of();
    }

    /** Where shifts start that have no place of their own. */
    default @Nullable Location startPlace() {
        return null;
    }
}
