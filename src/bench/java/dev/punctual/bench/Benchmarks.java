package dev.punctual.bench;

import dev.punctual.bench.learning.FitQuality;
import dev.punctual.bench.learning.PlayedDays;
import dev.punctual.bench.method.ExactGaps;
import dev.punctual.bench.method.Recombination;
import dev.punctual.bench.method.RobustBenchmarks;
import dev.punctual.bench.method.ScenarioBenchmarks;
import dev.punctual.bench.method.ServiceLevels;
import dev.punctual.bench.risk.EvaluatorAccuracy;
import dev.punctual.bench.risk.EvaluatorTimes;
import dev.punctual.bench.risk.SteeringComparison;
import dev.punctual.bench.road.RoadGrowth;
import dev.punctual.bench.road.RoadMatrices;
import dev.punctual.bench.road.TrafficMatters;
import dev.punctual.bench.road.TypedAddresses;
import dev.punctual.bench.search.ClassicGaps;
import dev.punctual.bench.search.FleetGaps;
import dev.punctual.bench.search.JspritComparison;
import dev.punctual.bench.search.OperatorAblation;
import dev.punctual.bench.search.RealWeeks;
import dev.punctual.bench.search.Scale;
import dev.punctual.bench.search.TrspTargets;
import dev.punctual.bench.service.DispatchTimes;
import dev.punctual.bench.service.LargeHistory;
import dev.punctual.bench.service.ReadsUnderLoad;
import dev.punctual.bench.service.ServiceGrowth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named benchmarks, or all of them, and prints their tables in Markdown. See docs/benchmarks.md. */
public final class Benchmarks {
    private interface Benchmark {
        void run() throws Exception;
    }

    private static final Map<String, Benchmark> ALL = new LinkedHashMap<>();

    static {
        ALL.put("accuracy", EvaluatorAccuracy::run);
        ALL.put("sweep", EvaluatorTimes::sweep);
        ALL.put("evaluators", EvaluatorTimes::evaluators);
        ALL.put("lengths", EvaluatorTimes::lengths);
        ALL.put("targets", TrspTargets::run);
        ALL.put("jsprit", JspritComparison::run);
        ALL.put("steering", SteeringComparison::run);
        ALL.put("dumas", () -> ClassicGaps.run("dumas", "dumas/instances", 1));
        ALL.put("dasilva", () -> ClassicGaps.run("dasilva", "dasilva/instances", 10));
        ALL.put("solomon", () -> ClassicGaps.run("solomon", "solomon", 10));
        ALL.put("homberger", () -> ClassicGaps.run("solomon/homberger-1000", "solomon/homberger-1000", 60));
        ALL.put("weeks", RealWeeks::run);
        ALL.put("large-week", RealWeeks::tenfold);
        ALL.put("fleets", FleetGaps::run);
        ALL.put("scale", Scale::run);
        ALL.put("operators", OperatorAblation::run);
        ALL.put("scenarios", ScenarioBenchmarks::optima);
        ALL.put("scenario-models", ScenarioBenchmarks::simplerModels);
        ALL.put("robust", RobustBenchmarks::bounds);
        ALL.put("robust-days", RobustBenchmarks::simulatedDays);
        ALL.put("service-levels", ServiceLevels::methods);
        ALL.put("service-evaluators", ServiceLevels::evaluators);
        ALL.put("exact", ExactGaps::run);
        ALL.put("recombination", Recombination::run);
        ALL.put("roads", RoadMatrices::extracts);
        ALL.put("road-growth", RoadGrowth::run);
        ALL.put("traffic-matters", TrafficMatters::run);
        ALL.put("addresses", TypedAddresses::run);
        ALL.put("fits", FitQuality::recorded);
        ALL.put("fit-speed", FitQuality::speed);
        ALL.put("closed-loop", FitQuality::closedLoop);
        ALL.put("history", LargeHistory::run);
        ALL.put("reads", ReadsUnderLoad::run);
        ALL.put("growth", ServiceGrowth::run);
        ALL.put("dispatch", DispatchTimes::run);
        ALL.put("live-risk", PlayedDays::liveRisk);
        ALL.put("replanning", PlayedDays::replanning);
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = arguments.length == 0 ? List.copyOf(ALL.keySet()) : List.of(arguments);
        if (!ALL.keySet().containsAll(names)
                || System.getProperty("punctual.data", "").isEmpty()) {
            System.err.println("Give -Dpunctual.data=DIR, and -Dbench= any of " + String.join(" ", ALL.keySet()));
            System.exit(2);
        }
        for (String name : names) {
            System.out.println("\n## " + name);
            ALL.get(name).run();
        }
    }
}
