package dev.punctual.firm.actor;

import dev.punctual.firm.Job;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Shift;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A technician, who follows the published route and takes as long as the work really takes. */
public final class Worker {

    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(10);
    private static final Duration DRIVE = Duration.ofMinutes(8);

    public final String id;

    private final Office office;
    private final Agenda agenda;
    private final Dice dice;
    private final EventChannel post;
    private final List<FieldEvent> outages = new ArrayList<>();
    private final Set<String> triedThisShift = new HashSet<>();
    private Shift shift;

    /** With no signal, reports arrive only after the shift. */
    private Instant silentUntil = Instant.MIN;

    private Job job;
    private Instant workingSince;

    /** Counts changes of mind. What was intended before the last one does not happen. */
    private int intention;

    public Worker(String id, Office office, EventChannel post) {
        this.id = id;
        this.office = office;
        this.post = post;
        agenda = office.agenda;
        dice = office.dice;
    }

    public void begin(Shift next) {
        shift = next;
        triedThisShift.clear();
        silentUntil = dice.percent(8) ? shift.end().plus(dice.minutes(10, 240)) : Instant.MIN;
        if (job != null) {
            workingSince = agenda.now();
            then(dice.minutes(20, 60), this::finish);
        } else {
            then(Duration.ZERO, this::lookForWork);
        }
    }

    private void then(Duration wait, Runnable action) {
        int mine = ++intention;
        agenda.after(wait, () -> {
            if (mine == intention) {
                action.run();
            }
        });
    }

    private Optional<Stop> nextStop() {
        return office.shown().schedule().stops().values().stream()
                .filter(stop -> stop.shiftId().equals(shift.id())
                        && !triedThisShift.contains(stop.id())
                        && office.truth.job(stop.id()).isAvailable())
                .findFirst();
    }

    private boolean isOut() {
        return outages.stream()
                .anyMatch(out ->
                        Truth.covers(out, shift, agenda.now(), agenda.now().plusSeconds(1))
                                || (out.until() == null && Truth.covers(out, shift, shift.start(), agenda.now())));
    }

    private void lookForWork() {
        if (!agenda.now().isBefore(shift.end())) {
            return;
        }
        Stop stop = nextStop().orElse(null);
        Instant opens = stop == null || stop.window() == null
                ? Instant.MIN
                : stop.window().earliestStart();
        if (stop == null || isOut() || opens.isAfter(agenda.now().plus(DRIVE))) {
            then(BETWEEN_LOOKS, this::lookForWork);
            return;
        }
        Job next = office.truth.job(stop.id());
        if (dice.percent(35)) {
            report(FieldEvent.Type.ON_THE_WAY, next);
        }
        then(DRIVE.plus(dice.minutes(0, 10)), () -> arrive(next));
    }

    private void arrive(Job next) {
        Stop stop = office.shown().stop(next.id);
        if (stop == null || !stop.shiftId().equals(shift.id()) || !next.isAvailable() || isOut()) {
            lookForWork();
            return;
        }
        job = next;
        job.worker = id;
        triedThisShift.add(job.id);
        workingSince = agenda.now();
        boolean resumes = !job.round().worked.isZero();
        if (!resumes && dice.percent(6)) {
            if (dice.percent(50)) {
                report(FieldEvent.Type.STARTED, job);
            }
            then(dice.minutes(3, 10), () -> giveUp(FieldEvent.Reason.NO_ACCESS));
            return;
        }
        report(resumes ? FieldEvent.Type.RESUMED : FieldEvent.Type.STARTED, job);
        int mean = Erp.meanMinutes(job.record) / (resumes ? 2 : 1);
        boolean overruns = dice.percent(10);
        if (overruns) {
            office.count("overrun");
        }
        work(overruns ? dice.minutes(2 * mean, 3 * mean) : dice.minutes(mean * 2 / 3, mean * 4 / 3));
    }

