package dev.punctual.scheduling.run;

import dev.punctual.model.Assignment;
import dev.punctual.model.Unassigned;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.publish.AutoPromises;
import dev.punctual.schedule.publish.PlanningTask;
import dev.punctual.schedule.publish.SelfPublishing;
import dev.punctual.scheduling.day.RosterKeeper;
import dev.punctual.store.Ledgers;
import dev.punctual.store.access.AuditTrail;
import dev.punctual.store.run.Run;
import dev.punctual.store.run.RunLeases;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The database work before and after a search: reading a {@link PlanningTask}, and storing and publishing its draft.
 */
@ApplicationScoped
class RunPlans {
    @Inject
    Ledgers ledgers;

    @Inject
    RunLeases leases;

    @Inject
    RosterKeeper rosterKeeper;

    @Inject
    AuditTrail audit;

    PlanningTask read(Run run) {
        Run.Order order = run.order();
        // A replan works on published days, whose shifts are there already.
        rosterKeeper.coverRun(run.territoryId(), order.replan() ? null : order.days());
        // Make due promises first. If they were made during the search, as just after midnight, they would outdate its
        // plan.
        ledgers.change(run.territoryId(), ledger -> new AutoPromises(ledger).makeDue());
        return ledgers.read(
                run.territoryId(),
                ledger -> order.replan()
                        ? PlanningTask.replan(ledger, order.at(), order.options(), order.displace())
                        : PlanningTask.run(ledger, order.days(), order.options(), warmStart(ledger, run)));
    }

    /**
     * The routes to start from: a checkpoint, or else the run's warm-start plan. Null stands for the published routes.
     * A nightly run starts from those, because its days may come from several plans.
     */
    private @Nullable List<Assignment> warmStart(Ledger ledger, Run run) {
        List<Assignment> reached = leases.checkpoint(run);
        UUID planId = run.order().warmStartPlanId();
        if (!reached.isEmpty() || planId == null) {
            return reached;
        }
        try {
            return run.trigger() == Run.Trigger.NIGHTLY
                    ? null
                    : ledger.plans().plan(planId).assignments();
        } catch (MissingException deletedSince) {
            return null;
        }
    }

    /**
     * Stores the plan, publishes it if that was asked, and ends the run, in one transaction. The result is empty if
     * this attempt no longer holds the run.
     */
    Optional<Run> store(Run run, PlanningTask task, Draft draft, long iterations) {
        Run.Order order = run.order();
        List<String> displaced = draft.plan().unassigned().stream()
                .filter(left -> left.displacedBy() != null)
                .map(Unassigned::requestId)
                .toList();
        return leases.complete(
                run,
                iterations,
                lease -> ledgers.write(run.territoryId(), ledger -> {
                    PlanHeader stored = ledger.plans().add(run.id(), draft);
                    Optional<SelfPublishing.Retry> retry =
                            order.publish() && !lease.cancelRequested() && task.isWorthPublishing()
                                    ? SelfPublishing.publishOrRetry(
                                            ledger, stored, order.options(), lease.queuedIn(), lease.retries())
                                    : Optional.empty();
                    PlanHeader plan = ledger.plans().header(stored.id());
                    if (plan.publishedAt() != null) {
                        audit.record("run " + run.id(), run.territoryId(), "publish plan " + plan.id(), null);
                    }
                    return new RunLeases.Result(
                            plan,
                            displaced,
                            retry.map(again -> order.with(again.options(), again.warmStartPlanId()))
                                    .orElse(null));
                }));
    }
}
