package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TrafficCsv;
import dev.punctual.model.Assignment;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.travel.TrafficProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference figures of the public technician routing instances. */
@EnabledIfSystemProperty(named = "punctual.data", matches = ".+")
class PublicRoutesTest {
    private final Path folder = Path.of(System.getProperty("punctual.data", ""), "trsp");

    @ParameterizedTest
    @CsvSource({"false, 1e-4, 1e-6", "true, 1e-3, 1e-4"})
    void everyRouteHasItsReferenceFigures(boolean traffic, double minutes, double probability) throws IOException {
        TrafficProfile profile = traffic ? TrafficCsv.read(Files.readAllBytes(folder.resolve("rush-hour.csv"))) : null;
        Map<String, Problem> problems = new HashMap<>();
        List<String> rows = Files.readAllLines(folder.resolve("routes.csv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Problem whole = problems.computeIfAbsent(cells[0], name -> ProblemFiles.read(folder.resolve(name)));
            List<String> ids = List.of(cells[2].split(" ", -1));
            List<Request> requests = whole.requests().stream()
                    .filter(request -> ids.contains(request.id()))
                    .toList();
            Problem problem = Problem.of(whole.timeZone(), whole.technicians(), whole.shifts(), requests)
                    .withTravel(whole.travel().withTraffic(profile));

            Route route = new Planner()
                    .evaluate(problem, List.of(new Assignment(cells[1], ids)))
                    .routes()
                    .get(0);

            double tardiness = Double.parseDouble(cells[traffic ? 5 : 3]);
            assertThat(route.expectedTardinessMinutes())
                    .as(row)
                    .isCloseTo(tardiness, within(minutes * Math.max(1, tardiness)));
            assertThat(route.failureProbability())
                    .as(row)
                    .isCloseTo(Double.parseDouble(cells[traffic ? 6 : 4]), within(probability));
        }
    }
}
