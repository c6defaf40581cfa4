package dev.punctual.planning.reference;

import static dev.punctual.planning.reference.Rulebook.minutes;

import dev.punctual.model.Assignment;
import dev.punctual.model.Break;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.planning.Planner;
import dev.punctual.travel.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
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
                    double duty = leastDuty(shift, visits);
                    return duty < IMPOSSIBLE && duty <= Objects.requireNonNullElse(shift.maxDutyMinutes(), IMPOSSIBLE)
                            ? rules.plainCost(shift, visits) + rules.options.dutyWeight() * duty
                            : IMPOSSIBLE;
                });
    }

    /** Tries leaving at every whole minute, if the day's length matters, and otherwise only whether the route fits. */
    private double leastDuty(Shift shift, List<Request> visits) {
        double start = minutes(shift.start());
        double least = earliestEnd(shift, visits, shift.from(), start, pauses(shift)) - start;
        boolean matters = shift.maxDutyMinutes() != null || rules.options.dutyWeight() > 0;
        for (double leaving = start + 1; matters && least < IMPOSSIBLE && leaving < minutes(shift.end()); leaving++) {
            least = Math.min(
                    least, earliestEnd(shift, visits, shift.from(), leaving, pausesLeft(shift, leaving)) - leaving);
        }
        return least;
    }

    /** The pauses that remain for someone who takes as many as they can before leaving. */
    private List<double[]> pausesLeft(Shift shift, double leaving) {
        return Permutations.of(pauses(shift))
                .map(order -> {
                    double free = minutes(shift.start());
                    int taken = 0;
                    for (; taken < order.size(); taken++) {
                        double[] pause = order.get(taken);
                        double end = Math.max(free, pause[0]) + pause[2];
                        if (free > pause[1] || end > leaving) {
                            break;
                        }
                        free = end;
                    }
                    return order.subList(taken, order.size());
                })
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** Returns the shift's pauses, each as its earliest start, latest start and minutes. */
    private List<double[]> pauses(Shift shift) {
        List<double[]> pauses = new ArrayList<>();
        for (Break rest : shift.breaks()) {
            Window.Dated window = ((Window.Daily) rest.window()).on(rules.day(shift), rules.problem.timeZone());
            pauses.add(new double[] {minutes(window.earliestStart()), minutes(window.latestStart()), rest.minutes()});
        }
        shift.absences()
                .forEach(away -> pauses.add(new double[] {
                    minutes(away.start()), minutes(away.start()), minutes(away.end()) - minutes(away.start())
                }));
        return pauses;
    }

    /** The earliest end of any order of driving, pausing and picking windows that is on time throughout. */
    private double earliestEnd(Shift shift, List<Request> visits, Location place, double time, List<double[]> pauses) {
        double end = withoutPause(shift, visits, place, time, pauses);
        for (double[] pause : pauses) {
            List<double[]> others =
                    pauses.stream().filter(other -> other != pause).toList();
            if (time <= pause[1]) {
                end = Math.min(end, earliestEnd(shift, visits, place, Math.max(time, pause[0]) + pause[2], others));
            }
        }
        return end;
    }

    private double withoutPause(Shift shift, List<Request> visits, Location place, double time, List<double[]> pauses) {
        if (visits.isEmpty()) {
            double end = time + rules.freeFlow(place, rules.destination(shift));
            return end <= minutes(shift.end()) && pauses.stream().allMatch(pause -> end <= pause[1]) ? end : IMPOSSIBLE;
        }
        Request next = visits.get(0);
        if (!place.equals(next.location())) {
            return earliestEnd(shift, visits, next.location(), time + rules.freeFlow(place, next.location()), pauses);
        }
        List<Window.Dated> windows = rules.windows(next, shift);
        DoubleStream starts = windows.isEmpty()
                ? DoubleStream.of(time)
                : windows.stream()
                        .filter(window -> time <= minutes(window.latestStart()))
                        .mapToDouble(window -> Math.max(time, minutes(window.earliestStart())));
        return starts.filter(start -> start <= minutes(shift.end()))
                .map(start -> earliestEnd(
                        shift,
                        visits.subList(1, visits.size()),
                        place,
                        start + rules.duration(next, shift).mean(),
                        pauses))
                .min()
                .orElse(IMPOSSIBLE);
    }
}
