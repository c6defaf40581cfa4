package dev.punctual.planning;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.placing.Displacements;
import dev.punctual.planning.placing.OfferFinder;
import dev.punctual.planning.placing.Opening;
import dev.punctual.planning.placing.Openings;
import dev.punctual.planning.placing.RouteEdit;
import dev.punctual.planning.remainder.Remainder;
import dev.punctual.planning.solve.RoadResolver;
import dev.punctual.planning.solve.SearchMethod;
import dev.punctual.planning.solve.Solver;
import dev.punctual.planning.time.Instants;
import dev.punctual.planning.time.PlannedWindows;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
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
 * A plan as seen at one moment of its day: its live risk, and the changes that can still be made to it.
 *
 * <p>{@link Planner#dispatch} makes one from a problem, its plan, the events reported from the field and the current
 * time. The caller can then ask for the {@link #live} plan, a {@link #replan(SearchListener) replan}, appointment
 * offers, a booking or a move. Each call works out what remains of the shifts at that moment, and answers from that.
 *
 * <p>A dispatch is immutable, so a booking, a move or a replan returns a new plan. To go on from that plan, or from a
 * later moment, make a new dispatch. All answers are based on expected lateness, whichever objective the plan was made
 * with.
 */
@PublicApi
public final class Dispatch {
    /** These options override the problem's own for everything that a dispatch works out. */
    private static final Options ON_THE_DAY = Options.builder()
            .objective(Options.Objective.EXPECTED)
            .method(SearchMethod.ALNS.code())
            .evaluator(Evaluators.SWEEP)
            .build();

    private final Problem problem;
    private final Plan plan;
    private final Circumstances circumstances;
    private final Maps maps;
    private final SearchThreads threads;

    Dispatch(Problem problem, Plan plan, Circumstances circumstances, Maps maps, SearchThreads threads) {
        new Checks()
                .between(
                        "at.year",
                        LocalDate.ofInstant(circumstances.now(), ZoneOffset.UTC).getYear(),
                        1971,
                        2198)
                .throwIfAny();
        this.problem = problem.withOptions(ON_THE_DAY);
        this.plan = plan;
        this.circumstances = circumstances;
        this.maps = maps;
        this.threads = threads;
    }

    /**
     * Returns the plan with the times and risks that follow from the events. Its cost covers only the remaining work.
     */
    public Plan live() {
        return asItStands().plan(null);
    }

    /**
     * Plans the remaining work again, under the problem's options. Work that has begun stays where it is, visits keep
     * their planned windows, and moving a visit costs {@link Options#moveCost()}. A route that already breaks a limit
     * may stay as it is, and is then listed in the plan's violations.
     */
    public Plan replan(SearchListener listener) {
        return replan(false, listener);
    }

    /**
     * Works like {@link #replan(SearchListener)}. If {@code displace} is set, a request that finds no room may push out
     * lower-priority work that is neither promised nor pinned.
     */
    public Plan replan(boolean displace, SearchListener listener) {
        Remainder remainder = remainder(problem, circumstances, Remainder.Freedom.REPLAN, listener);
        Plan found = Solver.solve(
                remainder.problem, remainder.prior.routes(), threads, new SearchBudget(problem.options(), listener));
        return remainder.whole(displace ? Displacements.after(remainder, found, threads, listener) : found, true);
    }

    /**
     * Returns the cheapest windows that can be offered for a request, best first. The windows do not overlap, and none
     * of them takes another visit over its limit.
     */
    public List<Offer> offers(Request request, OfferTerms terms) {
        Instant now = circumstances.now();
        return offers(
                request,
                terms,
                new Window.Dated(now, problem.shifts().stream().map(Shift::end).reduce(now, Instants::later)));
    }

    /** Works like {@link #offers(Request, OfferTerms)}, but offers only windows that open within the given times. */
    public List<Offer> offers(Request request, OfferTerms terms, Window.Dated opensWithin) {
        checkNew(request);
        List<Request> copies = OfferFinder.copies(
                request,
                terms,
                problem,
                Instants.later(circumstances.now(), opensWithin.earliestStart()),
                opensWithin.latestStart());
        Openings openings = rebooking(request, Stream.concat(Stream.of(request), copies.stream()));
        return OfferFinder.choose(copies, openings, terms).stream()
                .map(opening -> OfferFinder.describe(opening, openings))
                .toList();
    }

    /**
     * Books the request into its window and returns the changed plan. The result is empty if the visit no longer fits
     * there without breaking a rule.
     */
    public Optional<Amendment> book(Booking booking) {
        return edit(booking).map(RouteEdit::toAmendment);
    }

    /** Works like {@link #book}, but evaluates only the routes that the booking changes. */
    @Internal
    public Optional<RouteEdit> edit(Booking booking) {
        check(booking);
        Request request = OfferFinder.booked(booking.request(), booking.window(), booking.minOnTimeProbability());
        Openings openings = rebooking(request, Stream.of(request));
        return openings.safest(openings.finder
                        .best(openings.request(request.id()), booking.displace())
                        .filter(opening -> booking.technicianId() == null
                                || booking.technicianId()
                                        .equals(opening.shift().source().technicianId())))
                .map(opening -> edit(request, openings, opening));
    }

    /** Works like {@link #placing}, but first calls off any technician who is on the way to the request. */
    private Openings rebooking(Request request, Stream<Request> replacements) {
        return placing(request, replacements, circumstances.callingOff(request.id()));
    }

    /**
     * Takes the request off its route and prepares to place the given versions of it. They may go on any day, whichever
     * day was arranged for the request before.
     */
    private Openings placing(Request request, Stream<Request> replacements, Circumstances known) {
        return new Openings(
                remainder(
                        with(request.id(), replacements),
                        known.onAnyDay(request.id()),
                        Remainder.Freedom.of(request),
                        SearchListener.NONE),
                threads);
    }

    private RouteEdit edit(Request request, Openings openings, Opening opening) {
        Set<String> shiftIds = new LinkedHashSet<>();
        plan.assignments().stream()
                .filter(route -> route.requestIds().contains(request.id()))
                .filter(route ->
                        problem.shifts().stream().anyMatch(shift -> shift.id().equals(route.shiftId())))
                .forEach(route -> shiftIds.add(route.shiftId()));
        Openings before = shiftIds.isEmpty() ? openings : asItStands();
        shiftIds.add(opening.shift().source().id());
        return new RouteEdit(request, shiftIds, before.sample(shiftIds, null), openings, opening);
    }

    private void checkNew(Request request) {
        boolean settled = circumstances
                        .current(request.id())
                        .filter(attempt -> attempt.stage() != Attempt.Stage.NOT_STARTED)
                        .isPresent()
                && problem.requests().stream().anyMatch(known -> known.id().equals(request.id()));
        new Checks()
                .that(
                        request.pin() == null || request.pin().start() == null,
                        "request.pin.start",
                        "fixes the start time, so there is no window to choose")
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
                        RequestWindows.allow(booking.request(), window, problem.timeZone()),
                        "window",
                        "lies in none of the request's own windows")
                .that(
                        problem.shifts().stream().anyMatch(shift -> shift.meets(window)),
                        "window",
                        "does not overlap any shift")
                .throwIfAny();
    }

    /** Returns what a move would do, including any rules that it would break. */
    public Effect whatIf(Move move) {
        return edit(move).effect();
    }

    /**
     * Makes a move even if it breaks rules, and returns the changed plan with the request pinned to its new technician.
     */
    public Amendment move(Move move) {
        return edit(move).toAmendment();
    }

    /** Works like {@link #move}, but evaluates only the routes that the move changes. */
    @Internal
    public RouteEdit edit(Move move) {
        Request request = find(problem.requests(), Request::id, move.requestId(), "request");
        Shift target = find(problem.shifts(), Shift::id, move.shiftId(), "shift");
        Request pinned = request.toBuilder()
                .pin(new Pin(
                        target.technicianId(),
                        request.pin() == null ? null : request.pin().start()))
                .build();
        // The planned window holds, unless the dispatcher has chosen another day.
        PlannedWindows planned = new PlannedWindows(plan);
        Window.Dated window = planned.window(request);
        boolean kept = window != null && target.meets(window);
        Openings openings = placing(request, Stream.of(kept ? planned.narrow(pinned) : pinned), circumstances);
        return edit(pinned, openings, opening(move, openings));
    }

    private static Opening opening(Move move, Openings openings) {
        IndexedRequest request = openings.request(move.requestId());
        IndexedShift shift = openings.shift(move.shiftId())
                .orElseThrow(() -> new InvalidInputException(
                        "shiftId", "shift '" + move.shiftId() + "' is over, or its technician is out"));
        List<Opening> gaps = openings.finder.gaps(request, shift).toList();
        Integer position = move.position();
        if (position == null) {
            return Collections.min(
                    gaps,
                    Comparator.<Opening>comparingInt(
                                    gap -> openings.report(gap).violations().size()
                                            + (openings.finder.keepsOrder(gap) ? 0 : 1))
                            .thenComparingDouble(
                                    gap -> openings.report(gap).cost().total()));
        }
        // The position is counted back from the route's end, because it includes visits that are already done, and
        // those have no gaps in the remaining route.
        int visits = openings.sample(List.of(move.shiftId()), null).routes().stream()
                .mapToInt(route -> route.visits().size())
                .sum();
        return gaps.get(Math.max(0, gaps.size() - 1 - Math.max(0, visits - position)));
    }

    private static <T> T find(List<T> records, Function<T, String> idOf, String id, String kind) {
        return records.stream()
                .filter(record -> idOf.apply(record).equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(kind + "Id", "there is no " + kind + " '" + id + "'"));
    }

    /**
     * Returns the problem with one request replaced by these. Their predecessors that are not in the problem are
     * ignored.
     */
    private Problem with(String replacedId, Stream<Request> requests) {
        Stream<Request> others =
                problem.requests().stream().filter(request -> !request.id().equals(replacedId));
        Set<String> ids = problem.requests().stream().map(Request::id).collect(Collectors.toSet());
        return problem.withRequests(Stream.concat(others, requests.map(request -> request.toPlan(ids::contains)))
                .toList());
    }

    /** Returns the remaining work with every visit where the plan has it. */
    private Openings asItStands() {
        return new Openings(remainder(problem, circumstances, Remainder.Freedom.NONE, SearchListener.NONE), threads);
    }

    private Remainder remainder(
            Problem whole, Circumstances known, Remainder.Freedom freedom, SearchListener listener) {
        return new Remainder(new RoadResolver(maps, threads, listener).resolve(whole), plan, known, freedom);
    }
}
