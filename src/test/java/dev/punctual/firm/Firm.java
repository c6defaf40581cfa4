package dev.punctual.firm;

import dev.punctual.firm.actor.Agenda;
import dev.punctual.firm.actor.Dice;
import dev.punctual.firm.actor.Dispatcher;
import dev.punctual.firm.actor.Erp;
import dev.punctual.firm.actor.EventChannel;
import dev.punctual.firm.actor.Office;
import dev.punctual.firm.actor.Runs;
import dev.punctual.firm.actor.Worker;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A simulated firm that uses the product for some days. The same seed gives the same days. */
public final class Firm {

    /** A Monday, thirteen days before the clocks go forward. */
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 3, 15);

    private static final int DAYS_ROSTERED_AHEAD = 10;

    private final Dice dice;
    private final Agenda agenda = new Agenda(Staff.time(FIRST_DAY, 0));
    private final Office office;
    private final EventChannel post;
    private final Erp erp;
    private final Runs runs;
    private final Dispatcher desk;
    private final List<Worker> workers;
    private final int ordersPerDay;

    private Firm(Driver driver, long seed, int days) {
        dice = new Dice(seed);
        Staff staff = Staff.hire(FIRST_DAY, days + DAYS_ROSTERED_AHEAD);
        boolean autoPromise = seed % 3 == 0;
        driver.setClock(agenda.now());
        driver.open(
                staff,
                Options.builder()
                        .iterations(15L)
                        .threads(1)
                        .seed(seed)
                        .dutyWeight(seed % 4 == 2 ? 0.02 : 0)
                        .build(),
                autoPromise ? Integer.valueOf(dice.between(0, 1)) : null);
        office = new Office(seed, driver, new Truth(staff, autoPromise), agenda, dice);
        post = new EventChannel(office);
        erp = new Erp(office);
        runs = new Runs(office);
        desk = new Dispatcher(office, erp, runs);
        workers = staff.technicians().stream()
                .map(one -> new Worker(one.id(), office, post))
                .toList();
        ordersPerDay = dice.between(4, 7);
    }

    /**
     * Plays the days, and says how often each kind of thing happened. Every third seed promises automatically, and every fourth puts a price on duty.
     *
     * @throws AssertionError with the seed, the step and the invariant, as soon as one is broken
     */
    public static Map<String, Integer> play(Driver driver, long seed, int days) {
        Firm firm = new Firm(driver, seed, days);
        firm.erp.takeOrders(2 * firm.ordersPerDay);
        firm.runs.run("nightly run", FIRST_DAY);
        int leavingDay = firm.dice.between(20, 40);
        for (int n = 0; n < days; n++) {
            firm.playDay(FIRST_DAY.plusDays(n), n == leavingDay);
        }
        return firm.office.counts;
    }

    private void playDay(LocalDate day, boolean somebodyLeaves) {
        for (Worker worker : workers) {
            office.truth
                    .staff
                    .of(worker.id, day)
                    .ifPresent(shift -> agenda.at(shift.start(), () -> worker.begin(shift)));
            sometime(day, 7, 6, 14, () -> fallSick(worker));
        }
        if (somebodyLeaves) {
            sometime(day, 100, 6, 18, () -> anyWorker().dropOut(FieldEvent.Type.TECHNICIAN_LEFT, null, Duration.ZERO));
        }
        planErp(day);
        planRuns(day);
        planDesk(day);
        agenda.runUntil(Staff.time(day, 24));
    }

    private void planErp(LocalDate day) {
        sometime(day, 100, 9, 19, () -> erp.takeOrders(dice.between(ordersPerDay - 2, ordersPerDay + 2)));
        sometime(day, 70, 18, 20, erp::catchUp);
        sometime(day, 100, 7, 17, erp::resend);
        sometime(day, 50, 7, 17, erp::edit);
        sometime(day, 60, 7, 17, erp::postpone);
        sometime(day, 30, 7, 17, erp::cancel);
        sometime(day, 35, 7, 17, erp::reopen);
    }

    private void planRuns(LocalDate day) {
        if (dice.percent(15)) {
            sometime(day.plusDays(1), 100, 8, 11, () -> runs.run("caught-up run", day.plusDays(1)));
        } else {
            sometime(day, 100, 21, 26, () -> runs.run("nightly run", day.plusDays(1)));
        }
        sometime(day, 25, 10, 15, runs::midday);
        sometime(day, 40, 6, 19, runs::draft);
        sometime(day, 70, 7, 13, runs::replan);
        sometime(day, 50, 11, 27, runs::replan);
        sometime(day, 50, 6, 27, runs::lookAtLiveView);
        sometime(day, 100, 10, 24, runs::watch);
    }

    private void planDesk(LocalDate day) {
        sometime(day, 70, 7, 18, desk::bookNew);
        sometime(day, 40, 8, 14, desk::bookUrgent);
        sometime(day, 60, 7, 18, desk::bookStored);
        sometime(day, 90, 7, 18, desk::move);
        sometime(day, 40, 9, 15, () -> desk.handOver(anyWorker()));
        sometime(day, 60, 7, 18, desk::promise);
        sometime(day, 40, 7, 18, desk::releasePromise);
        sometime(day, 50, 7, 18, desk::hold);
        sometime(day, 20, 7, 18, desk::releaseHold);
        sometime(day, 20, 7, 18, () -> desk.cancel(post));
    }

    /**
     * Makes a technician fall sick for the rest of the day, a few hours or a few days. The dispatcher usually replans
     * on hearing of it.
     */
    private void fallSick(Worker worker) {
        Duration length = dice.percent(60) ? null : dice.percent(50) ? dice.minutes(60, 180) : dice.minutes(1440, 3000);
        Duration untilHeard = dice.percent(60) ? Duration.ZERO : dice.minutes(60, 240);
        worker.dropOut(FieldEvent.Type.TECHNICIAN_OUT, length, untilHeard);
        if (dice.percent(70)) {
            agenda.after(untilHeard.plus(dice.minutes(5, 30)), runs::replan);
        }
    }

    private Worker anyWorker() {
        return dice.oneOf(workers).orElseThrow();
    }

    private void sometime(LocalDate day, int percent, int fromHour, int toHour, Runnable action) {
        if (dice.percent(percent)) {
            agenda.at(Staff.time(day, fromHour).plus(dice.minutes(0, 60 * (toHour - fromHour))), action);
        }
    }
}
