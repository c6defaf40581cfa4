package dev.punctual.planning;

import dev.punctual.input.Checks;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.Budget;
import dev.punctual.search.IndexedRequest;
import dev.punctual.search.IndexedShift;
import dev.punctual.search.SearchListener;
import dev.punctual.search.Team;
import dev.punctual.travel.road.Maps;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A plan at a moment of its day: its live risk, and what can still be changed. It is immutable; each answer is worked out
 * when it is asked for, by expected lateness whatever the objective of the plan was.
 */
public final class Dispatch {
    private static final Options ON_THE_DAY = Options.builder()
            .objective(Options.Objective.EXPECTED)
            .method(Method.ALNS.code())
            .evaluator(Evaluators.SWEEP)
            .build();

    private final Problem problem;
    private final Plan plan;
    private final List<FieldEvent> events;
    private final Instant now;
    private final Maps maps;
    private final Team team;

    Dispatch(Problem problem, Plan plan, List<FieldEvent> events, Instant now, Maps maps, Team team) {
        new Checks()
                .between("at.year", LocalDate.ofInstant(now, ZoneOffset.UTC).getYear(), 1971, 2198)
                .throwIfAny();
        this.problem = problem.withOptions(ON_THE_DAY);
        this.plan = plan;
        this.events = List.copyOf(events);
        this.now = now;
        this.maps = maps;
        this.team = team;
    }

    /** The plan with the times and risks that follow from the events. Its cost is that of the work that remains. */
    public Plan live() {
        return openings(problem, Remainder.Freedom.NONE).plan(null);
    }

    /**
     * Plans what remains under the problem's options. Work that has begun stays, promised windows hold, and moving a visit
     * costs {@link Options#moveCost()}. A route that already breaks a limit may stay as it is, and is then listed.
     */
    public Plan replan(SearchListener listener) {
        Remainder remainder = remainder(problem, Remainder.Freedom.ALL, listener);
        Budget budget = new Budget(problem.options(), listener);
        return remainder.whole(Solver.solve(remainder.problem, remainder.standing.routes(), team, budget), true);
    }

    /** The cheapest windows for a request, best first. None takes another visit over its limit, and none overlap. */
    public List<Offer> offers(Request request, OfferTerms terms) {
        checkNew(request);
        List<Request> copies = Offers.copies(request, terms, problem, now);
        Openings openings = openings(
                with(request.id(), Stream.concat(Stream.of(request), copies.stream())), Remainder.Freedom.of(request));
        Stream<Openings.Opening> candidates =
                copies.stream().flatMap(copy -> openings.cheapest(openings.request(copy.id())));
        return Offers.choose(candidates, openings, terms.count()).stream()
                .map(opening -> Offers.describe(opening, openings))
                .toList();
    }

    /** The plan with the request in that window. Empty if that is no longer safe. */
    public Optional<Amendment> book(Booking booking) {
        check(booking);
        Request request = Offers.booked(booking.request(), booking.window(), booking.minOnTimeProbability());
        Openings openings = openings(with(request.id(), Stream.of(request)), Remainder.Freedom.of(request));
        Stream<Openings.Opening> candidates = openings.cheapest(openings.request(request.id()))
                .filter(opening -> booking.technicianId() == null
                        || booking.technicianId()
                                .equals(opening.shift().source().technicianId()));
        return Offers.choose(candidates, openings, 1).stream().findFirst().map(opening -> {
            List<String> shiftIds = List.of(opening.shift().source().id());
            Effect effect = openings.sample(shiftIds, opening).since(openings.sample(shiftIds, null));
            return new Amendment(request, openings.plan(opening), effect);
        });
    }

    private void checkNew(Request request) {
        boolean settled = events.stream().anyMatch(event -> Reports.settles(event, request.id(), now))
                && problem.requests().stream().anyMatch(known -> known.id().equals(request.id()));
        new Checks()
                .that(
                        request.pin() == null || request.pin().start() == null,
                        "request.pin.start",
                        "leaves no window to choose")
                .that(request.isToPlan() && !settled, "request", "is started, done or cancelled")
                .throwIfAny();
        try {
            problem.withRequests(List.of(request.toPlan(id -> false)));
        } catch (InvalidInputException refusal) {
            String path = "requests[id=" + request.id() + "]";
            throw new InvalidInputException(refusal.errors().stream()
                    .map(error -> new InputError(error.path().replace(path, "request"), error.message()))
                    .toList());
        }
    }

