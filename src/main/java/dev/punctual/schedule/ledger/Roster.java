package dev.punctual.schedule.ledger;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.schedule.DayRange;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A territory's settings, and its records other than requests. */
public interface Roster {
    ZoneId zone();

    double riskThreshold();

    @Nullable
    AutoPromise autoPromise();

    Set<String> technicianIds();

    /** The shifts that start on these days, in order of id. */
    List<Shift> shifts(DayRange days);

    /** The shifts with these ids. Unknown ids are skipped. */
    List<Shift> shifts(Set<String> ids);

    /** The shift that a caller has named in the field {@code shiftId}. An unknown id is bad input. */
    default Shift requireShift(String id) {
        return shifts(Set.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("shiftId", "there is no shift '" + id + "'"));
    }

    /** The days from the given one onwards on which any shift starts, in order. */
    List<LocalDate> daysWithShifts(LocalDate from);

    /** Whether the request has a duration: its own, its type's, a learned one or the default. */
    boolean hasDuration(Request request, Options options);

    /**
     * Builds a problem from these shifts and requests and the territory's technicians, service types, learned
     * durations, travel and scenarios.
     *
     * @param newcomer a request that will be added to the problem later, so the learned durations of its type are
     *     included
     */
    Problem problem(List<Shift> shifts, List<Request> requests, @Nullable Request newcomer, Options options);

    /** A number that rises whenever the territory's travel, traffic or time zone changes. */
    long travelRevision();

    /**
     * The digests of the stored records with these ids, by id.
     *
     * @param collection technicians, shifts, serviceTypes or requests
     */
    Map<String, String> digests(String collection, Set<String> ids);
}
