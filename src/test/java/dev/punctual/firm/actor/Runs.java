package dev.punctual.firm.actor;

import dev.punctual.firm.Driver;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Refusal;
import dev.punctual.firm.Step;
import dev.punctual.firm.rule.Rule;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/** The firm's runs, replans and drafts, and its looks at the live view. */
public final class Runs {

    private final Office office;
    private final Agenda agenda;
    private final Dice dice;

    public Runs(Office office) {
        this.office = office;
        agenda = office.agenda;
        dice = office.dice;
    }

    /** Starts a run for a few days from the given one. */
    public void run(String kind, LocalDate from) {
        run(kind, from, from.plusDays(dice.between(0, 2)), true);
    }

    public void midday() {
        run("midday run", agenda.today().plusDays(dice.percent(70) ? 0 : 1));
    }

    public void draft() {
        LocalDate from = agenda.today().plusDays(dice.between(0, 2));
        run("run as a draft", from, from.plusDays(dice.between(0, 1)), false);
    }

    private void run(String kind, LocalDate from, LocalDate to, boolean publish) {
        office.ask(new Step(kind), step -> keep(step, office.driver.run(from, to, publish), false, publish));
    }

    public void replan() {
        Instant at = viewpoint();
        boolean displace = dice.percent(30);
        boolean publish = at != null || dice.percent(75);
        String kind = at != null
                ? (at.isAfter(agenda.now()) ? "replan from the future" : "replan from the past")
                : !publish ? "replan as a draft" : displace ? "replan that may displace" : "replan";
        office.ask(
                new Step(kind).from(at),
                step -> keep(step, office.driver.replan(at, displace, publish), true, publish));
    }

    /** A value for {@code at}: usually none, and otherwise up to a day before or after now. */
    Instant viewpoint() {
        if (dice.percent(75)) {
            return null;
        }
        Duration away = dice.percent(75) ? dice.minutes(10, 240) : dice.minutes(240, 1500);
        return dice.percent(50) ? agenda.now().plus(away) : agenda.now().minus(away);
    }

    private void keep(Step step, Driver.Made made, boolean replan, boolean publish) {
        Step.Draft draft = new Step.Draft(
                made,
                replan,
                Listing.of(office.driver.plan(made.id())),
                step.now,
                step.before,
                office.truth.outagesHeard.size());
        step.made = draft;
        if (!publish) {
            agenda.after(dice.percent(50) ? dice.minutes(0, 14) : dice.minutes(15, 300), () -> publish(draft));
        } else if (!made.published() && !draft.listing().stops().isEmpty()) {
            // Nothing has happened since the plan was read, so ask for the cause.
            try {
                office.driver.publish(made.id());
            } catch (Refusal refusal) {
                throw new Rule.Broken("invariant 6: a plan is refused at once: " + refusal.getMessage());
            }
            throw new Rule.Broken("invariant 6: a plan that is true was not published");
        }
    }

    private void publish(Step.Draft draft) {
        office.ask(new Step("late publishing"), step -> {
            step.offered = draft;
            office.driver.publish(draft.made().id());
        });
    }

    public void lookAtLiveView() {
        Instant at = viewpoint();
        office.ask(new Step("live view").from(at).asking(), step -> step.live = Listing.of(office.driver.live(at)));
    }

    public void watch() {
        office.tell(new Step("alerts"), step -> step.watched = office.driver.watch());
    }
}
