package dev.punctual.scheduling;

import dev.punctual.model.Plan;
import dev.punctual.schedule.desk.Alerts;
import dev.punctual.schedule.publish.AutoPromises;
import dev.punctual.store.Ledgers;
import dev.punctual.store.Watches;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;

/** Looks at each territory's schedule now and then, to make the promises that are due and to raise alerts. */
@ApplicationScoped
class Lookout {
    private static final Logger LOG = System.getLogger(Lookout.class.getName());

    /** Risk grows with time alone while a job runs on. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);

    @Inject
    Watches watches;

    @Inject
    Ledgers ledgers;

    @Inject
    Planners planners;

    @Inject
    Clock clock;

    /** One territory's fault must not silence the others. */
    void look() {
        for (String territoryId : watches.takeDue(clock.instant(), BETWEEN_LOOKS)) {
            try {
                ledgers.change(territoryId, ledger -> new AutoPromises(ledger).makeDue());
                ledgers.read(territoryId, Alerts::outlook)
                        .ifPresentOrElse(
                                outlook -> {
                                    Plan live = planners.plan(outlook::live);
                                    ledgers.change(territoryId, ledger -> Alerts.announce(ledger, outlook, live));
                                },
                                () -> ledgers.change(territoryId, Alerts::announceWithoutPlan));
            } catch (RuntimeException failure) {
                // The message may quote records, so the log gets only its kind.
                LOG.log(
                        Level.WARNING,
                        "The live risk of territory {0} is not known: {1}; GET its live plan for the cause",
                        territoryId,
                        failure.getClass().getSimpleName());
            }
        }
    }
}
