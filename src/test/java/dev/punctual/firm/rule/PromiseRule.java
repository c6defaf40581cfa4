package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Snapshot;
import dev.punctual.firm.Staff;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.firm.actor.Erp;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A promise comes before any priority and survives resends. One that cannot be kept is announced. */
final class PromiseRule extends Rule {

    /** The visits that are presumed to have gone to plan, which a late report of setting out does not change. */
    private final Set<String> unreported = new HashSet<>();

    PromiseRule(Truth truth) {
        super("invariant 3", truth);
    }

    @Override
    void check(Step step) {
        List<Unassigned> messages = step.after.brokenPromises();
        messages.subList(step.before.brokenPromises().size(), messages.size())
                .forEach(message -> readMessage(message, step));
        step.withdrawn.forEach(
                (id, window) -> require(truth.job(id).announced, "a promise was withdrawn without a word", id, window));
        for (Job job : truth.jobs(Job::isOpen)) {
            checkShown(job, step);
            if (job.promise != null) {
                checkKeptOrAnnounced(job, step);
                if (step.made != null && step.made.listing().unassigned().containsKey(job.id)) {
                    checkCameFirst(job, step);
                }
            }
        }
        step.displaced.forEach(id -> require(truth.job(id).promise == null, "a promised visit was displaced", id));
    }

    private void readMessage(Unassigned message, Step step) {
        Job job = truth.job(message.requestId());
        Window.Dated told = step.withdrawn.getOrDefault(
                job.id, step.before.requests().get(job.id).promise());
        require(
                told != null && told.equals(message.window()),
                "a message has a window that was not promised",
                message,
                told);
        require(
                step.withdrawn.containsKey(job.id)
                        || told.latestStart().isBefore(step.now)
                        || !isToCome(step.after.stop(job.id), step.now),
                "a promise that has its visit is announced as broken",
                message);
        job.announced = true;
    }

    /** The firm passes an automatic promise on to its customer. */
    private void checkShown(Job job, Step step) {
        Snapshot.Shown shown = step.after.requests().get(job.id);
        if (job.promise == null && shown.automatic() && truth.autoPromise) {
            Stop stop = step.after.stop(job.id);
            require(
                    stop != null && Truth.contains(shown.promise(), new Window.Dated(stop.start(), stop.start())),
                    "an automatic promise is not for the visit",
                    shown,
                    stop,
                    job.id);
            job.tell(shown.promise(), step.now);
        }
        require(
                Objects.equals(shown.promise(), job.promise == null ? null : job.promise.window()),
                "the promise is not what the customer was told",
                job.id,
                shown,
                job.promise);
    }

    private void checkKeptOrAnnounced(Job job, Step step) {
        Window.Dated window = job.promise.window();
        Stop stop = step.after.stop(job.id);
        boolean closed = window.latestStart().isBefore(step.now);
        if (isToCome(stop, step.now)) {
            require(
                    !stop.start().isBefore(window.earliestStart())
                            && (window.equals(stop.window()) || !stop.start().isAfter(window.latestStart())),
                    "a visit does not aim at its promise",
                    stop,
                    window);
            require(
                    job.announced || closed || truth.staff.of(stop).meets(window),
                    "a visit is on a shift that cannot keep its promise",
                    stop,
                    window);
            job.announced &= closed || step.before.stop(job.id) != null;
        }
        Step.Draft plan = step.published();
        if (stop == null
                && plan != null
                && plan.listing().unassigned().containsKey(job.id)
                && window.latestStart().isBefore(Staff.time(plan.made().to(), 24))) {
            require(job.announced, "a plan left a promise out without a word", job.id, window);
        }
        if (stop != null && stop.state() == Visit.State.UNREPORTED) {
            unreported.add(job.id);
        } else if (stop == null || stop.isPlanned()) {
            unreported.remove(job.id);
        }
        boolean presumed = stop != null && (unreported.contains(job.id) || !truth.hasReported(truth.staff.of(stop)));
        if (step.watched && closed && !presumed && window.latestStart().isAfter(step.now.minus(Duration.ofHours(12)))) {
            require(job.announced, "a promised window closed without a start or a word", job.id, window, stop);
        }
    }

    private void checkCameFirst(Job job, Step step) {
        Unassigned left = step.made.listing().unassigned().get(job.id);
        Window.Dated window = job.promise.window();
        require(window.equals(left.window()), "a promise is left out without its window", left);
        Stop had = step.before.stop(job.id);
        boolean stood = isToCome(had, step.now)
                && !truth.isOut(truth.staff.of(had))
                && had.start().isAfter(step.now)
                && job.record.after().isEmpty();

        require(
                !stood || isAgainstRecord(had) || makesRoomForAnotherPromise(step),
                "a promised visit lost its place",
                had,
                left);
        if (job.record.after().isEmpty() && job.record.pin() == null && job.hold == null) {
            step.made
                    .listing()
                    .plan()
                    .routes()
                    .forEach(route -> require(
                            !couldServe(route, job, step),
                            "a route serves other work in place of a promise",
                            left,
                            Stop.all(route)));
        }
    }

    /** Whether the plan gives a place to a request that had none, and that a promised visit must come after. */
    private boolean makesRoomForAnotherPromise(Step step) {
        Map<String, Stop> stops = step.made.listing().stops();
        return stops.keySet().stream()
                .map(truth::job)
                .filter(job -> job.promise != null && job.isOpen())
                .flatMap(job -> job.record.after().stream())
                .anyMatch(id -> stops.containsKey(id)
                        && stops.get(id).state() != Visit.State.FINISHED
                        && !isToCome(step.before.stop(id), step.now));
    }

    /**
     * Whether the route has only work that may give way, with a visit at least as long early in the promised window.
     */
    private boolean couldServe(Route route, Job job, Step step) {
        Window.Dated window = job.promise.window();
        List<Stop> ahead = Stop.all(route).stream().filter(Stop::isPlanned).toList();
        return !step.made.replan()
                && route.start().isAfter(step.now)
                && truth.staff.isSkilled(route.technicianId(), job.record)
                && ahead.stream()
                        .map(stop -> truth.job(stop.id()))
                        .allMatch(other -> other.isOpen()
                                && other.promise == null
                                && other.hold == null
                                && other.record.pin() == null)
                && ahead.stream()
                        .anyMatch(stop -> !stop.start().isBefore(window.earliestStart())
                                && stop.start().plus(Duration.ofMinutes(45)).isBefore(window.latestStart())
                                && Erp.meanMinutes(truth.job(stop.id()).record) > Erp.meanMinutes(job.record));
    }
}
