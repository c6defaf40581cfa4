package dev.punctual.schedule.snapshot;

import dev.punctual.distribution.Fixed;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.view.PublishedRoutes;
import dev.punctual.schedule.view.Viewpoint;
import dev.punctual.schedule.view.VisitChecker;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ScheduleSnapshot} from a ledger. Each static method serves one purpose, and uses a new instance. */
public final class SnapshotReader {
    private final Ledger ledger;
    private final ZoneId zone;
    private final DayRange days;
    private final Viewpoint viewpoint;
    private final Options options;
    private final List<Shift> shifts = new ArrayList<>();
    private final List<Shift> neighbours = new ArrayList<>();

    /** The period from the first day's start to the last day's end, or to the end of a shift that runs past that. */
    private final Window.Dated whole;

    /** The work orders that have an event on these days, or within a day of them. */
    private final List<WorkOrder> reported;

    private final VisitChecker visitChecker;
    private final PlanningTerms planningTerms;
    private final OrderSelection selection;

    /** Reads a snapshot for the live view or a replan: the published days, with all work that waits for them. */
    public static ScheduleSnapshot following(Ledger ledger, DayRange days, Viewpoint viewpoint, Options options) {
        NavigableMap<LocalDate, PublishedDay> published = ledger.plans().days(days);
        List<WorkOrder> unfinished = ledger.orders().unfinished();
        SnapshotReader reader = new SnapshotReader(
                ledger, days, published::containsKey, viewpoint, options, unfinished, viewpoint.present());
        // Waiting work may only go to days that a run has planned. Otherwise a single booking weeks ahead would draw
        // the backlog onto its day, and no run for an earlier day could take that work back.
        Window.Dated planned = published.descendingMap().entrySet().stream()
                .filter(day -> day.getValue().plannedIn() != null)
                .findFirst()
                .map(last -> reader.span(last.getKey()))
                .orElse(new Window.Dated(reader.whole.earliestStart(), reader.whole.earliestStart()));
        reader.selection.takeWaiting(unfinished, planned, reader.whole, viewpoint.present());
        return reader.snapshot(planned, null);
    }

    /** Reads a snapshot for a run. If the days have all passed, the run is a replay and plans from their start. */
    public static ScheduleSnapshot afresh(Ledger ledger, DayRange days, Options options) {
        Instant at = Viewpoint.havePassed(ledger, days) ? days.start(ledger.zone()) : ledger.now();
        List<WorkOrder> unfinished = ledger.orders().unfinished();
        SnapshotReader reader = new SnapshotReader(
                ledger, days, days::contain, new Viewpoint(at, at), options, unfinished, ledger.now());
        reader.selection.takeWaiting(unfinished, reader.whole, reader.whole, at);
        // Drop work that is closed only by events dated after the viewpoint, so that the run does not plan it again.
        reader.selection
                .taken
                .values()
                .removeIf(order -> !order.needsVisit()
                        && order.mark() == null
                        && order.attemptsAt(at).stream()
                                .reduce((earlier, later) -> later)
                                .filter(Attempt::isSettled)
                                .isEmpty());
        return reader.snapshot(reader.whole, null);
    }

    /**
     * Reads a snapshot for placing one visit. It has the days' own visits and the named orders, but no waiting work.
     *
     * @param named orders that replace the stored orders with the same ids
     * @param newcomer the request that is to be placed, if it is not among them
     */
    public static ScheduleSnapshot editing(
            Ledger ledger, DayRange days, Viewpoint viewpoint, List<WorkOrder> named, @Nullable Request newcomer) {
        SnapshotReader reader = new SnapshotReader(
                ledger, days, days::contain, viewpoint, ledger.plans().options(), named, viewpoint.present());
        named.forEach(order -> reader.selection.taken.put(order.id(), order));
        return reader.snapshot(reader.whole, newcomer);
    }

    /**
     * Reads the shifts and orders that every kind of snapshot needs.
     *
     * @param worked whether a day's shifts belong to the snapshot
     * @param others the orders that may be taken besides the days' own
     * @param clock the time by which to judge whether a visit on another day is still to come
     */
    private SnapshotReader(
            Ledger ledger,
            DayRange days,
            Predicate<LocalDate> worked,
            Viewpoint viewpoint,
            Options options,
            List<WorkOrder> others,
            Instant clock) {
        this.ledger = ledger;
        this.days = days;
        this.viewpoint = viewpoint;
        this.options = options;
        zone = ledger.zone();
        ledger.roster()
                .shifts(days.widened(1))
                .forEach(shift -> (worked.test(ledger.dayOf(shift.start())) ? shifts : neighbours).add(shift));
        whole = span(days.to());
        reported = ledger.orders()
                .reportedBetween(
                        days.widened(1).start(zone), whole.latestStart().plus(Duration.ofDays(1)));
        Map<String, WorkOrder> own = PublishedRoutes.orders(ledger, days);
        reported.forEach(order -> own.put(order.id(), order));
        visitChecker = new VisitChecker(
                ledger, Stream.concat(own.values().stream(), others.stream()).toList(), clock);
        planningTerms = new PlanningTerms(ledger, visitChecker, viewpoint.present());
        selection = new OrderSelection(ledger, days, own.values(), visitChecker, planningTerms);
    }

