package dev.punctual.bench.method;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Scenario;
import dev.punctual.model.Summary;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables 1, 4 and 5 of Avraham and Raviv. */
public final class ScenarioBenchmarks {
    private static final int INSTANCES = 20;
    private static final double MOST_SECONDS = 120;

    private ScenarioBenchmarks() {}

    public static void optima() {
        PastDays days = new PastDays();
        IntStream.range(100, 110).forEach(seed -> exact(days.instance(12, seed)));
        Markdown.header(
                "Customers", "Proven", "Median, s", "Mean, s", "Slowest, s", "ALNS in 2 s: mean gap", "Worst gap");
        for (int customers : new int[] {12, 24}) {
            Runs runs = new Runs();
            for (int seed = 0; seed < INSTANCES; seed++) {
                Problem problem = days.instance(customers, seed);
                Problem training = problem.withScenarios(problem.scenarios().subList(0, PastDays.TRAINING))
                        .withOptions(Options.builder().heldOut(0).build());
                TimedRun exact = exact(training);
                runs.add(exact, TimedRun.of(training, Options.builder().seconds(2.0)));
            }
            runs.print(customers);
        }
    }

    private static TimedRun exact(Problem problem) {
        return TimedRun.of(problem, Options.builder().method("exact").threads(1).seconds(MOST_SECONDS));
    }

    public static void simplerModels() {
        PastDays days = new PastDays();
        double[][] gaps = new double[2][3];
        for (int seed = 0; seed < INSTANCES; seed++) {
            Problem problem = days.instance(24, seed);
            List<Scenario> training = problem.scenarios().subList(0, PastDays.TRAINING);
            List<Scenario> timeless =
                    training.stream().map(ScenarioBenchmarks::timeless).toList();
            List<List<Scenario>> models = List.of(timeless, List.of(mean(training)), List.of(mean(timeless)));
            Summary full = judged(problem, training);
            for (int model = 0; model < models.size(); model++) {
                Summary simpler = judged(problem, models.get(model));
                gaps[0][model] += (simpler.cost().total() / full.cost().total() - 1) / INSTANCES;
                gaps[1][model] += (simpler.heldOut().cost() / full.heldOut().cost() - 1) / INSTANCES;
            }
        }
        Markdown.header("Days", "No time of day", "One mean day", "Neither");
        for (int set = 0; set < 2; set++) {
            Markdown.row(
                    set == 0 ? "Training" : "Held out",
                    Markdown.percent(gaps[set][0]),
                    Markdown.percent(gaps[set][1]),
                    Markdown.percent(gaps[set][2]));
        }
    }

    /** Plans a route for the simplified days of {@code model}, and evaluates it on the real days. */
    private static Summary judged(Problem problem, List<Scenario> model) {
        Plan plan = TimedRun.of(
                        problem.withScenarios(model),
                        Options.builder().heldOut(0).seconds(1.0))
                .plan();
        return TimedRun.planner().evaluate(problem, plan.assignments()).summary();
    }

    private static Scenario timeless(Scenario day) {
        List<Scenario.Leg> legs = day.legs().stream()
                .map(leg -> new Scenario.Leg(
                        leg.from(),
                        leg.to(),
                        Map.of(
                                LocalTime.NOON,
                                leg.drives().values().stream()
                                        .collect(Collectors.averagingDouble(minutes -> minutes)))))
                .toList();
        return new Scenario(day.id(), Map.of(), legs, day.durations(), 1);
    }

    private static Scenario mean(List<Scenario> days) {
        List<Scenario.Leg> first = days.get(0).legs();
        List<Scenario.Leg> legs = IntStream.range(0, first.size())
                .mapToObj(leg -> new Scenario.Leg(
                        first.get(leg).from(),
                        first.get(leg).to(),
                        mean(days, day -> day.legs().get(leg).drives())))
                .toList();
        return new Scenario("mean", Map.of(), legs, mean(days, Scenario::durations), 1);
    }

    private static <K> Map<K, Double> mean(List<Scenario> days, Function<Scenario, Map<K, Double>> values) {
        return days.stream()
                .flatMap(day -> values.apply(day).entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
    }

    private static final class Runs {
        private final List<Double> seconds = new ArrayList<>();
        private final DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        private int proven;

        void add(TimedRun exact, TimedRun alns) {
            seconds.add(exact.seconds());
            gaps.accept(alns.plan().summary().cost().total()
                            / exact.plan().summary().cost().total()
                    - 1);
            proven += exact.plan().summary().bound().optimal() ? 1 : 0;
        }

        void print(int customers) {
            Collections.sort(seconds);
            Markdown.row(
                    customers,
                    proven + " of " + seconds.size(),
                    Markdown.figure((seconds.get(seconds.size() / 2) + seconds.get((seconds.size() - 1) / 2)) / 2),
                    Markdown.figure(seconds.stream().collect(Collectors.averagingDouble(time -> time))),
                    Markdown.figure(seconds.get(seconds.size() - 1)),
                    Markdown.percent(gaps.getAverage()),
                    Markdown.percent(gaps.getMax()));
        }
    }
}
