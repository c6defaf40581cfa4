package dev.punctual.scheduling.day;

import dev.punctual.model.Plan;
import dev.punctual.schedule.dispatch.Alerts;
import dev.punctual.schedule.publish.AutoPromises;
import dev.punctual.scheduling.PlannerPool;
import dev.punctual.store.Ledgers;
import dev.punctual.store.territory.AlertChecks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;

/** Checks each territory's schedule regularly, to make the automatic promises that are due and to raise alerts. */
@ApplicationScoped
public class AlertWatcher {
    private static final Logger LOG = System.getLogger(AlertWatcher.class.getName());

    /**
     * How often a territory is checked when nothing in it has changed. Risk grows with time alone while a job overruns.
     */
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);

    @Inject
    AlertChecks alertChecks;

    @Inject
    Ledgers ledgers;

    @Inject
    PlannerPool planners;

    @Inject
    Clock clock;

    /** Checks every territory that is due. A failure in one territory is logged, and the others are still checked. */
    public void look() {
        for (String territoryId : alertChecks.takeDue(clock.instant(), BETWEEN_LOOKS)) {
            try {
                ledgers.change(territoryId, ledger -> new AutoPromises(ledger).makeDue());
                ledgers.read(territoryId, Alerts::snapshot)
                        .ifPresentOrElse(
                                snapshot -> {
                                    Plan live = planners.plan(snapshot::live);
                                    ledgers.change(territoryId, ledger -> Alerts.announce(ledger, snapshot, live));
                                },
                                () -> ledgers.change(territoryId, Alerts::announceWithoutPlan));
            } catch (RuntimeException failure) {
                // The exception's message may quote customer records, so only its class is logged.
                LOG.log(
                        Level.WARNING,
                        "The live risk of territory {0} is not known: {1}; GET its live plan for the cause",
                        territoryId,
                        failure.getClass().getSimpleName());
            }
        }
    }
}
