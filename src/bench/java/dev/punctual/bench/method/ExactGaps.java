package dev.punctual.bench.method;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.model.Bound;
import dev.punctual.model.Options;
import java.util.List;

/** The exact method on the small technician routing instances. */
public final class ExactGaps {
    private ExactGaps() {}

    public static void run() {
        Markdown.header("Instance", "Travel weight", "Cost", "Gap", "Seconds");
        for (String name : List.of(
                "10_3_HIGH_VARIANCE_MIXED_HARD_TW",
                "10_3_LOW_VARIANCE_URBAN_EASY_TW",
                "20_7_HIGH_VARIANCE_MIXED_HARD_TW",
                "20_7_LOW_VARIANCE_RURAL_EASY_TW")) {
            for (double weight : new double[] {0, 0.1}) {
                TimedRun run = TimedRun.of(
                        PublicData.trsp(name, false),
                        Options.builder()
                                .method("exact")
                                .travelWeight(weight)
                                .seconds(name.startsWith("10") ? 10.0 : 30.0));
                Bound bound = run.plan().summary().bound();
                Markdown.row(
                        name,
                        weight,
                        Markdown.fixed(run.plan().summary().cost().total(), 4),
                        bound.optimal() ? "optimal" : Markdown.fixed(100 * bound.gap(), 2) + "%",
                        Markdown.figure(run.seconds()));
            }
        }
    }
}