    private Window.Dated span(LocalDate last) {
        Instant midnight = DayRange.of(last).end(zone);
        Instant end = shifts.stream()
                .filter(shift -> shift.start().isBefore(midnight))
                .map(Shift::end)
                .reduce(midnight, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return new Window.Dated(days.start(zone), end);
    }

    /**
     * Assembles the snapshot from the selected orders.
     *
     * @param open the period in which work with neither promise nor hold may be planned
     */
    private ScheduleSnapshot snapshot(Window.Dated open, @Nullable Request newcomer) {
        selection.setApartUnless(request -> ledger.roster().hasDuration(request, options));
        Map<String, WorkOrder> orders = selection.taken;
        ImpliedWork implied = new ImpliedWork(ledger, orders.values(), viewpoint.at());
        Map<String, List<Attempt>> attempts = new HashMap<>();
        Map<String, Request> requests = new TreeMap<>();
        for (WorkOrder order : orders.values()) {
            requests.put(order.id(), request(order));
            if (!order.events().isEmpty() || order.mark() != null) {
                attempts.put(order.id(), implied.attempts(order));
            }
        }
        // An order that waits for other days may have been worked on during these, which tells where a technician is.
        for (WorkOrder order : reported) {
            List<Attempt> past = orders.containsKey(order.id()) ? List.of() : order.attemptsAt(viewpoint.at());
            if (past.stream().anyMatch(attempt -> !attempt.stints().isEmpty())) {
                requests.put(order.id(), request(order));
                attempts.put(
                        order.id(),
                        Stream.concat(past.stream(), Stream.of(Attempt.NOT_TO_PLAN))
                                .toList());
            }
        }
        List<FieldEvent> outages = ledger.field().outagesSince(days.start(zone));
        Circumstances circumstances = new Circumstances(
                viewpoint.at(),
                viewpoint.present(),
                attempts,
                new Outages(outages, zone),
                planningTerms.claims(orders.values(), open, whole),
                neighbours);
        return new ScheduleSnapshot(
                days,
                viewpoint,
                orders,
                outages,
                ledger.roster().problem(shifts, List.copyOf(requests.values()), newcomer, options),
                standingRoutes(circumstances),
                circumstances,
                selection.apart,
                Stream.concat(
                                selection.warnings.stream(),
                                orders.values().stream().flatMap(order -> planningTerms.holdWarning(order).stream()))
                        .toList());
    }

    /**
     * The order's request for the planner. Predecessors outside the snapshot are dropped. A request that is not to be
     * planned and has no duration gets a duration of zero, because a problem requires one.
     */
    private Request request(WorkOrder order) {
        Request request = planningTerms.request(order).toPlan(selection.taken::containsKey);
        return (order.status().isToPlan() && selection.taken.containsKey(order.id()))
                        || ledger.roster().hasDuration(request, options)
                ? request
                : request.toBuilder().duration(new Fixed(0)).build();
    }

    /**
     * The published routes that still stand. A visit that was published as begun is reset to planned if its report has
     * been taken back, or lies after the viewpoint.
     */
    private Plan standingRoutes(Circumstances circumstances) {
        Map<String, LocalDate> shiftDays =
                shifts.stream().collect(Collectors.toMap(Shift::id, shift -> ledger.dayOf(shift.start())));
        List<Route> routes = PublishedRoutes.of(ledger, days, selection.taken).stream()
                .filter(route -> ledger.dayOf(route.start()).equals(shiftDays.get(route.shiftId())))
                .flatMap(route -> RouteAssembly.mapped(
                        route,
                        visit -> visit.state() == Visit.State.UNREPORTED || circumstances.isSettled(visit.requestId())
                                ? visit
                                : visit.withState(Visit.State.PLANNED))
                        .stream())
                .toList();
        Set<String> routed = RouteAssembly.requestIds(routes);
        return RouteAssembly.plan(
                zone,
                routes,
                selection.taken.values().stream()
                        .filter(order -> order.needsVisit() && !routed.contains(order.id()))
                        .flatMap(order -> visitChecker.whyLeftOut(order).stream())
                        .toList());
    }
}