    private void check(Booking booking) {
        checkNew(booking.request());
        Window.Dated window = booking.window();
        if (booking.technicianId() != null) {
            find(problem.technicians(), Technician::id, booking.technicianId(), "technician");
        }
        new Checks()
                .that(
                        Offers.allows(booking.request(), window, problem.timeZone()),
                        "window",
                        "lies in none of the request's own windows")
                .that(
                        problem.shifts().stream().anyMatch(shift -> shift.meets(window)),
                        "window",
                        "meets no shift of the plan's days")
                .throwIfAny();
    }

    /** What a move would do, whatever rules it breaks. */
    public Effect whatIf(Move move) {
        return place(move).effect();
    }

    /** The plan after a move, whatever rules it breaks, and the request pinned to its new technician. */
    public Amendment move(Move move) {
        Placed placed = place(move);
        return new Amendment(placed.pinned(), placed.openings().plan(placed.opening()), placed.effect());
    }

    private record Placed(Request pinned, Openings openings, Openings.Opening opening, Effect effect) {}

    private Placed place(Move move) {
        Request request = find(problem.requests(), Request::id, move.requestId(), "request");
        Shift target = find(problem.shifts(), Shift::id, move.shiftId(), "shift");
        Request pinned = request.toBuilder()
                .pin(new Pin(
                        target.technicianId(),
                        request.pin() == null ? null : request.pin().start()))
                .build();
        // The promise holds, unless the dispatcher has chosen another day.
        Promises promises = new Promises(plan);
        Window.Dated promised = promises.window(request);
        boolean kept = promised != null && target.meets(promised);
        Openings openings = openings(
                with(request.id(), Stream.of(kept ? promises.narrow(pinned) : pinned)), Remainder.Freedom.of(request));
        Openings.Opening opening = opening(move, openings);
        Set<String> shiftIds = new LinkedHashSet<>();
        plan.assignments().stream()
                .filter(route -> route.requestIds().contains(request.id()))
                .filter(route ->
                        problem.shifts().stream().anyMatch(shift -> shift.id().equals(route.shiftId())))
                .forEach(route -> shiftIds.add(route.shiftId()));
        shiftIds.add(target.id());
        Effect effect = openings.sample(shiftIds, opening)
                .since(openings(problem, Remainder.Freedom.NONE).sample(shiftIds, null));
        return new Placed(pinned, openings, opening, effect);
    }

    private static Openings.Opening opening(Move move, Openings openings) {
        IndexedRequest request = openings.request(move.requestId());
        new Checks()
                .that(
                        openings.shifts().noneMatch(shift -> shift.committed() == request.index()),
                        "requestId",
                        "its technician is at it or on the way")
                .throwIfAny();
        IndexedShift shift = openings.shifts()
                .filter(each -> each.source().id().equals(move.shiftId()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "shiftId", "shift '" + move.shiftId() + "' is over, or its technician is out"));
        List<Openings.Opening> gaps = openings.gaps(request, shift).toList();
        Integer position = move.position();
        if (position == null) {
            return Collections.min(
                    gaps,
                    Comparator.<Openings.Opening>comparingInt(gap ->
                                    openings.report(gap).violations().size() + (openings.keepsOrder(gap) ? 0 : 1))
                            .thenComparingDouble(
                                    gap -> openings.report(gap).cost().total()));
        }
        // Counted from the end, as the visits that are behind the technician leave no gaps.
        int visits = openings.sample(List.of(move.shiftId()), null).routes().stream()
                .mapToInt(route -> route.visits().size())
                .sum();
        return gaps.get(Math.max(0, gaps.size() - 1 - Math.max(0, visits - position)));
    }

    private static <T> T find(List<T> records, Function<T, String> idOf, String id, String kind) {
        return records.stream()
                .filter(record -> idOf.apply(record).equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        kind + "Id", "there is no " + kind + " '" + id + "' on the plan's days"));
    }

    /** The problem with these requests in the place of one. A predecessor that the problem lacks holds nothing up. */
    private Problem with(String replacedId, Stream<Request> requests) {
        Stream<Request> others =
                problem.requests().stream().filter(request -> !request.id().equals(replacedId));
        Set<String> ids = problem.requests().stream().map(Request::id).collect(Collectors.toSet());
        return problem.withRequests(Stream.concat(others, requests.map(request -> request.toPlan(ids::contains)))
                .toList());
    }

    private Openings openings(Problem whole, Remainder.Freedom freedom) {
        return new Openings(remainder(whole, freedom, SearchListener.NONE), team);
    }

    private Remainder remainder(Problem whole, Remainder.Freedom freedom, SearchListener listener) {
        return new Remainder(new RoadTrips(maps, team, listener).resolve(whole), plan, events, now, freedom);
    }
}
