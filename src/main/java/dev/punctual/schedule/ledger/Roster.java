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

    /** Those that start on these days, in order of id. */
    List<Shift> shifts(DayRange days);

    /** Those of these that exist. */
    List<Shift> shifts(Set<String> ids);

    /** The shift that a caller has named in the field {@code shiftId}. An unknown id is bad input. */
    default Shift requireShift(String id) {
        return shifts(Set.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("shiftId", "there is no shift '" + id + "'"));
    }

    /** From this one on, in order, the days on which any shift starts. */
    List<LocalDate> daysWithShifts(LocalDate from);

    /** Whether the request has a duration: its own, its type's, a learned one or the default. */
    boolean hasDuration(Request request, Options options);

    /**
     * These shifts and requests with the territory's technicians, service types, learned durations, travel and scenarios.
     *
     * @param newcomer a request that is to join the problem, so that its type's durations are there too
     */
    Problem problem(List<Shift> shifts, List<Request> requests, @Nullable Request newcomer, Options options);

    /** Counts the changes to travel, traffic and the time zone. */
    long travelRevision();

    /** By id, a digest of each record that exists. The collection is technicians, shifts, serviceTypes or requests. */
    Map<String, String> digests(String collection, Set<String> ids);
}
