package dev.punctual.firm.memory;

import dev.punctual.firm.Driver;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Refusal;
import dev.punctual.firm.Snapshot;
import dev.punctual.firm.Staff;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Move;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.planning.Planner;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.dispatch.Alerts;
import dev.punctual.schedule.dispatch.Bookings;
import dev.punctual.schedule.dispatch.Moves;
import dev.punctual.schedule.dispatch.PromisesAndHolds;
import dev.punctual.schedule.intake.ErpIntake;
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.intake.OmittedRequests;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.publish.AutoPromises;
import dev.punctual.schedule.publish.PlanningTask;
import dev.punctual.schedule.publish.Publisher;
import dev.punctual.schedule.publish.SelfPublishing;
import dev.punctual.schedule.snapshot.SnapshotReader;
import dev.punctual.schedule.view.PublishedSchedule;
import dev.punctual.schedule.view.Viewpoint;
import dev.punctual.search.SearchListener;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Calls the schedule's use cases as the server does, over a ledger in memory. */
public class MemoryDriver implements Driver {

    private final Planner planner = new Planner();
    private Tables tables = new Tables();
    private Staff staff;
    private Options options;
    private AutoPromise autoPromise;
    private Instant now;

    @Override
    public void open(Staff staff, Options options, Integer promiseDaysAhead) {
        this.staff = staff;
        this.options = options;
        autoPromise = promiseDaysAhead == null ? null : new AutoPromise(promiseDaysAhead, 120);
    }

    @Override
    public void setClock(Instant now) {
        this.now = now;
    }

    public final Instant now() {
        return now;
    }

    private Ledger ledger(Tables own) {
        return new Ledger(
                Clock.fixed(now, ZoneOffset.UTC),
                new MemoryRoster(own, staff, autoPromise),
                new MemoryOrders(own),
                new MemoryField(own),
                new MemoryPlans(own, options, now),
                new MemoryOutbox(own));
    }

    /** Runs the work as a transaction: keeps all that it stores or, if it throws, nothing. */
    private <T> T transact(Function<Ledger, T> work) {
        Tables changed = tables.copy();
        try {
            T result = work.apply(ledger(changed));
            tables = changed;
            return result;
        } catch (InvalidInputException | MissingException refusal) {
            throw new Refusal(refusal.getMessage(), false, 0);
        } catch (ConflictException refusal) {
            throw new Refusal(refusal.getMessage(), true, refusal.records().size());
        }
    }

    /** Changes the ledger directly, for what the simulated firm itself never does. */
    public final void change(Consumer<Ledger> work) {
        transact(ledger -> {
            work.accept(ledger);
            return ledger;
        });
    }

    /** Takes all other days out of the schedule, which no use case can. */
    public final void keepOnlyDays(LocalDate from, LocalDate to) {
        tables.days.keySet().removeIf(day -> day.isBefore(from) || day.isAfter(to));
    }

    @Override
    public void importList(List<Request> list, boolean complete) {
        change(ledger -> {
            ErpIntake intake = new ErpIntake(ledger);
            intake.take(intake.news(list));
            if (complete) {
                new OmittedRequests(ledger, list.stream().map(Request::id).collect(Collectors.toSet()), 1000).cancel();
            }
        });
    }

    @Override
    public void put(Request request) {
        change(ledger -> new ErpIntake(ledger).put(request));
    }

    @Override
    public void reopen(String id) {
        change(ledger -> new ErpIntake(ledger)
                .patch(EffectiveRequest.shown(ledger.orders().get(id)).toBuilder()
                        .status(Request.Status.OPEN)
                        .build()));
    }

    @Override
    public void report(List<FieldEvent> events) {
        change(ledger -> new FieldIntake(ledger).add(events));
    }

    @Override
    public Made run(LocalDate from, LocalDate to, boolean publish) {
        return work(ledger -> PlanningTask.run(ledger, new DayRange(from, to), options, null), publish);
    }

    @Override
    public Made replan(Instant at, boolean displace, boolean publish) {
        return work(ledger -> PlanningTask.replan(ledger, at, options, displace), publish);
    }

