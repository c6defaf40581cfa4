package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.model.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Compares expected tardiness with the lowest known values, given the same time limit and a tenth of it. */
public final class TrspTargets {
    private TrspTargets() {}

    public static void run() throws IOException {
        Markdown.header(
                "Instance",
                "Traffic",
                "Known",
                "Limit, s",
                "Used, s",
                "Punctual",
                "Gap",
                "Gap in a tenth of the limit");
        for (List<String> row : PublicData.rows("trsp/targets.csv")) {
            for (boolean traffic : List.of(false, true)) {
                Problem problem = PublicData.trsp(row.get(0), traffic);
                double seconds = Double.parseDouble(row.get(1));
                double known = Double.parseDouble(row.get(traffic ? 3 : 2));
                TimedRun full = TimedRun.of(problem, TimedRun.riskOnly(seconds));
                TimedRun quick = TimedRun.of(problem, TimedRun.riskOnly(seconds / 10));
                PublicData.save(full.plan(), row.get(0) + (traffic ? "-traffic" : ""));
                Markdown.row(
                        row.get(0).replace("_VARIANCE", "").replace("_TW", ""),
                        traffic ? "yes" : "no",
                        known,
                        row.get(1),
                        Markdown.fixed(full.seconds(), 1),
                        Markdown.fixed(full.tardiness(), 4),
                        gap(full, known),
                        gap(quick, known));
            }
        }
    }

    /** Formats the gap as a percentage, or in minutes if the known value is too small for a percentage to mean much. */
    private static String gap(TimedRun run, double known) {
        String gap = known < 0.5
                ? String.format(Locale.ROOT, "%+.4f min", run.tardiness() - known)
                : Markdown.percent(run.tardiness() / known - 1);
        return run.plan().unassigned().isEmpty()
                ? gap
                : gap + ", " + run.plan().unassigned().size() + " unserved";
    }
}
