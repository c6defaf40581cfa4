package dev.punctual.planning.report;

import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Unassigned.Reason;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.moments.MomentEvaluator;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Qualifications;
import dev.punctual.search.route.LayoutJudge;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.search.route.RouteLayout;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.RoadMatrix;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Explains why a request is unassigned. It tries the request alone on each shift, and reports the obstacle on the shift
 * that comes nearest to serving it.
 */
final class UnassignedReasons {
    /** The obstacles in the order in which a request meets them. The last means that the request would fit alone. */
    private static final List<Reason> HURDLES =
            List.of(Reason.UNREACHABLE, Reason.WINDOW, Reason.CAPACITY, Reason.TOO_RISKY, Reason.DISPLACED);

    private final IndexedProblem problem;
    private final int[] shiftOf;
    private final Map<String, FarPlace> farPlaces;
    private final boolean anyProtected;
    private final LayoutJudge judge;
    private final RouteCosting costing;
    private final MomentEvaluator means = new MomentEvaluator(1);
    private final Lateness lateness = new Lateness();
    /** One shift from each group of shifts that are alike, since the others would give the same answer. */
    private final Collection<IndexedShift> shifts;

    /**
     * Prepares to explain the unassigned requests of one plan.
     *
     * @param shiftOf the index of each request's shift, or -1 if it is unassigned
     * @param farPlaces the places that are too far for every shift, by the ids of their requests
     */
    UnassignedReasons(IndexedProblem problem, int[] shiftOf, Map<String, FarPlace> farPlaces) {
        this.problem = problem;
        this.shiftOf = shiftOf;
        this.farPlaces = farPlaces;
        anyProtected =
                problem.source().requests().stream().anyMatch(problem.prior().claims()::protect);
        judge = new LayoutJudge(problem);
        costing = new RouteCosting(problem, problem.newEvaluator(Evaluators.SWEEP), false);
        Map<Integer, IndexedShift> byKind = new TreeMap<>();
        for (int shift = 0; shift < problem.shiftCount(); shift++) {
            if (!problem.prior().closed().contains(problem.shift(shift).source().id())) {
                byKind.putIfAbsent(problem.shift(shift).kind(), problem.shift(shift));
            }
        }
        shifts = byKind.values();
    }

    Unassigned explain(IndexedRequest request, boolean tried) {
        String id = request.source().id();
        if (shifts.stream().allMatch(shift -> request.distribution(shift) == null)) {
            return withoutTechnician(request.source());
        }
        Coordinates point = request.source().location().coordinates();
        String fault = problem.source().travel().source() instanceof RoadMatrix roads && point != null
                ? roads.fault(point)
                : null;
        if (fault != null) {
            return new Unassigned(id, Reason.UNREACHABLE, "Its location " + fault + ".");
        }
        // A visit that already had a place may keep it even if it breaks limits, so other work must have pushed it out.
        boolean hadPlace = problem.prior().firm()
                && request.priorPlace().shift() >= 0
                && request.distribution(problem.shift(request.priorPlace().shift())) != null;
        Reason reason = hadPlace ? Reason.DISPLACED : alone(request);
        if (reason == Reason.UNREACHABLE && tried && new Detours(problem).reach(request, shifts)) {
            return new Unassigned(
                    id,
                    Reason.DISPLACED,
                    "No route leads straight there and on to a shift's end, and no room was found for it together"
                            + " with the requests that lie on the way.");
        }
        FarPlace far = farPlaces.get(id);
        if (reason == Reason.WINDOW && far != null) {
            return new Unassigned(id, Reason.UNREACHABLE, "Its location " + far.fault() + ".");
        }
        if (reason != Reason.DISPLACED) {
            return new Unassigned(id, reason, sentence(reason));
        }
        for (int predecessor : request.predecessors()) {
            if (shiftOf[predecessor] < 0) {
                return new Unassigned(
                        id,
                        Reason.PREDECESSOR,
                        "The request must come after request '"
                                + problem.request(predecessor).source().id() + "', which is not served.");
            }
        }
        if (!tried) {
            return new Unassigned(
                    id, Reason.NOT_PLANNED, "The request could be served alone, but no place has been sought for it.");
        }
        if (hadPlace && request.predecessors().length == 0) {
            boolean linked = problem.source().requests().stream()
                    .anyMatch(other -> !other.after().isEmpty());
            return new Unassigned(
                    id,
                    reason,
                    "The request gave way to promised or pinned work"
                            + (linked ? ", or to work that another planned visit must follow" : "")
                            + ", and no other room was found for it.");
        }
        return request.predecessors().length > 0
                ? new Unassigned(
                        id,
                        Reason.PREDECESSOR,
                        "No room was found for it after '"
                                + String.join("', '", request.source().after()) + "'.")
                : new Unassigned(
                        id,
                        reason,
                        "The request could be served alone, but no room was" + " found beside " + rivals() + ".");
    }

