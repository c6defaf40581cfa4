package dev.punctual.bench.risk;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.generator.Generator;
import dev.punctual.format.generator.Recipe;
import dev.punctual.model.Problem;
import java.time.LocalDate;
import java.util.List;

/** Marshall and Tankayev's Tables 2 to 4: true tardiness of plans made with each evaluator in the same time. */
public final class SteeringComparison {
    private static final List<String> SIZES = List.of(
            "10_3_HIGH_VARIANCE_MIXED_HARD_TW",
            "20_7_HIGH_VARIANCE_MIXED_HARD_TW",
            "50_3_HIGH_VARIANCE_MIXED_HARD_TW",
            "100_6_HIGH_VARIANCE_MIXED_HARD_TW",
            "200_12_HIGH_VARIANCE_MIXED_HARD_TW",
            "225_15_HIGH_VARIANCE_RURAL_HARD_TW",
            "773_55_LOW_VARIANCE_URBAN_HARD_TW",
            "999_70_HIGH_VARIANCE_MIXED_HARD_TW");

    private SteeringComparison() {}

    public static void run() {
        Markdown.header(
                "Class",
                "sweep",
                "mean",
                "discrete-10",
                "discrete-1",
                "Traffic: planned without",
                "Traffic: sweep",
                "Traffic: discrete-10");
        for (Recipe.Windows windows : Recipe.Windows.values()) {
            for (Recipe.Variance variance : Recipe.Variance.values()) {
                for (Recipe.Area area : List.of(Recipe.Area.RURAL, Recipe.Area.URBAN, Recipe.Area.MIXED)) {
                    Problem plain = Generator.generate(new Recipe(
                            100,
                            7,
                            5,
                            variance,
                            windows,
                            area,
                            Recipe.Shapes.MODERATE,
                            false,
                            LocalDate.of(2027, 1, 11),
                            1));
                    byClass(windows + " " + variance + " " + area, plain);
                }
            }
        }
        Markdown.header("Requests, with traffic", "Limit, s", "sweep", "Iterations a second", "discrete-10", "mean");
        for (String name : SIZES) {
            Problem problem = PublicData.trsp(name, true);
            double seconds = problem.requests().size() > 200 ? 5 : 1;
            TimedRun sweep = solve(problem, "sweep", seconds);
            Markdown.row(
                    problem.requests().size(),
                    seconds,
                    cell(sweep),
                    Markdown.fixed(sweep.iterations() / sweep.seconds(), 0),
                    cell(solve(problem, "discrete-10", seconds)),
                    cell(solve(problem, "mean", seconds)));
        }
    }

    private static void byClass(String label, Problem plain) {
        Problem busy = PublicData.withTraffic(plain, true);
        TimedRun sweep = solve(plain, "sweep", 1);
        double surprised = TimedRun.planner()
                .evaluate(busy, sweep.plan().assignments())
                .summary()
                .expectedTardinessMinutes();
        Markdown.row(
                label,
                cell(sweep),
                cell(solve(plain, "mean", 1)),
                cell(solve(plain, "discrete-10", 1)),
                cell(solve(plain, "discrete-1", 1)),
                Markdown.figure(surprised),
                cell(solve(busy, "sweep", 1)),
                cell(solve(busy, "discrete-10", 1)));
    }

    private static TimedRun solve(Problem problem, String evaluator, double seconds) {
        return TimedRun.of(
                problem,
                ReferenceRoute.options(evaluator, TimedRun.riskOnly(seconds).maxLateProbability(1.0)));
    }

    /** Formats the true tardiness, and in brackets the steering evaluator's own estimate. */
    private static String cell(TimedRun run) {
        int unserved = run.plan().summary().unserved();
        return Markdown.fixed(run.tardiness(), 2) + " (" + Markdown.fixed(run.estimate(), 2) + ")"
                + (unserved == 0 ? "" : ", " + unserved + " unserved");
    }
}
