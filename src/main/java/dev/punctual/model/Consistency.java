package dev.punctual.model;

import dev.punctual.input.Checks;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that the records of a problem fit together. Paths name records by id: {@code requests[id=r1].pin}. */
final class Consistency {
    private final Checks checks = new Checks();
    private final Set<String> technicianIds;
    private final Map<String, ServiceType> serviceTypes = new HashMap<>();
    private final @Nullable Set<String> matrixIds;
    private final TravelSource source;
    private final boolean hasDefaultDuration;

    Consistency(List<Technician> technicians, List<ServiceType> types, Travel travel, boolean hasDefaultDuration) {
        this.hasDefaultDuration = hasDefaultDuration;
        source = travel.source();
        technicianIds = uniqueIds("technicians", technicians, Technician::id);
        uniqueIds("serviceTypes", types, ServiceType::id);
        for (ServiceType type : types) {
            serviceTypes.put(type.id(), type);
            checkTechnicians(
                    path("serviceTypes", type.id()) + ".technicianDurations",
                    type.technicianDurations().keySet());
        }
        matrixIds = travel.source() instanceof TravelMatrix matrix ? Set.copyOf(matrix.locationIds()) : null;
    }

    void check(List<Shift> shifts, List<Request> requests, List<Scenario> scenarios) {
        checks.that(shifts.size() <= Limits.MAX_SHIFTS, "shifts", "has more than " + Limits.MAX_SHIFTS)
                .that(requests.size() <= Limits.MAX_REQUESTS, "requests", "has more than " + Limits.MAX_REQUESTS);
        uniqueIds("shifts", shifts, Shift::id);
        shifts.forEach(this::checkShift);
        checkShiftTimes(shifts);
        Set<String> requestIds = uniqueIds("requests", requests, Request::id);
        requests.forEach(request -> checkRequest(request, requestIds));
        checkNoCycle(requests, requestIds);
        checkScenarios(scenarios);
        long loadKinds = requests.stream()
                .flatMap(request -> request.demand().keySet().stream())
                .distinct()
                .count();
        checks.that(
                loadKinds <= Limits.MAX_LOAD_KINDS,
                "requests",
                "demand more than " + Limits.MAX_LOAD_KINDS + " kinds of load");
        checks.throwIfAny();
    }

    private void checkScenarios(List<Scenario> scenarios) {
        uniqueIds("scenarios", scenarios, Scenario::id);
        Set<Location> places = new HashSet<>();
        for (Scenario scenario : scenarios) {
            scenario.places()
                    .filter(places::add)
                    .forEach(place -> checkLocation(path("scenarios", scenario.id()) + ".legs", place));
        }
        checks.that(scenarios.size() <= Limits.MAX_SCENARIOS, "scenarios", "has more than " + Limits.MAX_SCENARIOS)
                .that(
                        places.size() <= Limits.MAX_REPRESENTATIVE_PLACES,
                        "scenarios",
                        "have legs between more than " + Limits.MAX_REPRESENTATIVE_PLACES + " places");
    }

    private void checkShift(Shift shift) {
        String path = path("shifts", shift.id());
        checkTechnicians(path + ".technicianId", Set.of(shift.technicianId()));
        checkLocation(path + ".from", shift.from());
        if (shift.to() != null) {
            checkLocation(path + ".to", shift.to());
        }
    }

    private void checkShiftTimes(List<Shift> shifts) {
        List<Shift> byStart =
                shifts.stream().sorted(Comparator.comparing(Shift::start)).toList();
        Map<String, Shift> latest = new HashMap<>();
        for (Shift shift : byStart) {
            Shift previous = latest.put(shift.technicianId(), shift);
            if (previous != null && previous.end().isAfter(shift.start())) {
                checks.fail(
                        path("shifts", shift.id()), "overlaps shift '" + previous.id() + "' of the same technician");
            }
            Shift first = byStart.get(0);
            if (Duration.between(first.start(), shift.start()).toDays() > Limits.MAX_HORIZON_DAYS) {
                checks.fail(
                        path("shifts", shift.id()) + ".start",
                        "is more than " + Limits.MAX_HORIZON_DAYS + " days after shift '" + first.id() + "'");
            }
        }
    }

