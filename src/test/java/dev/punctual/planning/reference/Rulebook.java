package dev.punctual.planning.reference;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.PhaseType;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules that do not depend on timing, written from the manual with none of the engine's code. */
public final class Rulebook {
    final Problem problem;
    final Options options;

    public Rulebook(Problem problem) {
        this.problem = problem;
        options = problem.options()
                .or(Options.builder()
                        .travelWeight(0.1)
                        .overtimeWeight(1.0)
                        .fairnessWeight(0.0)
                        .dutyWeight(0.0)
                        .preferenceCost(10.0)
                        .maxLateProbability(0.5)
                        .maxFailureProbability(1.0)
                        .build());
    }

    static double minutes(Instant time) {
        return time.toEpochMilli() / 60_000.0;
    }

    public Request request(String id) {
        return problem.requests().stream()
                .filter(request -> request.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    Shift shift(String id) {
        return problem.shifts().stream()
                .filter(shift -> shift.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    LocalDate day(Shift shift) {
        return LocalDate.ofInstant(shift.start(), problem.timeZone());
    }

    /** Returns where the shift ends, or null if its end is open. */
    Location destination(Shift shift) {
        return shift.openEnd() ? null : Objects.requireNonNullElse(shift.to(), shift.from());
    }

    /** Whether drives take their free-flow time. */
    boolean hasPlainTravel() {
        Travel travel = problem.travel();
        return travel.traffic() == null
                && travel.variation() == null
                && travel.legs().isEmpty()
                && !(travel.source() instanceof TravelMatrix matrix
                        && matrix.slices().size() > 1);
    }

    double freeFlow(Location from, Location to) {
        if (to == null || from.equals(to)) {
            return 0;
        }
        if (problem.travel().source() instanceof TravelMatrix matrix) {
            return matrix.slices()
                    .get(0)
                    .minutes(
                            matrix.locationIds().indexOf(from.id()),
                            matrix.locationIds().indexOf(to.id()));
        }
        StraightLine line = (StraightLine) problem.travel().source();
        double lat = Math.toRadians(from.coordinates().lat());
        double otherLat = Math.toRadians(to.coordinates().lat());
        double across =
                Math.toRadians(from.coordinates().lon() - to.coordinates().lon());
        double h = Math.pow(Math.sin((lat - otherLat) / 2), 2)
                + Math.cos(lat) * Math.cos(otherLat) * Math.pow(Math.sin(across / 2), 2);
        return 2 * 6371 * Math.asin(Math.sqrt(h)) * line.detourFactor() / line.speedKmh() * 60;
    }

    private Optional<ServiceType> type(Request request) {
        return problem.serviceTypes().stream()
                .filter(type -> type.id().equals(request.serviceType()))
                .findFirst();
    }

    /** Returns the technician's duration for the request, or null if there is none. */
    PhaseType duration(Request request, Shift shift) {
        return Stream.of(
                        Optional.ofNullable(request.technicianDurations().get(shift.technicianId())),
                        Optional.ofNullable(request.duration()),
                        type(request).map(type -> type.technicianDurations().get(shift.technicianId())),
                        type(request).map(ServiceType::duration))
                .flatMap(Optional::stream)
                .findFirst()
                .map(Distribution::toPhaseType)
                .orElse(null);
    }

    /** Returns the windows on the days around the shift's day. */
    List<Window.Dated> windows(List<Window> windows, Shift shift) {
        return windows.stream()
                .flatMap(window -> window instanceof Window.Daily daily
                        ? IntStream.rangeClosed(-1, 1)
                                .mapToObj(days -> daily.on(day(shift).plusDays(days), problem.timeZone()))
                        : Stream.of((Window.Dated) window))
                .toList();
    }

    List<Window.Dated> windows(Request request, Shift shift) {
        Instant pinned = request.pin() == null ? null : request.pin().start();
        return pinned != null ? List.of(new Window.Dated(pinned, pinned)) : windows(request.windows(), shift);
    }

    boolean mayServe(Request request, Shift shift) {
        String id = shift.technicianId();
        Map<String, Integer> held = problem.technicians().stream()
                .filter(technician -> technician.id().equals(id))
                .findFirst()
                .orElseThrow()
                .skills();
        boolean skilled = Stream.of(
                        request.skills(), type(request).map(ServiceType::skills).orElse(Map.of()))
                .flatMap(skills -> skills.entrySet().stream())
                .allMatch(skill -> held.getOrDefault(skill.getKey(), 0) >= skill.getValue());
        boolean listed = (request.pin() != null && request.pin().technicianId() != null)
                ? request.pin().technicianId().equals(id)
                : !request.excludedTechnicians().contains(id)
                        && (request.requiredTechnicians().isEmpty()
                                || request.requiredTechnicians().contains(id));
        return skilled && listed && duration(request, shift) != null;
    }

    /** Whether the route keeps the rules on technicians, the cap on visits, and the loads. */
    boolean allows(Shift shift, List<Request> visits) {
        return visits.stream().allMatch(request -> mayServe(request, shift))
                && (shift.maxVisits() == null || visits.size() <= shift.maxVisits())
                && shift.capacity().entrySet().stream()
                        .allMatch(room -> visits.stream()
                                        .mapToDouble(request -> request.demand().getOrDefault(room.getKey(), 0.0))
                                        .sum()
                                <= room.getValue() + 1e-6);
    }

    double driving(Shift shift, List<Request> visits) {
        double minutes = 0;
        Location place = shift.from();
        for (Request request : visits) {
            minutes += freeFlow(place, request.location());
            place = request.location();
        }
        return minutes + freeFlow(place, destination(shift));
    }

    /** Returns the route's cost without lateness, assuming plain travel. */
    double plainCost(Shift shift, List<Request> visits) {
        double cost = shift.fixedCost() + options.travelWeight() * driving(shift, visits);
        double work = driving(shift, visits);
        for (Request request : visits) {
            work += duration(request, shift).mean();
            if (request.dueDate() != null) {
                cost += request.costPerDayLate()
                        * Math.max(
                                0, day(shift).toEpochDay() - request.dueDate().toEpochDay());
            }
            if (!request.preferredTechnicians().isEmpty()
                    && !request.preferredTechnicians().contains(shift.technicianId())) {
                cost += options.preferenceCost();
            }
        }
        return cost + options.fairnessWeight() * work * work / (minutes(shift.end()) - minutes(shift.start()));
    }

    boolean keepsPrecedence(Map<Shift, List<Request>> routes) {
        for (Map.Entry<Shift, List<Request>> route : routes.entrySet()) {
            Set<String> done = routes.entrySet().stream()
                    .filter(other -> day(other.getKey()).isBefore(day(route.getKey())))
                    .flatMap(other -> other.getValue().stream().map(Request::id))
                    .collect(Collectors.toCollection(HashSet::new));
            for (Request request : route.getValue()) {
                if (!done.containsAll(request.after())) {
                    return false;
                }
                done.add(request.id());
            }
        }
        return true;
    }
}
