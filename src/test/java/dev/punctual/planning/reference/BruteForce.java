package dev.punctual.planning.reference;

import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.planning.Planner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Tries every plan of a tiny problem. */
public final class BruteForce {
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /** The figures by which plans are ranked, in order of importance. */
    public record Score(int pinnedLost, int requiredLost, int optionalLost, double cost) {
        public static final Comparator<Score> ORDER = Comparator.comparingInt(Score::pinnedLost)
                .thenComparingInt(Score::requiredLost)
                .thenComparingInt(Score::optionalLost)
                .thenComparingDouble(Score::cost);

        public static Score of(List<Request> lost, double cost) {
            return new Score(
                    (int) lost.stream().filter(request -> request.pin() != null).count(),
                    lost.stream()
                            .filter(request -> !request.optional())
                            .mapToInt(Request::priority)
                            .sum(),
                    lost.stream()
                            .filter(Request::optional)
                            .mapToInt(Request::priority)
                            .sum(),
                    cost);
        }
    }

    private final Rulebook rules;
    private final boolean random;
    private final Map<List<String>, Double> costs = new HashMap<>();
    private final Map<Shift, List<Request>> routes = new LinkedHashMap<>();
    private final List<Request> lost = new ArrayList<>();
    private Score best;

    /** With random durations, a route's cost is what evaluating it reports; without, it is worked out here. */
    public BruteForce(Problem problem, boolean random) {
        rules = new Rulebook(problem);
        this.random = random;
        problem.shifts().forEach(shift -> routes.put(shift, new ArrayList<>()));
    }

    public Score best() {
        place(0);
        return best;
    }

    private void place(int index) {
        if (index == rules.problem.requests().size()) {
            Score score = Score.of(
                    lost,
                    routes.entrySet().stream()
                            .mapToDouble(route -> cost(route.getKey(), route.getValue()))
                            .sum());
            if (score.cost < IMPOSSIBLE
                    && (best == null || Score.ORDER.compare(score, best) < 0)
                    && rules.keepsPrecedence(routes)) {
                best = score;
            }
            return;
        }
        Request request = rules.problem.requests().get(index);
        for (List<Request> visits : routes.values()) {
            for (int position = 0; position <= visits.size(); position++) {
                visits.add(position, request);
                place(index + 1);
                visits.remove(position);
            }
        }
        lost.add(request);
        place(index + 1);
        lost.remove(lost.size() - 1);
    }

    private double cost(Shift shift, List<Request> visits) {
        List<String> key = Stream.concat(Stream.of(shift.id()), visits.stream().map(Request::id))
                .toList();
        return visits.isEmpty()
                ? 0
                : costs.computeIfAbsent(key, unused -> {
                    if (!rules.allows(shift, visits)
                            || rules.driving(shift, visits)
                                    > Objects.requireNonNullElse(shift.maxTravelMinutes(), 1e9)) {
                        return IMPOSSIBLE;
                    }
                    if (random) {
                        Plan plan = new Planner()
                                .evaluate(
                                        rules.problem, List.of(new Assignment(shift.id(), key.subList(1, key.size()))));
                        return plan.violations().isEmpty()
                                ? plan.summary().cost().total()
                                : IMPOSSIBLE;
                    }
                    double duty = new Timetables(rules, shift).leastDuty(visits);
                    return duty < IMPOSSIBLE
                            ? rules.plainCost(shift, visits) + rules.options.dutyWeight() * duty
                            : IMPOSSIBLE;
                });
    }
}
