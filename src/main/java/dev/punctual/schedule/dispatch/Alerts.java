package dev.punctual.schedule.dispatch;

import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.publish.BrokenPromises;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.snapshot.SnapshotReader;
import dev.punctual.schedule.view.Viewpoint;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Raises the alerts that go to webhooks. A visit is announced once when its late probability reaches the territory's
 * threshold, and a promise is announced when its window closes with no start reported.
 */
public final class Alerts {
    /** How far before and after now alerts look. Nobody rings a customer about next week, or about last week. */
    private static final Duration REACH = Duration.ofHours(24);

    /**
     * A visit is announced again only after its risk has fallen below this share of the threshold. The gap keeps a risk
     * that hovers at the threshold from raising one alert after another.
     */
    private static final double SHARE_TO_CLEAR = 0.8;

    private Alerts() {}

    /** Reads the published days that alerts look at. The result is empty if there are none. */
    public static Optional<ScheduleSnapshot> snapshot(Ledger ledger) {
        Viewpoint viewpoint = Viewpoint.reading(ledger, null);
        NavigableMap<LocalDate, PublishedDay> days = ledger.plans()
                .days()
                .subMap(
                        viewpoint.firstDay(ledger),
                        true,
                        ledger.dayOf(viewpoint.at().plus(REACH)),
                        true);
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(SnapshotReader.following(
                        ledger,
                        new DayRange(days.firstKey(), days.lastKey()),
                        viewpoint,
                        ledger.plans().options()));
    }

    /**
     * Announces the new risks and missed promises in a live plan. The live plan was calculated outside this
     * transaction, so each promise is read again before it is announced as missed.
     */
    public static void announce(Ledger ledger, ScheduleSnapshot snapshot, Plan live) {
        Instant now = snapshot.viewpoint().at();
        UUID planId = Viewpoint.currentPlan(ledger).id();
        Set<String> known = ledger.outbox().knownRisks();
        Set<String> atRisk = new HashSet<>();
        Set<String> overdue = new HashSet<>();
        for (Route route : live.routes()) {
            for (Visit visit : route.visits()) {
                String id = visit.requestId();
                if ((visit.state() == Visit.State.PLANNED || visit.state() == Visit.State.ON_THE_WAY)
                        && visit.start().p10().isBefore(now.plus(REACH))) {
                    double threshold = (known.contains(id) ? SHARE_TO_CLEAR : 1)
                            * ledger.roster().riskThreshold();
                    if (visit.lateProbability() >= threshold && atRisk.add(id) && !known.contains(id)) {
                        ledger.outbox().visitAtRisk(planId, route, visit);
                    }
                    if (visit.window() != null && visit.window().latestStart().isBefore(now)) {
                        overdue.add(id);
                    }
                }
            }
        }
        Map<String, Unassigned> newlyLeftOut = new HashMap<>();
        for (Unassigned left : live.unassigned()) {
            Window.Dated window = left.window();
            if (window != null
                    && window.earliestStart().isBefore(now.plus(REACH))
                    && window.latestStart().isAfter(now.minus(REACH))) {
                boolean stillNews =
                        window.latestStart().plus(Circumstances.SILENCE).isAfter(now);
                if (atRisk.add(left.requestId()) && stillNews && !known.contains(left.requestId())) {
                    newlyLeftOut.put(left.requestId(), left);
                }
                overdue.add(left.requestId());
            }
        }
        for (WorkOrder order : ledger.orders().find(newlyLeftOut.keySet())) {
            ledger.outbox()
                    .visitAtRisk(planId, order.erp().request(), Objects.requireNonNull(newlyLeftOut.get(order.id())));
        }
        ledger.outbox().saveKnownRisks(atRisk);
        announceMissed(ledger, ledger.orders().find(overdue), now);
    }

    /**
     * Announces missed promises when no day is published. There is then no live plan, but the window of a promise that
     * never got a visit can still close.
     */
    public static void announceWithoutPlan(Ledger ledger) {
        announceMissed(
                ledger,
                ledger.orders().unfinished().stream()
                        .filter(order -> order.placement() == null
                                || order.arrangements().leftOut() != null)
                        .toList(),
                ledger.now());
    }

    private static void announceMissed(Ledger ledger, List<WorkOrder> orders, Instant now) {
        List<WorkOrder> announced = new ArrayList<>();
        for (WorkOrder order : orders) {
            Promise promise = order.promise();
            if (promise != null
                    && !promise.broken()
                    && order.status().isToPlan()
                    && promise.window().latestStart().isBefore(now)) {
                announced.add(BrokenPromises.announce(
                        ledger,
                        order,
                        new Unassigned(
                                order.id(),
                                Unassigned.Reason.MISSED,
                                "Its promised window has closed, and no start was reported.")));
            }
        }
        ledger.orders().save(announced);
    }
}
