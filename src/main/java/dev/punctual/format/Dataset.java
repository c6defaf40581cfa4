package dev.punctual.format;

import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whichever records a file holds. Each is valid alone, but they are not checked against each other, because a
 * territory may already hold the rest.
 *
 * @param timeZone absent if the file names none
 * @param travel absent if the file says nothing of travel
 */
public record Dataset(
        @Nullable ZoneId timeZone,
        List<Skill> skills,
        List<Technician> technicians,
        List<Shift> shifts,
        List<ServiceType> serviceTypes,
        List<Request> requests,
        @Nullable Travel travel,
        Options options) {

    static final ZoneId DEFAULT_ZONE = ZoneId.of("UTC");

    public Dataset {
        skills = List.copyOf(skills);
        technicians = List.copyOf(technicians);
        shifts = List.copyOf(shifts);
        serviceTypes = List.copyOf(serviceTypes);
        requests = List.copyOf(requests);
    }

    public static Dataset of(Problem problem) {
        return new Dataset(
                problem.timeZone(),
                List.of(),
                problem.technicians(),
                problem.shifts(),
                problem.serviceTypes(),
                problem.requests(),
                problem.travel(),
                problem.options());
    }

    /** Checks that the records are a whole problem. Absent, the zone is UTC and travel is in straight lines. */
    public Problem toProblem() {
        Faults faults = new Faults();
        Problem problem = faults.attempt(
                "",
                () -> new Problem(
                        zone(),
                        technicians,
                        shifts,
                        serviceTypes,
                        requests,
                        Objects.requireNonNullElse(travel, Travel.DEFAULT),
                        options));
        if (problem == null) {
            throw faults.refusal();
        }
        return problem;
    }

    ZoneId zone() {
        return Objects.requireNonNullElse(timeZone, DEFAULT_ZONE);
    }
}
