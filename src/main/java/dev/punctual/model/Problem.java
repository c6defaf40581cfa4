package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import java.util.List;

/**
 * Everything that is planned together: technicians, their shifts, the requests, travel and options.
 *
 * <p>A problem is read from JSON or tables, put together from a territory's stored records, or built in Java. Its
 * constructor checks that ids are unique, that every reference exists and that every location suits the travel source,
 * and reports all such faults at once. A problem is immutable; the {@code with} methods return checked copies. The
 * planner takes a problem, indexes it for the search, and returns a {@link Plan}.
 *
 * @param timeZone the zone of daily windows, due dates and traffic
 * @param scenarios past days, which the scenarios objective plans on
 */
@PublicApi
public record Problem(
        ZoneId timeZone,
        List<Technician> technicians,
        List<Shift> shifts,
        List<ServiceType> serviceTypes,
        List<Request> requests,
        Travel travel,
        Options options,
        List<Scenario> scenarios) {
    public Problem {
        scenarios = List.copyOf(scenarios);
        technicians = List.copyOf(technicians);
        shifts = List.copyOf(shifts);
        serviceTypes = List.copyOf(serviceTypes);
        requests = List.copyOf(requests);
        new Consistency(technicians, serviceTypes, travel, options.defaultDuration() != null)
                .check(shifts, requests, scenarios);
    }

    /** Creates a problem that has no scenarios. */
    public Problem(
            ZoneId timeZone,
            List<Technician> technicians,
            List<Shift> shifts,
            List<ServiceType> serviceTypes,
            List<Request> requests,
            Travel travel,
            Options options) {
        this(timeZone, technicians, shifts, serviceTypes, requests, travel, options, List.of());
    }

    /** A problem with no service types, straight-line travel and the default options. */
    public static Problem of(
            ZoneId timeZone, List<Technician> technicians, List<Shift> shifts, List<Request> requests) {
        return new Problem(timeZone, technicians, shifts, List.of(), requests, Travel.DEFAULT, Options.NONE);
    }

    public Problem withTravel(Travel newTravel) {
        return new Problem(timeZone, technicians, shifts, serviceTypes, requests, newTravel, options, scenarios);
    }

    public Problem withRequests(List<Request> others) {
        return new Problem(timeZone, technicians, shifts, serviceTypes, others, travel, options, scenarios);
    }

    public Problem withScenarios(List<Scenario> days) {
        return new Problem(timeZone, technicians, shifts, serviceTypes, requests, travel, options, days);
    }

    /** This problem with these options laid over its own. */
    public Problem withOptions(Options overrides) {
        return new Problem(
                timeZone, technicians, shifts, serviceTypes, requests, travel, overrides.or(options), scenarios);
    }
}