    /** A run that has been accepted must not fail, so nothing that it throws is a refusal. */
    private Made work(Function<Ledger, PlanningTask> read, boolean publish) {
        PlanningTask task = read.apply(ledger(tables));
        Draft draft = task.search(planner, options, SearchListener.NONE);
        Ledger ledger = ledger(tables);
        PlanHeader stored = ledger.plans().add(null, draft);
        if (publish && task.isWorthPublishing()) {
            SelfPublishing.publishOrRetry(
                    ledger, stored, options, ledger.plans().revision(), 0);
        }
        return new Made(
                stored.id(), draft.days().from(), draft.days().to(), stored.id().equals(tables.currentId));
    }

    @Override
    public void publish(UUID planId) {
        change(ledger -> new Publisher(ledger).publish(planId));
    }

    @Override
    public List<Window.Dated> offers(Enquiry enquiry, LocalDate from, LocalDate to) {
        return transact(ledger -> {
            Bookings bookings = new Bookings(ledger, enquiry.id(), enquiry.record(), enquiry.at());
            DayRange days = new DayRange(from, to);
            OfferTerms terms = new OfferTerms(120, 120, 3, 0.9, enquiry.displace());
            return bookings.snapshotForOffers(days).stream()
                    .flatMap(snapshot -> Bookings.offers(planner, snapshot, bookings.request(), terms, days).stream())
                    .map(Offer::window)
                    .toList();
        });
    }

    @Override
    public List<String> book(Enquiry enquiry, Window.Dated window) {
        return transact(ledger -> {
            Bookings bookings = new Bookings(ledger, enquiry.id(), enquiry.record(), enquiry.at());
            Booking booking = new Booking(bookings.request(), window, null, 0.9, enquiry.displace());
            return bookings.book(planner, bookings.snapshotFor(window), booking)
                    .effect()
                    .displaced();
        });
    }

    @Override
    public void move(String id, String shiftId, boolean handOver, boolean force, Instant at) {
        change(ledger -> new Moves(ledger, new Move(id, shiftId, null), handOver, at).make(planner, force));
    }

    @Override
    public void promise(String id, Window.Dated window) {
        change(ledger -> new PromisesAndHolds(ledger, id).promise(window, null));
    }

    @Override
    public void releasePromise(String id) {
        change(ledger -> new PromisesAndHolds(ledger, id).releasePromise());
    }

    @Override
    public void hold(String id, String shiftId) {
        change(ledger -> new PromisesAndHolds(ledger, id).hold(shiftId));
    }

    @Override
    public void releaseHold(String id) {
        change(ledger -> new PromisesAndHolds(ledger, id).releaseHold());
    }

    @Override
    public boolean watch() {
        return transact(ledger -> {
            new AutoPromises(ledger).makeDue();
            Alerts.snapshot(ledger)
                    .ifPresentOrElse(
                            snapshot -> Alerts.announce(ledger, snapshot, snapshot.live(planner)),
                            () -> Alerts.announceWithoutPlan(ledger));
            return true;
        });
    }

    /** The live view must work at any time, so an exception here is a failure and not a refusal. */
    @Override
    public Plan live(Instant at) {
        Ledger ledger = ledger(tables);
        Viewpoint viewpoint = Viewpoint.reading(ledger, at);
        return SnapshotReader.following(ledger, viewpoint.scheduleDays(ledger), viewpoint, options)
                .live(planner);
    }

    @Override
    public Plan plan(UUID id) {
        return ledger(tables).plans().plan(id);
    }

    @Override
    public Snapshot snapshot(LocalDate from, LocalDate to) {
        Map<LocalDate, UUID> days = new TreeMap<>();
        tables.days.subMap(from, true, to, true).forEach((day, published) -> days.put(day, published.planId()));
        Map<String, Snapshot.Shown> requests = new HashMap<>();
        tables.orders.forEach((id, stored) -> requests.put(id, stored.shown()));
        return new Snapshot(
                Listing.of(PublishedSchedule.schedule(ledger(tables), new DayRange(from, to))),
                days,
                tables.currentId,
                requests,
                new HashSet<>(tables.events.values()),
                List.copyOf(tables.completions.values()),
                List.copyOf(tables.brokenPromises));
    }
}