    private void work(Duration needed) {
        Duration untilEnd = Duration.between(agenda.now(), shift.end());
        Duration half = Duration.ofSeconds(needed.toSeconds() / 2);
        if (needed.compareTo(untilEnd.plusMinutes(20)) > 0) {
            then(untilEnd.isNegative() ? Duration.ofMinutes(5) : untilEnd, this::stopForTheNight);
        } else if (dice.percent(4)) {
            then(half, () -> giveUp(FieldEvent.Reason.NEEDS_PARTS));
        } else if (dice.percent(3)) {
            office.count("handover in the field");
            then(half, () -> leave(FieldEvent.Type.HANDED_OVER));
        } else if (dice.percent(8)) {
            then(half, () -> pauseForLunch(half));
        } else {
            then(needed, this::finish);
        }
    }

    private void pauseForLunch(Duration left) {
        office.count("lunch pause");
        stopWorking();
        report(FieldEvent.Type.PAUSED, job);
        then(dice.minutes(20, 45), () -> {
            workingSince = agenda.now();
            report(FieldEvent.Type.RESUMED, job);
            then(left, this::finish);
        });
    }

    /** Some technicians go home at the end of the shift without a report, and carry on in the morning. */
    private void stopForTheNight() {
        Shift next =
                office.truth.staff.of(id, Staff.day(shift.start()).plusDays(1)).orElse(null);
        boolean backTomorrow =
                next != null && outages.stream().noneMatch(out -> Truth.covers(out, next, next.start(), next.end()));
        if (backTomorrow
                && agenda.now().isBefore(shift.end().plusSeconds(10))
                && workingSince.isBefore(shift.end())
                && dice.percent(25)) {
            office.count("night without a pause");
            stopWorking();
        } else {
            office.count("overnight pause");
            leave(FieldEvent.Type.PAUSED);
        }
    }

    private void finish() {
        job.round().finished = true;
        if (!Staff.day(shift.start()).equals(Staff.day(shift.end()))) {
            office.count("job on a night shift");
        }
        leave(FieldEvent.Type.FINISHED);
    }

    private void giveUp(FieldEvent.Reason reason) {
        office.count("not completed");
        Job given = job;
        post.send(FieldEvent.notCompleted(agenda.now(), job.id, id, reason), silentUntil);
        letGo();
        given.round().worked = Duration.ZERO;
    }

    private void leave(FieldEvent.Type report) {
        if (report == FieldEvent.Type.FINISHED && job.isReturnVisit()) {
            office.count("return visit");
        }
        report(report, job);
        letGo();
    }

    /** Leaves the job in hand, and turns to the next. */
    void letGo() {
        stopWorking();
        job.worker = null;
        job = null;
        then(Duration.ofMinutes(2), this::lookForWork);
    }

    private void stopWorking() {
        if (workingSince != null) {
            job.round().worked = job.round().worked.plus(Duration.between(workingSince, agenda.now()));
            workingSince = null;
        }
    }

    private void report(FieldEvent.Type type, Job about) {
        post.send(FieldEvent.of(type, agenda.now(), about.id, id), silentUntil);
    }

    /** The job that the technician is working on just now, if any. */
    Optional<Job> atWork() {
        return Optional.ofNullable(workingSince == null ? null : job);
    }

    /** Drops out as soon as no job is in hand. The office may hear of it much later. */
    public void dropOut(FieldEvent.Type type, Duration length, Duration untilHeard) {
        if (job != null) {
            agenda.after(BETWEEN_LOOKS, () -> dropOut(type, length, untilHeard));
            return;
        }
        Instant now = agenda.now();
        FieldEvent out = new FieldEvent(type, now, null, id, length == null ? null : now.plus(length));
        outages.add(out);
        office.count(type == FieldEvent.Type.TECHNICIAN_LEFT ? "technician leaves" : "sick call");
        post.send(out, now.plus(untilHeard));
    }
}
