package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Options;
import dev.punctual.model.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Gaps to the best known costs on one thread, for the instances on which PyVRP was measured. */
public final class FleetGaps {
    private FleetGaps() {}

    public static void run() throws IOException {
        Markdown.header("Instance", "Limit, s", "Gap", "Unserved");
        for (String name : List.of("PR04", "PR10", "PR12A", "PR20B")) {
            measure("fleets/SDVRPTW/" + name, 1000, 20);
        }
        for (String name : List.of("PR11A", "PR16A")) {
            measure("fleets/MDVRPTW/" + name, 1000, 20);
        }
        for (String name : List.of("C1", "C2", "R1", "R2", "RC1", "RC2")) {
            measure("solomon/homberger-1000/" + name + "_10_1", 1, 30);
        }
    }

    /** Measures one instance, whose solution file states its cost times the scale. */
    private static void measure(String instance, double scale, double seconds) throws IOException {
        String solution = Files.readString(PublicData.path(instance + ".sol"));
        double known = Double.parseDouble(solution.replaceAll("(?s).*Cost:? *([\\d.]+).*", "$1")) / scale;
        Summary summary = TimedRun.of(
                        ProblemFiles.read(PublicData.path(instance + ".vrp")),
                        Options.builder().seconds(seconds).threads(1))
                .plan()
                .summary();
        Markdown.row(instance, seconds, Markdown.percent(summary.travelMinutes() / known - 1), summary.unserved());
    }
}
