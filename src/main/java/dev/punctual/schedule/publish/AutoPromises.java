package dev.punctual.schedule.publish;

import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.view.PublishedRoutes;
import dev.punctual.schedule.view.VisitChecker;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Applies a territory's {@link AutoPromise} rule: turns published visits into promises once their day is near enough.
 */
public final class AutoPromises {
    /** Customers are told times on the quarter hour. */
    private static final int GRID_SECONDS = 900;

    private final Ledger ledger;

    public AutoPromises(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Makes the promises that are due. Each day is handled once for each plan that is published for it, so a promise
     * that the dispatcher released is not made again until the next publication.
     */
    public void makeDue() {
        AutoPromise rule = ledger.roster().autoPromise();
        if (rule == null) {
            return;
        }
        LocalDate today = ledger.dayOf(ledger.now());
        Map<LocalDate, PublishedDay> due =
                new TreeMap<>(ledger.plans().days().subMap(today, true, today.plusDays(rule.daysAhead()), true));
        due.values().removeIf(PublishedDay::promised);
        due.keySet().forEach(day -> promise(DayRange.of(day), rule));
        due.replaceAll((day, published) -> new PublishedDay(published.planId(), published.plannedIn(), true));
        ledger.plans().save(due);
    }

    private void promise(DayRange day, AutoPromise rule) {
        Instant now = ledger.now();
        Map<String, WorkOrder> orders = PublishedRoutes.orders(ledger, day);
        VisitChecker visitChecker = new VisitChecker(ledger, orders.values(), now);
        List<WorkOrder> promised = new ArrayList<>();
        for (Route route : PublishedRoutes.of(ledger, day, orders)) {
            for (Visit visit : route.visits()) {
                WorkOrder order = Objects.requireNonNull(orders.get(visit.requestId()));
                if (order.promise() == null
                        && order.status().isToPlan()
                        && !visit.start().p50().isBefore(now.truncatedTo(ChronoUnit.SECONDS))
                        && visitChecker.loss(order).isEmpty()) {
                    visitChecker
                            .shift(Objects.requireNonNull(order.placement()))
                            .flatMap(shift -> window(EffectiveRequest.own(order), visit, shift, rule))
                            .ifPresent(window -> promised.add(order.withPromise(
                                    new Promise(window, null, Promise.Source.AUTOMATIC, order.stamp(now), false))));
                }
            }
        }
        ledger.orders().save(promised);
    }

    /**
     * The window to promise: the part of the visit's window within its shift, or none if the visit is expected to miss
     * that. If the rule sets a length, the window opens just before the visit is likely to start. It is longer than the
     * rule asks if the start is too uncertain for that length.
     */
    private Optional<Window.Dated> window(Request request, Visit visit, Shift shift, AutoPromise rule) {
        Window.Dated planned =
                RequestWindows.kept(request, visit.window(), visit.start().p50(), ledger.zone());
        Instant opens = shift.start();
        Instant closes = shift.end();
        if (planned != null) {
            opens = Collections.max(List.of(opens, planned.earliestStart()));
            closes = Collections.min(List.of(closes, planned.latestStart()));
        }
        if (rule.windowMinutes() != null) {
            Duration length = Duration.ofMinutes(rule.windowMinutes());
            opens = Collections.max(
                    List.of(opens, Collections.min(List.of(onGrid(visit.start().p10()), closes.minus(length)))));
            Instant likelyBy = onGrid(visit.start().p90()).plusSeconds(GRID_SECONDS);
            closes = Collections.min(List.of(closes, Collections.max(List.of(opens.plus(length), likelyBy))));
        }
        Instant start = visit.start().p50();
        return start.isBefore(opens) || start.isAfter(closes)
                ? Optional.empty()
                : Optional.of(new Window.Dated(opens, closes));
    }

    private static Instant onGrid(Instant time) {
        return Instant.ofEpochSecond(time.getEpochSecond() / GRID_SECONDS * GRID_SECONDS);
    }
}