    /** Describes, for a reason's text, the work that an unassigned request is not allowed to push out. */
    private String rivals() {
        if (problem.prior().firm()) {
            return "the visits that were already planned, which a replan keeps";
        }
        return (anyProtected ? "promised or pinned visits, and " : "") + "work of at least the same total priority";
    }

    private Unassigned withoutTechnician(Request request) {
        if (shifts.isEmpty()) {
            return new Unassigned(
                    request.id(),
                    Reason.WINDOW,
                    problem.prior().closed().isEmpty()
                            ? "There is no shift to plan."
                            : "The only technicians on shift were reported out.");
        }
        Qualifications qualifications = problem.qualifications();
        if (shifts.stream()
                .anyMatch(shift ->
                        qualifications.missingSkill(request, shift.source().technicianId()) == null)) {
            return new Unassigned(
                    request.id(),
                    Reason.TECHNICIAN,
                    "Everyone on shift who has the skills is ruled out by the request's pin, its required or"
                            + " excluded technicians, or by having no duration for it.");
        }
        String skills = qualifications.neededSkills(request).entrySet().stream()
                .map(skill -> "'" + skill.getKey() + "' at level " + skill.getValue())
                .collect(Collectors.joining(" and "));
        return new Unassigned(
                request.id(), Reason.SKILL, "Nobody on shift has " + skills + "." + otherSpelling(request));
    }

    private String otherSpelling(Request request) {
        Set<String> needed = problem.qualifications().neededSkills(request).keySet();
        return problem.source().technicians().stream()
                .flatMap(technician -> technician.skills().keySet().stream())
                .filter(held -> !needed.contains(held) && needed.stream().anyMatch(held::equalsIgnoreCase))
                .findFirst()
                .map(held -> " Someone has '" + held + "', which counts as another skill.")
                .orElse("");
    }

    private Reason alone(IndexedRequest request) {
        int furthest = -1;
        for (IndexedShift shift : shifts) {
            if (problem.mayServe(shift, request)) {
                furthest = Math.max(furthest, HURDLES.indexOf(alone(request, shift)));
            }
            if (furthest == HURDLES.size() - 1) {
                break;
            }
        }
        return furthest < 0 ? Reason.WINDOW : HURDLES.get(furthest);
    }

    private Reason alone(IndexedRequest request, IndexedShift shift) {
        int[] visits =
                shift.committed() < 0 ? new int[] {request.index()} : new int[] {shift.committed(), request.index()};
        if (costing.cost(shift, visits, RouteCosting.INFEASIBLE) != RouteCosting.INFEASIBLE) {
            return Reason.DISPLACED;
        }
        RouteLayout layout = judge.best(shift, visits);
        if (!layout.itinerary().isConnected()) {
            return Reason.UNREACHABLE;
        }
        means.tardiness(layout.itinerary(), lateness);
        boolean noLateness = problem.objective().maxFailureProbability() < 1;
        for (int stop = 0; stop < layout.itinerary().size(); stop++) {
            if (lateness.minutes(stop) > 0 && (noLateness || layout.limit(stop) < 1)) {
                return Reason.WINDOW;
            }
        }
        // Nothing is late when everything takes its mean time, so the estimate can only fail on a load or a cap.
        return costing.estimate(shift, visits, RouteCosting.INFEASIBLE) == RouteCosting.INFEASIBLE
                ? Reason.CAPACITY
                : Reason.TOO_RISKY;
    }

    private static String sentence(Reason reason) {
        return switch (reason) {
            case UNREACHABLE -> "No route leads to the request's location and on to the end of any suitable shift.";
            case WINDOW ->
                "No suitable shift can reach one of its windows and still end on time, even with no other work.";
            case CAPACITY ->
                "Even alone, the request exceeds the capacity, or a cap on visits, driving or duty, of every"
                        + " suitable shift.";
            default ->
                "The request fits alone if everything takes its mean time, but the chance of lateness is"
                        + " above the limit.";
        };
    }
}
