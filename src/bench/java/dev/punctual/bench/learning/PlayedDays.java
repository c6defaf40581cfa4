package dev.punctual.bench.learning;

import dev.punctual.bench.support.Markdown;
import dev.punctual.distribution.PhaseType;
import dev.punctual.format.generator.Generator;
import dev.punctual.format.generator.Recipe;
import dev.punctual.launcher.Field;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.PlanChanges;
import dev.punctual.planning.Planner;
import dev.punctual.search.SearchListener;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generated day of 60 requests and 15 technicians, played again and again with random durations. */
public final class PlayedDays {
    private static final LocalDate DATE = LocalDate.of(2027, 1, 11);
    private static final int DAYS = 200;
    private static final int CONDITIONAL_DAYS = 100_000;

    private final Planner planner = new Planner();
    private final Problem problem = Generator.generate(new Recipe(
            60,
            15,
            1,
            Recipe.Variance.HIGH,
            Recipe.Windows.HARD,
            Recipe.Area.MIXED,
            Recipe.Shapes.MODERATE,
            true,
            DATE,
            1));
    private final Plan morning = planner.solve(
            problem.withOptions(Options.builder().iterations(300_000L).build()));

    private PlayedDays() {}

    private Instant at(int hour) {
        return DATE.atTime(hour, 0).atZone(problem.timeZone()).toInstant();
    }

    /** Draws one day's durations. They depend only on the type of job, so they are the same whoever does the work. */
    private ToDoubleFunction<Visit> durations(int day) {
        RandomGenerator random = new SplittableRandom(day);
        Map<String, Double> minutes = new HashMap<>();
        visits(morning)
                .forEach(visit ->
                        minutes.put(visit.requestId(), distribution(visit).sample(random)));
        return visit -> minutes.get(visit.requestId());
    }

    private static PhaseType distribution(Visit visit) {
        return visit.duration().distribution().toPhaseType();
    }

    private static Stream<Visit> visits(Plan plan) {
        return plan.routes().stream().flatMap(route -> route.visits().stream());
    }

    public static void liveRisk() {
        PlayedDays days = new PlayedDays();
        DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        DoubleSummaryStatistics moves = new DoubleSummaryStatistics();
        for (int day = 0; day < 20; day++) {
            Instant now = days.at(9 + day % 4);
            Plan live = days.planner
                    .dispatch(days.problem, days.morning, Field.play(days.morning, now, days.durations(day)), now)
                    .live();
            Map<String, Double> planned =
                    visits(days.morning).collect(Collectors.toMap(Visit::requestId, Visit::lateProbability));
            for (Route route : live.routes()) {
                List<Visit> ahead = route.visits().stream()
                        .dropWhile(visit -> visit.state() == Visit.State.FINISHED)
                        .toList();
                if (ahead.size() > 1 && ahead.get(0).state() == Visit.State.STARTED) {
                    double[] late = simulate(ahead, now, new SplittableRandom(day));
                    for (int i = 1; i < late.length; i++) {
                        differences.accept(Math.abs(late[i] - ahead.get(i).lateProbability()));
                        moves.accept(Math.abs(late[i] - planned.get(ahead.get(i).requestId())));
                    }
                }
            }
        }
        Markdown.header("Late probability of", "Visits", "Mean difference", "Largest difference");
        Markdown.row(
                "The live plan",
                differences.getCount(),
                Markdown.fixed(differences.getAverage(), 4),
                Markdown.fixed(differences.getMax(), 4));
        Markdown.row(
                "The morning plan",
                moves.getCount(),
                Markdown.fixed(moves.getAverage(), 4),
                Markdown.fixed(moves.getMax(), 4));
    }

    /**
     * Estimates each visit's late probability by simulation. The running job's duration is redrawn until it lasts past
     * now. Times are in minutes from that job's start.
     */
    private static double[] simulate(List<Visit> ahead, Instant now, RandomGenerator random) {
        ToDoubleFunction<Instant> minutes =
                time -> Duration.between(ahead.get(0).start().p50(), time).toMillis() / 60_000.0;
        PhaseType[] distributions = ahead.stream().map(PlayedDays::distribution).toArray(PhaseType[]::new);
        double[] late = new double[ahead.size()];
        for (int day = 0; day < CONDITIONAL_DAYS; day++) {
            double time = DoubleStream.generate(() -> distributions[0].sample(random))
                    .filter(drawn -> drawn > minutes.applyAsDouble(now))
                    .findFirst()
                    .orElseThrow();
            for (int i = 1; i < late.length; i++) {
                Window.Dated window = ahead.get(i).window();
                time = Math.max(time + ahead.get(i).travelMinutes(), minutes.applyAsDouble(window.earliestStart()));
                late[i] += time > minutes.applyAsDouble(window.latestStart()) ? 1.0 / CONDITIONAL_DAYS : 0;
                time += distributions[i].sample(random);
            }
        }
        return late;
    }

    public static void replanning() {
        PlayedDays days = new PlayedDays();
        Markdown.header(
                "Each day", "Late visits", "Minutes late", "Overtime, min", "Driving, min", "Visits reassigned");
        days.play("Keep the morning plan", 10, new int[0]);
        days.play("Replan at 10:00, 12:00 and 14:00", 10, new int[] {10, 12, 14});
        int[] hourly = IntStream.rangeClosed(8, 16).toArray();
        for (int moveCost : new int[] {30, 10, 0}) {
            days.play("Replan hourly, `moveCost` " + moveCost, moveCost, hourly);
        }
    }

    private void play(String label, double moveCost, int[] hours) {
        Problem priced = problem.withOptions(
                Options.builder().iterations(3000L).moveCost(moveCost).build());
        double[] totals = new double[5];
        for (int day = 0; day < DAYS; day++) {
            ToDoubleFunction<Visit> durations = durations(day);
            Plan plan = morning;
            for (int hour : hours) {
                Plan next = planner.dispatch(priced, plan, Field.play(plan, at(hour), durations), at(hour))
                        .replan(SearchListener.NONE);
                totals[4] += PlanChanges.between(plan, next).changes().stream()
                        .filter(change -> change.kind() == PlanChanges.Kind.REASSIGNED)
                        .count();
                plan = next;
            }
            Instant over = at(0).plus(Duration.ofDays(5));
            Plan outcome = planner.dispatch(problem, plan, Field.play(plan, over, durations), over)
                    .live();
            if (visits(outcome)
                            .filter(visit -> visit.state() == Visit.State.FINISHED)
                            .count()
                    != problem.requests().size()) {
                throw new IllegalStateException(label + " lost a visit on day " + day);
            }
            totals[0] += visits(outcome).mapToDouble(Visit::lateProbability).sum();
            totals[1] += visits(outcome).mapToDouble(Visit::expectedLateMinutes).sum();
            totals[2] += outcome.routes().stream()
                    .mapToDouble(Route::expectedOvertimeMinutes)
                    .sum();
            totals[3] += outcome.summary().travelMinutes();
        }
        Markdown.row(Stream.concat(
                        Stream.of(label), Arrays.stream(totals).mapToObj(total -> Markdown.fixed(total / DAYS, 2)))
                .toArray());
    }
}
