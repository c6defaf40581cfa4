package dev.punctual.firm.actor;

import dev.punctual.distribution.Gamma;
import dev.punctual.firm.Job;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Step;
import dev.punctual.firm.Truth;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The firm's ERP. It hears of the field only now and then, and sends its whole list again whenever anything changes.
 */
public final class Erp {

    private final Office office;
    private final Truth truth;
    private final Dice dice;
    private final Map<String, Request> book = new LinkedHashMap<>();

    /** Some ERPs name the status of open orders, and some give none. */
    private final Request.Status open;

    private int numbered;

    public Erp(Office office) {
        this.office = office;
        truth = office.truth;
        dice = office.dice;
        open = dice.percent(60) ? Request.Status.OPEN : null;
    }

    public static int meanMinutes(Request request) {
        Gamma distribution = (Gamma) request.duration();
        return (int) Math.round(distribution.shape() * distribution.scaleMinutes());
    }

    /** A request for any time. */
    Request.Builder newRequest() {
        return Request.builder(
                        "r" + ++numbered,
                        Location.at(52.5 + dice.between(-20, 20) / 1000.0, 13.4 + dice.between(-30, 30) / 1000.0))
                .duration(new Gamma(8, 5 * dice.between(1, 4)))
                .priority(dice.between(1, 3))
                .skills(dice.percent(15) ? Map.of(Staff.GAS, 1) : Map.of());
    }

    private Window.Dated window(int leastDaysAhead) {
        LocalDate day = office.agenda.today().plusDays(dice.between(leastDaysAhead, 4));
        int hour = dice.percent(8) ? dice.between(22, 25) : dice.between(8, 12);
        return new Window.Dated(Staff.time(day, hour), Staff.time(day, hour + dice.between(2, 6)));
    }

    public void takeOrders(int count) {
        for (int i = 0; i < count; i++) {
            Request.Builder request = newRequest().status(open);
            int kind = dice.between(1, 10);
            if (kind <= 5) {
                request.windows(kind == 1 ? List.of(window(0), window(2)) : List.of(window(0)));
            } else if (kind == 6) {
                request.windows(List.of(new Window.Daily(LocalTime.of(9, 0), LocalTime.of(13, 0))));
            }
            if (dice.percent(8)) {
                request.pin(new Pin(dice.percent(50) ? "ann" : "bob", null));
            } else if (i > 0 && dice.percent(10)) {
                office.count("after link");
                request.after(Set.of("r" + (numbered - 1)));
            }
            Request made = request.build();
            book.put(made.id(), made);
        }
        send("new orders", false);
    }

    public void resend() {
        boolean complete = dice.percent(40);
        send(complete ? "complete list" : "stale list", complete);
    }

    /** Learns what was booked and finished, and forgets what it had closed. */
    public void catchUp() {
        book.values().removeIf(request -> !request.isToPlan() && dice.percent(50));
        for (Job job : truth.jobs.values()) {
            Request known = book.get(job.id);
            if (!job.listed && job.round().closedAs == null && dice.percent(60)) {
                book.put(job.id, job.record.toBuilder().status(open).build());
            } else if (known != null
                    && known.isToPlan()
                    && !job.isAvailable()
                    && job.worker == null
                    && dice.percent(60)) {
                change(known.toBuilder().status(job.round().finished ? Request.Status.DONE : Request.Status.CANCELLED));
            }
        }
        resend();
    }

    private Optional<Request> believedOpen() {
        return dice.oneOf(book.values().stream().filter(Request::isToPlan).toList());
    }

    private void change(Request.Builder edit) {
        Request changed = edit.build();
        book.put(changed.id(), changed);
    }

    /** Gives a request a new priority, or wider windows. */
    public void edit() {
        believedOpen().ifPresent(request -> {
            change(
                    dice.percent(50)
                            ? request.toBuilder().priority(dice.between(1, 4))
                            : request.toBuilder()
                                    .windows(request.windows().stream()
                                            .map(window -> window instanceof Window.Dated dated
                                                    ? new Window.Dated(
                                                            dated.earliestStart(),
                                                            dated.latestStart().plusSeconds(3600))
                                                    : window)
                                            .toList()));
            send("stale edit", false);
        });
    }

    public void postpone() {
        believedOpen().ifPresent(request -> {
            change(request.toBuilder().windows(List.of(window(1))));
            if (dice.percent(70)) {
                send("postponement", false);
                return;
            }
            // A single record is an instruction, so it is sent without a status.
            Request record = book.get(request.id()).toBuilder().status(null).build();
            office.tell(new Step("postponement by PUT").about(record.id()), step -> {
                office.driver.put(record);
                Job job = truth.job(record.id());
                noteRecord(job, record, step);
                job.hold = record.pin() == null ? null : job.hold;
            });
        });
    }

    public void cancel() {
        believedOpen().ifPresent(request -> {
            if (dice.percent(50)) {
                change(request.toBuilder().status(Request.Status.CANCELLED));
                send("cancellation", false);
            } else {
                book.remove(request.id());
                send("cancellation by omission", true);
            }
        });
    }

    /**
     * Opens a job again that was done or cancelled: by the list if the ERP itself had closed it, and otherwise by hand.
     */
    public void reopen() {
        dice.oneOf(truth.jobs(job -> book.containsKey(job.id)
                        && job.rounds.size() == 1
                        && job.worker == null
                        && !job.isOpen()
                        && job.status() != Request.Status.IN_PROGRESS))
                .ifPresent(job -> {
                    Request known = book.get(job.id);
                    if (known.status() == job.status()) {
                        change(known.toBuilder().status(Request.Status.OPEN));
                        job.reopen();
                        send("reopening by list", false);
                    } else if (known.isToPlan()) {
                        office.tell(new Step("reopening by hand").about(job.id), step -> {
                            office.driver.reopen(job.id);
                            job.reopen();
                        });
                    }
                });
    }

    private void send(String kind, boolean complete) {
        List<Request> list = List.copyOf(book.values());
        office.tell(new Step(kind), step -> {
            office.driver.importList(list, complete);
            for (Request request : list) {
                Job job = truth.jobs.computeIfAbsent(request.id(), id -> new Job(request));
                noteRecord(job, request, step);
                if (!request.isToPlan()) {
                    close(job, request.status());
                }
            }
            if (complete) {
                truth.jobs(job -> job.listed && job.isOpen() && !book.containsKey(job.id))
                        .forEach(job -> close(job, Request.Status.CANCELLED));
            }
        });
    }

    private static void close(Job job, Request.Status status) {
        job.round().closedAs = status;
        job.round().cancelled |= status == Request.Status.CANCELLED;
    }

    /**
     * New windows end a promise that they do not contain, and a hold on a day that they do not meet, unless the work
     * has begun.
     */
    private void noteRecord(Job job, Request record, Step step) {
        boolean retimed = !record.windows().equals(job.record.windows());
        job.record = record;
        job.listed = true;
        if (retimed && job.promise != null && !Truth.allows(job.terms(), job.promise.window())) {
            if (job.isOpen()) {
                step.withdrawn.put(job.id, job.promise.window());
            }
            job.promise = null;
        }
        if (retimed
                && job.hold != null
                && job.status() != Request.Status.IN_PROGRESS
                && !job.windows().isEmpty()) {
            LocalDate day = Staff.day(job.hold.shift().start());
            job.hold = job.windows().stream().anyMatch(window -> Truth.meets(window, day, day)) ? job.hold : null;
        }
    }
}
