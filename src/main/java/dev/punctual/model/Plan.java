package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/**
 * The result of planning: who goes where, and how likely they are to be late.
 *
 * <p>The planner builds a plan at the end of a run, from the routes that a search found for a {@link Problem} or that a
 * caller asked to have evaluated. Each {@link Route} carries its times and risk figures, and each request that was left
 * out has a reason. A plan is immutable and can be read without its problem. {@link #assignments()} reduces it to the
 * order of visits, which can be evaluated again or used to start another search.
 *
 * @param routes one for each shift that has visits
 * @param violations the rules that an evaluated plan, or one made on the day, breaks; a solved plan has none
 * @param warnings input that was used but looks wrong or was repaired, and what limited the search
 */
@PublicApi
public record Plan(
        ZoneId timeZone,
        Summary summary,
        List<Route> routes,
        List<Unassigned> unassigned,
        List<Violation> violations,
        List<String> warnings) {
    public Plan {
        routes = List.copyOf(routes);
        unassigned = List.copyOf(unassigned);
        violations = List.copyOf(violations);
        warnings = List.copyOf(warnings);
    }

    public Plan plusWarnings(List<String> more) {
        return new Plan(
                timeZone,
                summary,
                routes,
                unassigned,
                violations,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Returns this plan with these as its unassigned requests, and their number in its summary. */
    public Plan withUnassigned(List<Unassigned> others) {
        return new Plan(timeZone, summary.withUnserved(others.size()), routes, others, violations, warnings);
    }

    public Plan withSummary(Summary other) {
        return new Plan(timeZone, other, routes, unassigned, violations, warnings);
    }

    /** Returns this plan with only one technician's routes. The summary stays that of the whole plan. */
    public Plan ofTechnician(String technicianId) {
        List<Route> own = routes.stream()
                .filter(route -> route.technicianId().equals(technicianId))
                .toList();
        return new Plan(timeZone, summary, own, List.of(), List.of(), warnings);
    }

    public List<Assignment> assignments() {
        return routes.stream()
                .map(route -> new Assignment(
                        route.shiftId(),
                        route.visits().stream().map(Visit::requestId).toList()))
                .toList();
    }
}
