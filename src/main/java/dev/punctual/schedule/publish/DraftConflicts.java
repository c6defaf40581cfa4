package dev.punctual.schedule.publish;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.input.InputError;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.field.Stint;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.publish.DraftInputReader.Aspect;
import dev.punctual.schedule.view.PublishedRoutes;
import dev.punctual.schedule.view.Viewpoint;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reasons why a draft can no longer be published.
 *
 * <p>The world moves on while a run searches and a dispatcher reviews its draft. Just before publishing,
 * {@link Publisher} or {@link SelfPublishing} makes an instance and calls {@link #find}. That compares the
 * {@link DraftInputs} stored with the draft against the present data, so it needs no history. A conflict is an edited
 * record, or something that the draft would overrule: work that has begun, a new promise or hold, a visit from a newer
 * plan, a technician who is out, or a start that has passed. Any conflict stops the publication.
 */
final class DraftConflicts {

    /**
     * How far in the past a visit's planned start may be at publishing, since a draft takes time to make and review.
     */
    private static final Duration GRACE = Duration.ofMinutes(15);

    private final Ledger ledger;
    private final PlanHeader header;
    private final Plan plan;
    private final DraftInputs inputs;
    private final boolean followsWork;
    private final boolean replay;
    private final Outages newOutages;
    private final Map<String, Shift> shifts;
    private final Map<String, Slot> slots = new HashMap<>();
    private final Set<String> unassigned;

    /** Where the draft has a request's visit. */
    private record Slot(Route route, Visit visit) {}

    /**
     * Reads the draft and the present state of its days.
     *
     * @param followsWork whether work that has begun since is acceptable if the draft has it with the same technician
     *     and day
     */
    DraftConflicts(Ledger ledger, PlanHeader header, boolean followsWork) {
        this.ledger = ledger;
        this.header = header;
        this.followsWork = followsWork;
        plan = ledger.plans().plan(header.id());
        inputs = ledger.plans().inputs(header.id());
        replay = Viewpoint.havePassed(ledger, header.days());
        newOutages = new Outages(
                ledger.field().outagesSince(header.days().start(ledger.zone())).stream()
                        .filter(report -> !inputs.of(DraftInputReader.OUTAGES).containsKey(FieldLog.id(report)))
                        .toList(),
                ledger.zone());
        shifts = ledger.roster().shifts(header.days()).stream().collect(Collectors.toMap(Shift::id, shift -> shift));
        plan.routes()
                .forEach(route ->
                        route.visits().forEach(visit -> slots.put(visit.requestId(), new Slot(route, visit))));
        unassigned = plan.unassigned().stream().map(Unassigned::requestId).collect(Collectors.toSet());
    }

    /** The conflicts, at most one for each record. The list is empty if the draft can be published. */
    List<InputError> find() {
        if (header.basePlanId() != null
                && !header.basePlanId()
                        .equals(ledger.plans().current().map(PlanHeader::id).orElse(null))) {
            return List.of(new InputError("basePlanId", "is no longer the current plan"));
        }
        List<InputError> conflicts = new ArrayList<>();
        if (ledger.roster().travelRevision() != inputs.travelRevision()) {
            conflicts.add(new InputError("travel", "the travel times, traffic or time zone have changed"));
        }
        for (String collection : DraftInputReader.RECORDS) {
            Map<String, String> causes = edited(collection);
            if (collection.equals(DraftInputs.REQUESTS)) {
                orders().forEach(order -> conflictOf(order).ifPresent(cause -> causes.putIfAbsent(order.id(), cause)));
            }
            causes.forEach((id, cause) -> conflicts.add(new InputError(collection + "[id=" + id + "]", cause)));
        }
        return conflicts.subList(0, Math.min(ConflictException.MOST_LISTED, conflicts.size()));
    }

    /**
     * The records of a collection that were changed or deleted since the draft read them, with the cause by id. A
     * record that was added since is no conflict; it is just not in the plan.
     */
    private Map<String, String> edited(String collection) {
        Map<String, String> read = inputs.of(collection);
        Map<String, String> stored = ledger.roster().digests(collection, read.keySet());
        Map<String, String> causes = new TreeMap<>();
        read.forEach((id, digest) -> {
            if (!digest.equals(stored.get(id))) {
                causes.put(id, stored.containsKey(id) ? "has changed" : "was deleted");
            }
        });
        return causes;
    }

    private Collection<WorkOrder> orders() {
        Map<String, WorkOrder> orders = PublishedRoutes.byId(ledger.orders().unfinished());
        orders.putAll(PublishedRoutes.orders(ledger, header.days()));
        ledger.orders()
                .find(Stream.concat(slots.keySet().stream(), unassigned.stream())
                        .filter(id -> !orders.containsKey(id))
                        .toList())
                .forEach(order -> orders.put(order.id(), order));
        return orders.values();
    }

    private Optional<String> conflictOf(WorkOrder order) {
        Slot slot = slots.get(order.id());
        Optional<String> byField = byTheField(order, slot);
        if (byField.isPresent()) {
            return byField;
        }
        if (!order.needsVisit()) {
            // If the visit was both placed and begun after the draft was made, publishing would take it off its route.
            return slot == null && order.attempt().lastStint() != null && order.status() != Request.Status.CANCELLED
                    ? byNewerPlan(order, null)
                    : Optional.empty();
        }
        return byPromise(order, slot)
                .or(() -> byHold(order, slot))
                .or(() -> byNewerPlan(order, slot))
                .or(() -> byReturnToItsPlace(order, slot))
                .or(() -> slot == null || slot.visit.state() == Visit.State.UNREPORTED
                        ? Optional.empty()
                        : byOutageOrClock(order, slot));
    }

    private Optional<String> byTheField(WorkOrder order, @Nullable Slot slot) {
        if (slot != null && Aspect.ATTEMPT.isNews(order, inputs)) {
            return Optional.of("was reopened, handed over or not completed since");
        }
        boolean read = inputs.of(DraftInputs.REQUESTS).containsKey(order.id());
        Attempt attempt = order.attempt();
        FieldEvent departure = attempt.departure();
        if ((slot == null && !unassigned.contains(order.id()))
                || !Aspect.PROGRESS.isNews(order, inputs)
                || (order.status().isToPlan() && departure == null)) {
            return Optional.empty();
        }
        Stint stint = attempt.lastStint();
        String worker = departure != null ? departure.technicianId() : stint != null ? stint.technicianId() : null;
        boolean asPlanned = slot != null
                && slot.route.technicianId().equals(worker)
                && isOnItsDay(slot, departure != null ? departure.time() : null, stint);
        boolean dropsWork = slot == null && stint != null && isPlacedOnItsDays(order);
        // A request is missing from the inputs if a replan left it where it was, or if it had already begun.
        boolean harmless = asPlanned ? followsWork || !read : !read && departure == null && !dropsWork;
        return harmless
                ? Optional.empty()
                : Optional.of(
                        departure != null
                                ? "technician '" + worker + "' is on the way to it"
                                : "now has the status " + JsonBuilder.code(order.status()));
    }

    private boolean isOnItsDay(Slot slot, @Nullable Instant left, @Nullable Stint stint) {
        Instant time = left != null || stint == null ? left : stint.started() != null ? stint.started() : stint.ended();
        return time != null && !ledger.dayOf(time).isBefore(ledger.dayOf(slot.route.start()));
    }

    private Optional<String> byPromise(WorkOrder order, @Nullable Slot slot) {
        Promise promise = order.promise();
        if (promise == null || !Aspect.PROMISE.isNews(order, inputs)) {
            return Optional.empty();
        }
        Window.Dated window = promise.window();
        boolean broken = slot == null
                ? isPlacedOnItsDays(order)
                        || (order.placement() == null && header.days().contain(ledger.dayOf(window.earliestStart())))
                : slot.route.start().isAfter(window.latestStart())
                        || !RequestWindows.stillFit(
                                EffectiveRequest.toPlan(order),
                                slot.visit.window(),
                                slot.visit.start().p50(),
                                ledger.zone());
        return broken
                ? Optional.of("was promised since, for " + IsoTimes.format(window.earliestStart(), ledger.zone())
                        + " to " + IsoTimes.format(window.latestStart(), ledger.zone()))
                : Optional.empty();
    }

    private Optional<String> byHold(WorkOrder order, @Nullable Slot slot) {
        Hold hold = order.hold();
        if (hold == null || !Aspect.HOLD.isNews(order, inputs)) {
            return Optional.empty();
        }
        boolean broken = slot == null
                ? header.days().contain(hold.day())
                : !slot.route.technicianId().equals(hold.technicianId())
                        || !ledger.dayOf(slot.route.start()).equals(hold.day());
        return broken
                ? Optional.of("was held since, for technician '" + hold.technicianId() + "' on " + hold.day())
                : Optional.empty();
    }

    /** Finds a conflict with a newer plan's visit, which the draft would either drop or duplicate. */
    private Optional<String> byNewerPlan(WorkOrder order, @Nullable Slot slot) {
        Placement placement = order.placement();
        return placement != null
                        && placement.revision() > inputs.scheduleRevision()
                        && isPlacedOnItsDays(order) == (slot == null)
                ? Optional.of("a newer plan has placed it on shift '" + placement.shiftId() + "'")
                : Optional.empty();
    }

    /**
     * Finds a request that was closed when the draft was made and is open again, so has a visit that the draft lacks.
     */
    private Optional<String> byReturnToItsPlace(WorkOrder order, @Nullable Slot slot) {
        return slot == null
                        && !unassigned.contains(order.id())
                        && order.status() == Request.Status.PLANNED
                        && isPlacedOnItsDays(order)
                ? Optional.of("is open again, and has a visit that the plan lacks")
                : Optional.empty();
    }

    private boolean isPlacedOnItsDays(WorkOrder order) {
        Placement placement = order.placement();
        return placement != null && header.days().contain(placement.day(ledger.zone()));
    }

    private Optional<String> byOutageOrClock(WorkOrder order, Slot slot) {
        Shift shift = shifts.get(slot.route.shiftId());
        Instant start = slot.visit.start().p50();
        if (shift != null && newOutages.ruleOut(shift, start, slot.visit.end().p50())) {
            return Optional.of("its technician '" + shift.technicianId() + "' was reported out since");
        }
        Placement placement = order.placement();
        boolean isNew = placement == null
                || order.arrangements().leftOut() != null
                || !placement.isOn(slot.route, ledger.zone())
                || placement.start().isAfter(start.plus(GRACE));
        return !replay
                        && isNew
                        && slot.visit.state() == Visit.State.PLANNED
                        && order.attempt().departure() == null
                        && start.plus(GRACE).isBefore(ledger.now())
                ? Optional.of("would start at " + IsoTimes.format(start, ledger.zone()) + ", which has passed")
                : Optional.empty();
    }
}
