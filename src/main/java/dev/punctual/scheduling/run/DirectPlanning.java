package dev.punctual.scheduling.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.export.GeoJson;
import dev.punctual.input.Checks;
import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.TravelTable;
import dev.punctual.scheduling.NodeSettings;
import dev.punctual.scheduling.PlannerPool;
import dev.punctual.search.SearchListener;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Plans for a caller who waits, and stores nothing. Longer work belongs in a run. */
@ApplicationScoped
public class DirectPlanning {
    /** The most simulation samples in a direct call, which bounds how long an evaluation keeps the caller waiting. */
    private static final int MAX_SAMPLES = 100_000;

    @Inject
    PlannerPool planners;

    @Inject
    Scheduler scheduler;

    @Inject
    NodeSettings node;

    public Plan solve(Problem problem) {
        int maxSeconds = node.maxSolveSeconds();
        Double seconds = problem.options().seconds();
        checkSamples(problem)
                .that(
                        seconds == null || seconds <= maxSeconds,
                        "options.seconds",
                        "must be at most " + maxSeconds + " here, not " + seconds + "; start a run for a longer search")
                .throwIfAny();
        Deadline deadline = new Deadline();
        Plan plan = planners.plan(planner -> planner.solve(problem, List.of(), deadline));
        return deadline.passed
                ? plan.plusWarnings(
                        List.of("The server stopped the search early; it allows " + maxSeconds + " seconds."))
                : plan;
    }

    public Plan evaluate(Problem problem, List<Assignment> routes) {
        checkSamples(problem).throwIfAny();
        return planners.plan(planner -> planner.evaluate(problem, routes));
    }

    public TravelTable matrix(Travel travel, List<Location> places) {
        return planners.plan(planner -> planner.matrix(travel, places, new Deadline()));
    }

    /** Writes a plan as GeoJSON. If the travel source is a map, each route follows its roads. */
    public JsonNode geoJson(Plan plan, TravelSource source) {
        return planners.plan(planner -> GeoJson.of(plan, route -> planner.line(route, source, plan.timeZone())));
    }

    private static Checks checkSamples(Problem problem) {
        return new Checks().between("options.samples", problem.options().samples(), 1, MAX_SAMPLES);
    }

    /**
     * Stops a search at the server's time limit, even if it has only an iteration limit. One second is added, so that a
     * search whose own time limit is the maximum can end by itself.
     */
    private final class Deadline implements SearchListener {
        private final long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(node.maxSolveSeconds() + 1L);
        private volatile boolean passed;

        @Override
        public boolean cancelled() {
            if (System.nanoTime() - end > 0 || scheduler.isStopping()) {
                passed = true;
            }
            return passed;
        }
    }
}
