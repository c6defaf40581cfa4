package dev.punctual.firm.actor;

import dev.punctual.firm.Driver;
import dev.punctual.firm.Job;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The dispatcher, who books, moves, promises and holds single visits. */
public final class Dispatcher {

    private final Office office;
    private final Truth truth;
    private final Driver driver;
    private final Agenda agenda;
    private final Dice dice;
    private final Erp erp;
    private final Runs runs;

    public Dispatcher(Office office, Erp erp, Runs runs) {
        this.office = office;
        this.erp = erp;
        this.runs = runs;
        truth = office.truth;
        driver = office.driver;
        agenda = office.agenda;
        dice = office.dice;
    }

    /** Picks a job, usually an open one. Now and then the dispatcher picks the wrong one. */
    private Optional<Job> pick() {
        return dice.oneOf(truth.jobs(dice.percent(92) ? Job::isOpen : job -> true));
    }

    private Optional<Shift> pickShift() {
        return dice.oneOf(truth.staff.on(agenda.today().plusDays(dice.percent(50) ? 0 : dice.between(1, 3))));
    }

    public void bookNew() {
        Request record = erp.newRequest().build();
        int ahead = dice.percent(30) ? dice.between(4, 8) : dice.between(0, 2);
        enquire("booking", new Driver.Enquiry(record.id(), record, false, runs.viewpoint()), ahead, 1);
    }

    public void bookUrgent() {
        Request record = erp.newRequest().priority(5).build();
        enquire("urgent booking", new Driver.Enquiry(record.id(), record, true, null), 0, 0);
    }

    public void bookStored() {
        pick().ifPresent(job -> enquire(
                job.promise == null ? "booking of a stored request" : "rebooking",
                new Driver.Enquiry(job.id, null, false, runs.viewpoint()),
                dice.between(0, 1),
                4));
    }

    /** Asks for offers and books one. The customer takes a while to choose, so the offer may go stale. */
    private void enquire(String kind, Driver.Enquiry enquiry, int daysAhead, int moreDays) {
        LocalDate from = agenda.today().plusDays(daysAhead);
        office.ask(new Step("offers").about(enquiry.id()).from(enquiry.at()).asking(), step -> {
            List<Window.Dated> offers = driver.offers(enquiry, from, from.plusDays(moreDays));
            dice.oneOf(enquiry.displace() ? offers.stream().limit(1).toList() : offers)
                    .ifPresent(window -> agenda.after(dice.minutes(0, 5), () -> book(kind, enquiry, window)));
        });
    }

    private void book(String kind, Driver.Enquiry enquiry, Window.Dated window) {
        office.ask(new Step(kind).about(enquiry.id()).from(enquiry.at()), step -> {
            step.displaced = driver.book(enquiry, window);
            Job job = truth.jobs.computeIfAbsent(enquiry.id(), id -> new Job(enquiry.record()));
            job.tell(window, step.now);
            job.hold = null;
            step.displaced.forEach(id -> office.count("visit displaced"));
            if (!step.before.days().containsKey(Staff.day(window.earliestStart()))) {
                office.count("booking on a day not yet planned");
            }
        });
    }

    public void move() {
        boolean force = dice.percent(40);
        Instant at = runs.viewpoint();
        pick().ifPresent(job -> pickShift()
                .ifPresent(shift -> office.ask(new Step("move").about(job.id).from(at), step -> {
                    driver.move(job.id, shift.id(), false, force, at);
                    if (job.isOpen() && job.promise != null && !shift.meets(job.promise.window())) {
                        step.withdrawn.put(job.id, job.promise.window());
                        job.promise = null;
                    }
                    job.hold = new Job.Held(shift, step.now);
                })));
    }

    /** Takes a running job from this technician, and gives the rest to another. */
    public void handOver(Worker worker) {
        worker.atWork()
                .filter(job -> job.isRunning() && job.round().isAllHeard())
                .ifPresent(job -> pickShift()
                        .filter(shift -> !shift.technicianId().equals(worker.id))
                        .ifPresent(shift -> office.ask(new Step("handover by a move").about(job.id), step -> {
                            driver.move(job.id, shift.id(), true, true, null);
                            FieldEvent report = FieldEvent.of(FieldEvent.Type.HANDED_OVER, step.now, job.id, worker.id);
                            job.round().sent.add(report);
                            truth.hear(report);
                            job.hold = new Job.Held(shift, step.now);
                            worker.letGo();
                        })));
    }

    public void promise() {
        pick().ifPresent(job -> {
            Window.Dated window = windowToPromise(job);
            office.ask(new Step("promise").about(job.id), step -> {
                driver.promise(job.id, window);
                job.tell(window, step.now);
                if (job.hold != null) {
                    LocalDate day = Staff.day(job.hold.shift().start());
                    job.hold = Truth.meets(window, day, day) ? job.hold : null;
                }
            });
        });
    }

    /** A window to promise: around the job's visit, or its own window, or any morning. */
    private Window.Dated windowToPromise(Job job) {
        Stop stop = office.shown().stop(job.id);
        if (stop != null && dice.percent(60)) {
            return stop.window() != null
                    ? stop.window()
                    : new Window.Dated(
                            stop.start().minusSeconds(1800), stop.start().plusSeconds(5400));
        }
        LocalDate day = agenda.today().plusDays(dice.between(0, 4));
        return dice.oneOf(job.windows()).orElse(new Window.Dated(Staff.time(day, 9), Staff.time(day, 12)));
    }

    public void releasePromise() {
        dice.oneOf(truth.jobs(job -> job.isOpen() && job.promise != null))
                .ifPresent(job -> office.ask(new Step("promise released").about(job.id), step -> {
                    driver.releasePromise(job.id);
                    job.promise = null;
                }));
    }

    public void hold() {
        pick().ifPresent(job -> {
            Stop stop = office.shown().stop(job.id);
            Optional<Shift> chosen = stop != null && dice.percent(50) ? Optional.of(truth.staff.of(stop)) : pickShift();
            chosen.ifPresent(shift -> office.ask(new Step("hold").about(job.id), step -> {
                driver.hold(job.id, shift.id());
                job.hold = new Job.Held(shift, step.now);
            }));
        });
    }

    public void releaseHold() {
        dice.oneOf(truth.jobs(job -> job.isOpen() && job.hold != null))
                .ifPresent(job -> office.ask(new Step("hold released").about(job.id), step -> {
                    driver.releaseHold(job.id);
                    job.hold = null;
                }));
    }

    /** A customer rings to cancel. The ERP does not know yet. */
    public void cancel(EventChannel post) {
        pick().filter(Job::isAvailable).ifPresent(job -> {
            FieldEvent event = FieldEvent.of(FieldEvent.Type.CANCELLED, agenda.now(), job.id, null);
            job.round().cancelled = true;
            job.round().sent.add(event);
            office.count("cancellation by event");
            post.deliver(new ArrayList<>(List.of(event)));
        });
    }
}
