package dev.punctual.planning.report;

import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Violation;
import dev.punctual.risk.RouteFigures;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.Qualifications;
import dev.punctual.search.route.AssignmentRules;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.search.route.RouteLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the rules that one route breaks, in words for a dispatcher. */
final class RouteViolations {
    /** The reported figures carry about this much rounding, which must not break a limit of 0. */
    private static final double PROBABILITY_TOLERANCE = 1e-9;

    private final IndexedProblem problem;
    private final IndexedShift shift;
    private final RouteLayout layout;
    private final List<Violation> violations = new ArrayList<>();

    /** The route to be checked must already be laid out in {@code layout}. */
    RouteViolations(IndexedProblem problem, IndexedShift shift, RouteLayout layout) {
        this.problem = problem;
        this.shift = shift;
        this.layout = layout;
    }

    List<Violation> find(int[] visits, RouteFigures figures) {
        for (int request : visits) {
            checkTechnician(problem.request(request).source());
        }
        checkConnected();
        checkCaps(visits);
        for (int stop = 0; stop < figures.stops().size(); stop++) {
            checkLateness(stop, figures.stops().get(stop).lateProbability());
        }
        double limit = problem.objective().maxFailureProbability();
        if (figures.failureProbability() > limit + PROBABILITY_TOLERANCE) {
            add(
                    Violation.Rule.FAILURE_PROBABILITY,
                    null,
                    "Something on the route is late " + overLimit(figures.failureProbability(), limit));
        }
        return violations;
    }

    private void checkTechnician(Request request) {
        String technician = shift.source().technicianId();
        Map.Entry<String, Integer> missing = problem.qualifications().missingSkill(request, technician);
        if (missing != null) {
            add(
                    Violation.Rule.SKILL,
                    request.id(),
                    "Technician '%s' lacks skill '%s' at level %d."
                            .formatted(technician, missing.getKey(), missing.getValue()));
        }
        Qualifications.Exclusion exclusion = problem.qualifications().exclusion(request, technician);
        if (exclusion != null) {
            String detail = switch (exclusion) {
                case PINNED_TO_ANOTHER -> "The request is pinned to someone other than '%s'.";
                case EXCLUDED -> "The request excludes technician '%s'.";
                case NOT_REQUIRED -> "Technician '%s' is not among the required ones.";
                case NO_DURATION -> "The request has no duration for technician '%s'; the figures use a colleague's.";
            };
            add(
                    exclusion == Qualifications.Exclusion.PINNED_TO_ANOTHER
                            ? Violation.Rule.PIN
                            : Violation.Rule.TECHNICIAN,
                    request.id(),
                    detail.replace("%s", technician));
        }
    }

    private void checkConnected() {
        if (!layout.itinerary().isConnected()) {
            int stop = layout.itinerary().firstGap();
            while (layout.kind(stop) != RouteLayout.Kind.VISIT && layout.kind(stop) != RouteLayout.Kind.END) {
                stop++;
            }
            boolean home = layout.kind(stop) == RouteLayout.Kind.END;
            add(
                    Violation.Rule.UNREACHABLE,
                    home ? null : problem.request(layout.subject(stop)).source().id(),
                    "No route leads " + (home ? "to the shift's end" : "here")
                            + " from the stop before; the figures leave that drive out.");
        }
    }

    private void checkCaps(int[] visits) {
        checkCap(Violation.Rule.MAX_VISITS, visits.length, shift.maxVisits(), "visits");
        checkCap(Violation.Rule.MAX_TRAVEL, layout.travelMinutes(), shift.maxTravel(), "minutes of driving");
        checkCap(Violation.Rule.MAX_DUTY, layout.dutyMinutes(), shift.maxDuty(), "minutes of duty");
        for (int kind = 0; kind < shift.capacity().length; kind++) {
            checkCap(
                    Violation.Rule.CAPACITY,
                    AssignmentRules.load(problem, visits, kind),
                    shift.capacity()[kind],
                    "of load '" + problem.loadKinds().get(kind) + "'");
        }
    }

    private void checkCap(Violation.Rule rule, double amount, double cap, String unit) {
        if (amount > cap + RouteCosting.TOLERANCE) {
            String has = FigureText.number(amount) + " " + unit;
            add(
                    rule,
                    null,
                    shift.underWay()
                            ? "The rest of the route has " + has + "; the shift has " + FigureText.number(cap)
                                    + " left."
                            : "The route has " + has + "; the shift allows " + FigureText.number(cap) + ".");
        }
    }

    private void checkLateness(int stop, double probability) {
        boolean tooLate = probability > layout.limit(stop) + PROBABILITY_TOLERANCE;
        String figures = tooLate ? overLimit(probability, layout.limit(stop)) : "";
        RouteLayout.Kind kind = layout.kind(stop);
        if (kind == RouteLayout.Kind.VISIT) {
            IndexedRequest request = problem.request(layout.subject(stop));
            Pin pin = request.source().pin();
            boolean pinnedTime = pin != null && pin.start() != null;
            if (!problem.inReach(shift, request, request.windows().spanFor(shift))) {
                add(
                        pinnedTime ? Violation.Rule.PIN : Violation.Rule.WINDOW,
                        request.source().id(),
                        request.priorPlace().shift() == shift.index()
                                ? "The visit is overdue."
                                : pinnedTime
                                        ? "The pinned start is not in this shift."
                                        : "No window falls in this shift.");
            } else if (tooLate) {
                add(
                        pinnedTime ? Violation.Rule.PIN : Violation.Rule.LATE_PROBABILITY,
                        request.source().id(),
                        "The visit starts late " + figures);
            }
        } else if (tooLate && kind == RouteLayout.Kind.END) {
            boolean beforeAbsence = layout.itinerary().closes(stop) < shift.end();
            add(
                    beforeAbsence ? Violation.Rule.ABSENCE : Violation.Rule.OVERTIME_PROBABILITY,
                    null,
                    "The route ends late " + figures);
        } else if (tooLate && kind == RouteLayout.Kind.BREAK) {
            add(Violation.Rule.BREAK, null, "A break starts late " + figures);
        } else if (tooLate) {
            add(Violation.Rule.ABSENCE, null, "Work runs into an absence " + figures);
        }
    }

    private static String overLimit(double probability, double limit) {
        return "with probability %s; the limit is %s."
                .formatted(FigureText.number(probability), FigureText.number(limit));
    }

    private void add(Violation.Rule rule, @Nullable String requestId, String detail) {
        violations.add(new Violation(rule, shift.source().id(), requestId, detail));
    }
}
