package dev.punctual.bench.support;

import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TrafficCsv;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.travel.TrafficProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The public instances, and the folder for what benchmarks write. */
public final class PublicData {
    private PublicData() {}

    public static Path path(String name) {
        return Path.of(System.getProperty("punctual.data"), name);
    }

    /** Reads the rows of a CSV file below its header. */
    public static List<List<String>> rows(String file) {
        try {
            return Files.readAllLines(path(file)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Problem trsp(String name, boolean traffic) {
        return withTraffic(ProblemFiles.read(path("trsp/" + name)), traffic);
    }

    public static Problem withTraffic(Problem problem, boolean traffic) {
        TrafficProfile profile = traffic ? TrafficCsv.read(ProblemFiles.bytes(path("trsp/rush-hour.csv"))) : null;
        return problem.withTravel(problem.travel().withTraffic(profile));
    }

    public static Path output(String name) throws IOException {
        return Files.createDirectories(Path.of("target", "bench")).resolve(name);
    }

    /** Saves a plan as JSON, so that another program can check its figures. */
    public static void save(Plan plan, String name) throws IOException {
        Files.write(output(name + ".json"), Json.compact(PlanJson.write(plan)));
    }
}
