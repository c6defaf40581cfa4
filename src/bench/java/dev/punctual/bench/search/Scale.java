package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.generator.Generator;
import dev.punctual.format.generator.Recipe;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.LocalDate;
import java.util.List;

/** Time and memory of a generated week with durations by service type, traffic and the default weights and limits. */
public final class Scale {
    private Scale() {}

    public static void run() {
        Markdown.header(
                "Requests",
                "Technicians",
                "Limit, s",
                "Used, s",
                "Of that, final figures, s",
                "Unserved",
                "Cost per visit",
                "Live heap while searching, MB",
                "Peak heap, MB");
        measure(1000, 0);
        measure(1000, 5.8);
        measure(10_000, 0);
        measure(10_000, 58);
    }

    /** Generates a week with 7 technicians for every 100 requests. */
    public static Problem week(int requests) {
        return Generator.generate(new Recipe(
                requests,
                requests * 7 / 100,
                5,
                Recipe.Variance.HIGH,
                Recipe.Windows.HARD,
                Recipe.Area.MIXED,
                Recipe.Shapes.MODERATE,
                true,
                LocalDate.of(2027, 1, 11),
                1));
    }

    /** Measures one run. If {@code seconds} is 0, the run stops at its first full plan. */
    private static void measure(int requests, double seconds) {
        Options.Builder options = seconds == 0
                ? Options.builder().iterations(0L)
                : Options.builder().seconds(seconds);
        Problem problem = PublicData.withTraffic(week(requests), true)
                .withOptions(options.maxLateProbability(0.5).build());
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        ManagementFactory.getMemoryMXBean().gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        long[] live = {0};
        long[] searchEnded = {0};
        long started = System.nanoTime();
        Plan plan = TimedRun.planner().solve(problem, List.of(), new SearchListener() {
            @Override
            public void progress(Progress progress) {
                if (live[0] == 0 && (progress.fraction() > 0.7 || seconds == 0)) {
                    ManagementFactory.getMemoryMXBean().gc();
                    live[0] = ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                }
                searchEnded[0] = System.nanoTime();
            }
        });
        double used = (System.nanoTime() - started) / 1e9;
        double figures = (System.nanoTime() - searchEnded[0]) / 1e9;
        long peak =
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        Markdown.row(
                requests,
                problem.technicians().size(),
                seconds == 0 ? "first plan" : seconds,
                Markdown.fixed(used, 1),
                Markdown.fixed(figures, 1),
                plan.summary().unserved(),
                Markdown.fixed(plan.summary().cost().total() / requests, 3),
                live[0] >> 20,
                peak >> 20);
    }
}
