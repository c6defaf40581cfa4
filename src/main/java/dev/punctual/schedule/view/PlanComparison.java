package dev.punctual.schedule.view;

import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.planning.PlanChanges;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PublishedDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Two plans, and what changed from the first to the second. */
public record PlanComparison(UUID since, Plan before, Plan after, PlanChanges changes) {
    /**
     * Compares a plan with an earlier one.
     *
     * @param since the earlier plan. If null, it is the plan that this one started from or replaced; for a draft, it is
     *     the plan that is published for the first of its days, or else the current plan
     */
    public static PlanComparison of(Ledger ledger, PlanHeader plan, @Nullable UUID since) {
        Plan after = ledger.plans().plan(plan.id());
        if (since != null) {
            Plan before = ledger.plans().plan(since);
            return new PlanComparison(since, before, after, PlanChanges.between(before, after));
        }
        UUID earlier = plan.basePlanId() != null
                ? plan.basePlanId()
                : plan.publishedAt() != null ? plan.previousPlanId() : holderOfItsDays(ledger, plan);
        Plan before = earlier == null
                ? RouteAssembly.plan(after.timeZone(), List.of(), List.of())
                : ledger.plans().plan(earlier);
        return new PlanComparison(
                earlier == null ? plan.id() : earlier,
                before,
                after,
                PlanChanges.between(onItsDays(ledger, before, earlier, plan, after), after));
    }

    private static UUID holderOfItsDays(Ledger ledger, PlanHeader draft) {
        return ledger.plans().days(draft.days()).values().stream()
                .map(PublishedDay::planId)
                .findFirst()
                .orElseGet(() -> Viewpoint.currentPlan(ledger).id());
    }

    /**
     * The earlier plan, restricted to the new plan's days. Visits on other days stay in the schedule, so they must not
     * be listed as removed.
     */
    private static Plan onItsDays(Ledger ledger, Plan before, @Nullable UUID earlier, PlanHeader plan, Plan after) {
        Set<String> served = RouteAssembly.requestIds(after.routes());
        List<Route> routes = new ArrayList<>();
        before.routes()
                .forEach(route -> RouteAssembly.mapped(
                                route,
                                visit -> plan.days().contain(ledger.dayOf(route.start()))
                                                || served.contains(visit.requestId())
                                        ? visit
                                        : null)
                        .ifPresent(routes::add));
        // A replan, booking or move may cover days that its base lacked. Visits that it only copied there are no
        // change.
        if (earlier != null && plan.basePlanId() != null) {
            DayRange had = ledger.plans().header(earlier).days();
            Set<String> placedAnew =
                    ledger.plans().inputs(plan.id()).of(DraftInputs.REQUESTS).keySet();
            Set<String> known = RouteAssembly.requestIds(routes);
            after.routes().stream()
                    .filter(route -> !had.contain(ledger.dayOf(route.start())))
                    .forEach(route -> RouteAssembly.mapped(
                                    route,
                                    visit -> placedAnew.contains(visit.requestId()) || known.contains(visit.requestId())
                                            ? null
                                            : visit)
                            .ifPresent(routes::add));
        }
        return RouteAssembly.plan(before.timeZone(), routes, List.of());
    }
}
