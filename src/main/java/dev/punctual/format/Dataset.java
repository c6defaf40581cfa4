package dev.punctual.format;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.model.Completion;
import dev.punctual.model.FittedDuration;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import dev.punctual.planning.Learning;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The records that one file holds, which may be a whole problem or only a part of one. Each record is valid by itself,
 * but the records are not checked against each other, because a territory may already hold the ones that they refer to.
 * {@link #toProblem()} makes that check.
 *
 * @param timeZone absent if the file names none
 * @param travel absent if the file says nothing of travel
 */
@PublicApi
public record Dataset(
        @Nullable ZoneId timeZone,
        List<Skill> skills,
        List<Technician> technicians,
        List<Shift> shifts,
        List<ServiceType> serviceTypes,
        List<Request> requests,
        List<Completion> completions,
        List<Scenario> scenarios,
        @Nullable Travel travel,
        Options options) {

    @Internal
    public static final ZoneId DEFAULT_ZONE = ZoneId.of("UTC");

    static final Dataset EMPTY = ofCompletions(List.of());

    public Dataset {
        skills = List.copyOf(skills);
        technicians = List.copyOf(technicians);
        shifts = List.copyOf(shifts);
        serviceTypes = List.copyOf(serviceTypes);
        requests = List.copyOf(requests);
        completions = List.copyOf(completions);
        scenarios = List.copyOf(scenarios);
    }

    /** Makes a dataset that has no completions or scenarios. */
    public Dataset(
            @Nullable ZoneId timeZone,
            List<Skill> skills,
            List<Technician> technicians,
            List<Shift> shifts,
            List<ServiceType> serviceTypes,
            List<Request> requests,
            @Nullable Travel travel,
            Options options) {
        this(timeZone, skills, technicians, shifts, serviceTypes, requests, List.of(), List.of(), travel, options);
    }

    /**
     * Returns these records with the given time zone, and with {@code overrides} taking precedence over their options.
     */
    @Internal
    public Dataset with(ZoneId zone, Options overrides) {
        return new Dataset(
                zone,
                skills,
                technicians,
                shifts,
                serviceTypes,
                requests,
                completions,
                scenarios,
                travel,
                overrides.or(options));
    }

    Dataset withShifts(List<Shift> others) {
        return new Dataset(
                timeZone, skills, technicians, others, serviceTypes, requests, completions, scenarios, travel, options);
    }

    public Dataset withRequests(List<Request> others) {
        return new Dataset(
                timeZone, skills, technicians, shifts, serviceTypes, others, completions, scenarios, travel, options);
    }

    public Dataset withScenarios(List<Scenario> days) {
        return new Dataset(
                timeZone, skills, technicians, shifts, serviceTypes, requests, completions, days, travel, options);
    }

    static Dataset ofScenarios(List<Scenario> days) {
        return EMPTY.withScenarios(days);
    }

    static Dataset ofCompletions(List<Completion> jobs) {
        return new Dataset(
                null, List.of(), List.of(), List.of(), List.of(), List.of(), jobs, List.of(), null, Options.NONE);
    }

    public boolean holdsOnlyCompletions() {
        return with(DEFAULT_ZONE, Options.NONE)
                .equals(ofCompletions(completions).with(DEFAULT_ZONE, Options.NONE));
    }

    /** Returns the id of each request's service type, by request id. Requests that have no type are left out. */
    public Map<String, String> typesByRequest() {
        Map<String, String> types = new HashMap<>();
        requests.stream()
                .filter(request -> request.serviceType() != null)
                .forEach(request -> types.put(request.id(), request.serviceType()));
        return types;
    }

    public static Dataset of(Problem problem) {
        return new Dataset(
                problem.timeZone(),
                List.of(),
                problem.technicians(),
                problem.shifts(),
                problem.serviceTypes(),
                problem.requests(),
                List.of(),
                problem.scenarios(),
                problem.travel(),
                problem.options());
    }

    /**
     * Learns durations from the completions, and checks that the records are a whole problem. Requests that are
     * started, done or cancelled are left out. The time zone defaults to UTC, and travel to straight lines.
     */
    public Problem toProblem() {
        Map<String, String> types = typesByRequest();
        Set<String> needed = Set.copyOf(types.values());
        List<Completion> history = completions.stream()
                .map(completion -> completion.withTypeFrom(types))
                .filter(completion -> completion.serviceType() != null && needed.contains(completion.serviceType()))
                .toList();
        return toProblem(Learning.fit(history, FitOptions.DEFAULT));
    }

    /** Works like {@link #toProblem()}, but uses durations that were learned earlier and ignores the completions. */
    public Problem toProblem(List<FittedDuration> learned) {
        Set<String> notToPlan = requests.stream()
                .filter(request -> !request.isToPlan())
                .map(Request::id)
                .collect(Collectors.toSet());
        List<Request> toPlan = requests.stream()
                .filter(Request::isToPlan)
                .map(request -> request.toPlan(id -> !notToPlan.contains(id)))
                .toList();
        FaultCollector faults = new FaultCollector();
        Problem problem = faults.attempt(
                "",
                () -> new Problem(
                        zone(),
                        technicians,
                        shifts,
                        Learning.apply(learned, serviceTypes, technicians),
                        toPlan,
                        Objects.requireNonNullElse(travel, Travel.DEFAULT),
                        options,
                        scenarios));
        if (problem == null) {
            throw faults.refusal();
        }
        return problem;
    }

    ZoneId zone() {
        return Objects.requireNonNullElse(timeZone, DEFAULT_ZONE);
    }
}
