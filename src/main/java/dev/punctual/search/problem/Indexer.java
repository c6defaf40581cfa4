package dev.punctual.search.problem;

import dev.punctual.model.Assignment;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.objective.RequestValues;
import dev.punctual.search.prior.PriorPlace;
import dev.punctual.search.prior.PriorPlan;
import dev.punctual.travel.Location;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.TravelTimes;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers the shifts, requests and places of a problem. Call {@link #shifts()} first and {@link #locations()} last. */
final class Indexer {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Timeline timeline;
    private final Qualifications qualifications;
    private final List<String> loadKinds;
    private final Objective objective;
    private final PriorPlan prior;
    private final Map<String, PriorPlace> priorPlaces = new HashMap<>();
    private final Map<Location, Integer> places = new LinkedHashMap<>();
    private final Map<List<Instant>, Integer> periods = new HashMap<>();

    Indexer(
            Problem problem,
            Timeline timeline,
            Qualifications qualifications,
            List<String> loadKinds,
            Objective objective,
            PriorPlan prior) {
        this.prior = prior;
        this.problem = problem;
        this.timeline = timeline;
        this.qualifications = qualifications;
        this.loadKinds = loadKinds;
        this.objective = objective;
    }

    IndexedShift[] shifts() {
        Map<List<Object>, Integer> kinds = new HashMap<>();
        Map<String, List<String>> settled =
                prior.routes().stream().collect(Collectors.toMap(Assignment::shiftId, Assignment::requestIds));
        List<String> requestIds = problem.requests().stream().map(Request::id).toList();
        IndexedShift[] shifts = new IndexedShift[problem.shifts().size()];
        for (int index = 0; index < shifts.length; index++) {
            Shift shift = problem.shifts().get(index);
            List<String> own = settled.getOrDefault(shift.id(), List.of());
            for (int position = 0; position < own.size(); position++) {
                priorPlaces.put(own.get(position), new PriorPlace(index, position, objective.moveCost()));
            }
            boolean committed = !own.isEmpty() && prior.committed().contains(own.get(0));
            boolean underWay = prior.departures().underWay().contains(shift.id());
            boolean begun = prior.departures().begun().contains(shift.id());
            Instant announced =
                    own.isEmpty() ? null : prior.departures().announced().get(shift.id());
            int peerGroup = qualifications.peerGroup(shift.technicianId());
            int period = number(periods, List.of(shift.start(), shift.end()));
            int from = place(shift.from());
            int to = shift.openEnd() ? TravelTimes.ANYWHERE : place(shift.endLocation());
            int maxVisits = Objects.requireNonNullElse(shift.maxVisits(), Integer.MAX_VALUE);
            double maxTravel = Objects.requireNonNullElse(shift.maxTravelMinutes(), UNLIMITED);
            double maxDuty = Objects.requireNonNullElse(shift.maxDutyMinutes(), UNLIMITED);
            int kind = number(
                    kinds,
                    List.of(
                            peerGroup,
                            period,
                            from,
                            to,
                            shift.breaks(),
                            shift.absences(),
                            shift.capacity(),
                            maxVisits,
                            maxTravel,
                            maxDuty,
                            shift.fixedCost(),
                            own,
                            underWay,
                            begun));
            double start = timeline.minutes(shift.start());
            shifts[index] = new IndexedShift(
                    index,
                    shift,
                    peerGroup,
                    kind,
                    period,
                    timeline.date(start).toEpochDay(),
                    start,
                    timeline.minutes(shift.end()),
                    from,
                    to,
                    Pause.of(shift, timeline),
                    byKind(shift.capacity(), UNLIMITED),
                    maxVisits,
                    maxTravel,
                    maxDuty,
                    shift.fixedCost(),
                    committed ? requestIds.indexOf(own.get(0)) : -1,
                    underWay,
                    begun,
                    announced == null ? null : timeline.minutes(announced));
        }
        return shifts;
    }

    IndexedRequest[] requests() {
        List<Request> sources = problem.requests();
        List<LocalDate> dates = datesAroundShifts();
        Map<List<Window>, WindowSet> windowSets = new HashMap<>();
        long[] values = RequestValues.of(
                sources, priorPlaces.keySet(), prior.firm(), prior.claims().promised());
        PrecedenceLinks links = new PrecedenceLinks(sources);
        IndexedRequest[] requests = new IndexedRequest[sources.size()];
        for (int index = 0; index < requests.length; index++) {
            Request request = sources.get(index);

            WindowSet windows = windowSets.computeIfAbsent(
                    request.windowsInForce(),
                    stated ->
                            new WindowSet(WindowSet.onDates(stated, dates, timeline.zone()), timeline, periods.size()));
            Window.Dated shiftStarts = prior.claims().shiftStarts().get(request.id());
            requests[index] = new IndexedRequest(
                    index,
                    request,
                    place(request.location()),
                    values[index],
                    request.latenessWeight(),
                    Objects.requireNonNullElse(request.maxLateProbability(), objective.maxLateProbability()),
                    windows,
                    shiftStarts == null ? -UNLIMITED : timeline.minutes(shiftStarts.earliestStart()),
                    shiftStarts == null ? UNLIMITED : timeline.minutes(shiftStarts.latestStart()),
                    distributions(request),
                    byKind(request.demand(), 0),
                    qualifications.preferenceCosts(request, objective.preferenceCost()),
                    request.dueDate() == null
                            ? Long.MAX_VALUE
                            : request.dueDate().toEpochDay(),
                    request.costPerDayLate(),
                    links.predecessors(index),
                    links.successors(index),
                    links.depth(index),
                    priorPlaces.getOrDefault(request.id(), PriorPlace.NONE));
        }
        return requests;
    }

    /**
     * The request's durations by peer group. A held visit stays with its technician, so that technician gets a duration
     * even if they may not otherwise serve the request.
     */
    private @Nullable ServiceDistribution[] distributions(Request request) {
        PriorPlace priorPlace = priorPlaces.get(request.id());
        return priorPlace != null && prior.claims().held().contains(request.id())
                ? qualifications.distributionsWith(
                        request, problem.shifts().get(priorPlace.shift()).technicianId())
                : qualifications.distributions(request);
    }

    List<Location> locations() {
        return List.copyOf(places.keySet());
    }

    /**
     * The dates on which daily windows can matter: from the day before each shift, for windows that run past midnight,
     * to the day on which the shift ends.
     */
    private List<LocalDate> datesAroundShifts() {
        Set<LocalDate> dates = new TreeSet<>(List.of(timeline.date(0)));
        for (List<Instant> period : periods.keySet()) {
            LocalDate.ofInstant(period.get(0), timeline.zone())
                    .minusDays(1)
                    .datesUntil(
                            LocalDate.ofInstant(period.get(1), timeline.zone()).plusDays(1))
                    .forEach(dates::add);
        }
        return List.copyOf(dates);
    }

    int place(Location location) {
        return number(places, problem.travel().placeOf(location));
    }

    private double[] byKind(Map<String, Double> amounts, double absent) {
        return loadKinds.stream()
                .mapToDouble(kind -> amounts.getOrDefault(kind, absent))
                .toArray();
    }

    private static <K> int number(Map<K, Integer> numbers, K key) {
        return numbers.computeIfAbsent(key, unused -> numbers.size());
    }
}
