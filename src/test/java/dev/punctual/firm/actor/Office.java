package dev.punctual.firm.actor;

import dev.punctual.firm.Driver;
import dev.punctual.firm.Refusal;
import dev.punctual.firm.Snapshot;
import dev.punctual.firm.Step;
import dev.punctual.firm.Truth;
import dev.punctual.firm.rule.Checker;
import dev.punctual.firm.rule.Rule;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Makes each call of the product a step that is counted and checked. */
public final class Office {

    private static final int DAYS_BACK = 2;
    private static final int DAYS_AHEAD = 14;

    /** With {@code -Dfirm.trace=ID}, each step is printed with what it leaves of that request or shift. */
    private static final String TRACED = System.getProperty("firm.trace");

    final Driver driver;
    public final Truth truth;
    final Agenda agenda;
    final Dice dice;
    public final Map<String, Integer> counts = new TreeMap<>();

    private final long seed;
    private final Checker checker;
    private Snapshot shown;
    private Instant shownAt;
    private int steps;

    public Office(long seed, Driver driver, Truth truth, Agenda agenda, Dice dice) {
        this.seed = seed;
        this.driver = driver;
        this.truth = truth;
        this.agenda = agenda;
        this.dice = dice;
        checker = new Checker(truth, driver::plan);
    }

    /** What the product showed after the last step. */
    Snapshot shown() {
        return shown;
    }

    void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    /** A call that may be refused. Time passing is a step before it, so that the call's own effect can be told. */
    void ask(Step step, Consumer<Step> call) {
        if (!agenda.now().equals(shownAt)) {
            tell(new Step("time passes"), unused -> {});
        }
        take(step, call, true);
    }

    /** A call that must be accepted. The call also brings the truth up to date. */
    void tell(Step step, Consumer<Step> call) {
        take(step, call, false);
    }

    private void take(Step step, Consumer<Step> call, boolean mayBeRefused) {
        steps++;
        step.now = agenda.now();
        try {
            driver.setClock(step.now);
            step.before = shown != null ? shown : look();
            try {
                call.accept(step);
            } catch (Refusal refusal) {
                if (!mayBeRefused) {
                    throw refusal;
                }
                step.refusal = refusal;
            }
            shown = step.after = look();
            shownAt = step.now;
            trace(step);
            checker.check(step);
        } catch (RuntimeException failure) {
            String fault = failure instanceof Rule.Broken ? failure.getMessage() : "unexpected " + failure;
            throw new AssertionError(
                    "seed " + seed + ", step " + steps + " at " + step.now + " (" + step + "): " + fault, failure);
        }
        count(step.kind + (step.refusal == null ? "" : ", refused"));
        countEffects(step);
    }

    /** Counts the effects that the product brought about by itself. */
    private void countEffects(Step step) {
        if (step.after.brokenPromises().size() > step.before.brokenPromises().size()) {
            count("broken promise");
        }
        if (step.hasPublished()
                && truth.jobs.values().stream()
                        .anyMatch(job -> step.after.requests().get(job.id).automatic()
                                && job.promise != null
                                && job.promise.at().equals(step.now))) {
            count("automatic promise");
        }
        if (step.made != null
                && step.made.listing().plan().warnings().stream().anyMatch(warning -> warning.contains("gives way"))) {
            count("hold gives way");
        }
    }

    private Snapshot look() {
        return driver.snapshot(
                agenda.today().minusDays(DAYS_BACK), agenda.today().plusDays(DAYS_AHEAD));
    }

    private void trace(Step step) {
        if (TRACED != null) {
            System.out.println(steps + " " + step.now + " " + step + " => "
                    + shown.requests().get(TRACED) + " " + shown.stop(TRACED) + " "
                    + shown.schedule().unassigned().get(TRACED) + " "
                    + shown.schedule().stops().values().stream()
                            .filter(stop -> stop.shiftId().equals(TRACED))
                            .map(stop -> stop.id() + " " + stop.start() + " " + stop.state())
                            .toList());
        }
    }
}
