package dev.punctual.bench.support;

import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import dev.punctual.search.Progress;
import dev.punctual.search.SearchListener;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * A run on two threads with seed 1.
 *
 * @param estimate the plan's cost according to the evaluator that steered the search
 */
public record TimedRun(Plan plan, double seconds, long iterations, double estimate) {
    public static final int THREADS = 2;
    public static final Executor EXECUTOR = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });

    public static TimedRun of(Problem problem, Options.Builder options) {
        Problem configured = problem.withOptions(options.build());
        List<Progress> reports = new ArrayList<>();
        long started = System.nanoTime();
        Plan plan = planner().solve(configured, List.of(), new SearchListener() {
            @Override
            public void progress(Progress progress) {
                reports.add(progress);
            }
        });
        Progress last = reports.get(reports.size() - 1);
        return new TimedRun(plan, (System.nanoTime() - started) / 1e9, last.iterations(), last.cost());
    }

    public static Planner planner() {
        return new Planner(EXECUTOR, THREADS);
    }

    /** For the technician routing instances as their authors score them: by tardiness alone. */
    public static Options.Builder riskOnly(double seconds) {
        return Options.builder().seconds(seconds).travelWeight(0.0);
    }

    public double tardiness() {
        return plan.summary().expectedTardinessMinutes();
    }
}
