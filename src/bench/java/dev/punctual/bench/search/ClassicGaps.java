package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gaps to the best known costs of one family of classic instances. */
public final class ClassicGaps {
    private ClassicGaps() {}

    public static void run(String family, String folder, double seconds) throws IOException {
        Map<String, Double> known = PublicData.rows(family + "/best-known.csv").stream()
                .collect(Collectors.toMap(row -> stem(row.get(0)), row -> Double.valueOf(row.get(1))));
        List<Path> files;
        try (Stream<Path> listing = Files.list(PublicData.path(folder))) {
            files = listing.filter(file -> !file.toString().endsWith(".sol")
                            && known.containsKey(stem(file.getFileName().toString())))
                    .sorted()
                    .toList();
        }
        double[] gaps = new double[files.size()];
        double used = 0;
        int incomplete = 0;
        for (int i = 0; i < gaps.length; i++) {
            TimedRun run = TimedRun.of(
                    ProblemFiles.read(files.get(i)), Options.builder().seconds(seconds));
            gaps[i] = run.plan().summary().travelMinutes()
                            / known.get(stem(files.get(i).getFileName().toString()))
                    - 1;
            used += run.seconds();
            incomplete += run.plan().unassigned().isEmpty() ? 0 : 1;
            System.err.println(files.get(i).getFileName() + " " + Markdown.percent(gaps[i]) + ", unserved "
                    + run.plan().unassigned().size());
        }
        Markdown.header(
                "Family",
                "Instances",
                "Limit, s",
                "Mean used, s",
                "Mean gap",
                "Worst gap",
                "At the best known",
                "Not all served");
        Markdown.row(
                family,
                gaps.length,
                seconds,
                Markdown.fixed(used / gaps.length, 1),
                Markdown.percent(Arrays.stream(gaps).average().orElseThrow()),
                Markdown.percent(Arrays.stream(gaps).max().orElseThrow()),
                Arrays.stream(gaps).filter(gap -> gap < 1e-6).count(),
                incomplete);
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.(txt|tsptw|vrp)$", "");
    }
}