    private void checkRequest(Request request, Set<String> requestIds) {
        String path = path("requests", request.id());
        checks.that(request.isToPlan(), path + ".status", "must be open or planned in a problem");
        checkLocation(path + ".location", request.location());
        checkTechnicians(
                path + ".technicianDurations", request.technicianDurations().keySet());
        checkTechnicians(path + ".requiredTechnicians", request.requiredTechnicians());
        checkTechnicians(path + ".preferredTechnicians", request.preferredTechnicians());
        checkTechnicians(path + ".excludedTechnicians", request.excludedTechnicians());
        if (request.pin() != null && request.pin().technicianId() != null) {
            checkTechnicians(path + ".pin.technicianId", Set.of(request.pin().technicianId()));
        }
        for (String predecessor : request.after()) {
            checks.that(requestIds.contains(predecessor), path + ".after", "there is no request '" + predecessor + "'");
        }
        // A request with a duration of its own may use its type as a mere label.
        if (!hasDefaultDuration && !request.hasDuration(serviceTypes.get(request.serviceType()))) {
            String lacking = request.serviceType() == null
                    ? "it has no service type"
                    : "service type '" + request.serviceType() + "' has no duration and no completions";
            checks.fail(
                    path + ".duration", "is required, as " + lacking + " and the option defaultDuration is not set");
        }
    }

    /**
     * Refuses cycles of predecessors. It repeatedly removes the requests that wait for no other; any that remain are on
     * a cycle or wait for one.
     */
    private void checkNoCycle(List<Request> requests, Set<String> requestIds) {
        Map<String, Integer> waitingOn = new TreeMap<>();
        Map<String, List<String>> successors = new HashMap<>();
        for (Request request : requests) {
            for (String predecessor : request.after()) {
                if (requestIds.contains(predecessor)) {
                    waitingOn.merge(request.id(), 1, Integer::sum);
                    successors
                            .computeIfAbsent(predecessor, id -> new ArrayList<>())
                            .add(request.id());
                }
            }
        }
        Deque<String> free = new ArrayDeque<>(successors.keySet());
        free.removeIf(waitingOn::containsKey);
        while (!free.isEmpty()) {
            for (String successor : successors.getOrDefault(free.pop(), List.of())) {
                if (waitingOn.merge(successor, -1, Integer::sum) == 0) {
                    waitingOn.remove(successor);
                    free.push(successor);
                }
            }
        }
        waitingOn.keySet().forEach(id -> checks.fail(path("requests", id) + ".after", "leads into a cycle"));
    }

    private void checkLocation(String path, Location location) {
        if (matrixIds == null) {
            Coordinates point = location.coordinates();
            checks.that(point != null, path, "needs lat and lon, as there is no travel matrix")
                    .that(
                            point == null || !(source instanceof RoadMatrix roads) || roads.indexOf(point) >= 0,
                            path,
                            "is not in the road matrix");
        } else if (location.id() == null) {
            checks.fail(path + ".id", "is required with a travel matrix");
        } else if (!matrixIds.contains(location.id())) {
            checks.fail(path + ".id", "'" + location.id() + "' is not in the travel matrix");
        }
    }

    private void checkTechnicians(String path, Set<String> ids) {
        for (String id : ids) {
            if (!technicianIds.contains(id)) {
                checks.fail(path, "there is no technician '" + id + "'");
            }
        }
    }

    private <T> Set<String> uniqueIds(String collection, List<T> records, Function<T, String> idOf) {
        Set<String> ids = new HashSet<>();
        for (T record : records) {
            if (!ids.add(idOf.apply(record))) {
                checks.fail(path(collection, idOf.apply(record)), "this id is used twice");
            }
        }
        return ids;
    }

    private static String path(String collection, String id) {
        return collection + "[id=" + id + "]";
    }
}
