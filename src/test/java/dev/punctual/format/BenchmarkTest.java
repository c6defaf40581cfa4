package dev.punctual.format;

import static dev.punctual.format.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.punctual.distribution.Fixed;
import dev.punctual.format.benchmark.BenchmarkInstance;
import dev.punctual.format.benchmark.TsptwFile;
import dev.punctual.format.benchmark.VrplibFile;
import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import dev.punctual.travel.TravelMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading VRPLIB and TSPTW benchmark files. */
class BenchmarkTest {
    @Test
    void aTimeWindowInstanceHasTruncatedDistances() {
        Problem problem = VrplibFile.read(Samples.VRPTW).toProblem();

        // The root of 13 is 3.606.
        assertThat(minutes(problem).minutes(0, 1)).isEqualTo(3.6);
        assertThat(problem.shifts()).hasSize(2).allSatisfy(shift -> {
            assertThat(shift.capacity()).containsValue(10.0);
            assertThat(Duration.between(shift.start(), shift.end())).hasMinutes(100);
        });
        assertThat(problem.requests().get(1).demand()).containsValue(7.0);
        assertThat(problem.requests().get(1).duration()).isEqualTo(new Fixed(5));
        assertThat(problem.requests().get(0).windows()).containsExactly(BenchmarkInstance.window(10, 20));
    }

    @Test
    void aBareMatrixIsReadRowToColumn() {
        Problem problem = TsptwFile.read(Samples.TSPTW).toProblem();

        assertThat(minutes(problem).minutes(2, 0)).isEqualTo(7);
        assertThat(problem.shifts()).hasSize(1);
        assertThat(problem.requests().get(1).windows()).containsExactly(BenchmarkInstance.window(20, 40));
    }

    @Test
    void namesTheLineAtFault() {
        assertThat(faults(() -> VrplibFile.read(Samples.VRPTW.replace("3 7", "3 seven"))))
                .containsExactly("DEMAND_SECTION[line 15]: must be a number, not 'SEVEN'");
        assertThat(faults(() -> TsptwFile.read("900000\n0")))
                .singleElement()
                .asString()
                .contains("1 to 5000");
    }

    @ParameterizedTest
    @CsvSource({"cmt, 7", "solomon, 62"})
    void publishedSolutionsCostWhatTheySay(String family, int count) throws IOException {
        List<Path> solutions = files(family, ".sol");
        assertThat(solutions).hasSize(count);
        for (Path solution : solutions) {
            Problem problem = ProblemFiles.read(Path.of(solution.toString().replace(".sol", ".vrp")));
            List<Assignment> routes = new ArrayList<>();
            double cost = Double.NaN;
            for (String line : Files.readAllLines(solution)) {
                if (line.startsWith("Route")) {
                    List<String> customers = List.of(
                            line.substring(line.indexOf(':') + 1).strip().split(" +", -1));
                    routes.add(new Assignment(String.valueOf(routes.size() + 1), customers));
                } else if (line.startsWith("Cost")) {
                    cost = Double.parseDouble(line.replaceAll("[^\\d.]", ""));
                }
            }
            assertThat(problem.shifts().size()).as("%s", solution).isGreaterThanOrEqualTo(routes.size());
            double driven = 0;
            for (Assignment route : routes) {
                int at = 0;
                for (String id : route.requestIds()) {
                    driven += minutes(problem).minutes(at, Integer.parseInt(id));
                    at = Integer.parseInt(id);
                }
                driven += minutes(problem).minutes(at, 0);
            }
            assertThat(driven).as("%s", solution).isCloseTo(cost, within(0.006));
        }
    }

    @ParameterizedTest
    @CsvSource({"fleets/SDVRPTW, 8", "fleets/MDVRPTW, 4"})
    void theBestKnownRoutesOfMixedFleetsKeepEveryRule(String family, int count) throws IOException {
        assertThat(files(family, ".sol")).hasSize(count).allSatisfy(solution -> {
            List<String> lines = Files.readAllLines(solution);
            List<Assignment> routes = lines.stream()
                    .filter(line -> line.matches("Route #\\d+: *\\d.*"))
                    .map(line -> List.of(line.strip().split("\\D+", -1)))
                    .map(numbers -> new Assignment(numbers.get(1), numbers.subList(2, numbers.size())))
                    .toList();
            Plan plan = new Planner()
                    .evaluate(ProblemFiles.read(Path.of(solution.toString().replace(".sol", ".vrp"))), routes);
            assertThat(plan.violations()).isEmpty();
            assertThat(plan.unassigned()).isEmpty();
            assertThat(lines)
                    .contains("Cost: " + Math.round(1000 * plan.summary().travelMinutes()));
        });
    }

    @Test
    void vehiclesHaveTheirOwnDepotsLoadsAndCustomers() {
        String text = """
                TYPE: SDVRPTW
                DIMENSION: 4
                VEHICLES: 2
                VEHICLES_MAX_DURATION: 50
                NODE_COORD_SECTION
                1 0 0 2 9 9 3 2 3 4 5 5
                DEMAND_SECTION
                1 0 2 0 3 1 4 1
                TIME_WINDOW_SECTION
                1 0 99 2 0 99 3 0 99 4 0 99
                CAPACITY_SECTION
                1 5 2 7
                VEHICLES_DEPOT_SECTION
                1 1 2 2
                VEHICLES_ALLOWED_CLIENTS_SECTION
                1 4
                2 3
                DEPOT_SECTION
                1 2
                """;
        Problem problem = VrplibFile.read(text).toProblem();
        assertThat(minutes(problem).minutes(0, 2)).isEqualTo(3.606);
        assertThat(problem.shifts().get(1).from().id()).isEqualTo("1");
        assertThat(problem.shifts().get(1).capacity()).containsValue(7.0);
        assertThat(new Planner().solve(problem).assignments())
                .containsExactly(new Assignment("1", List.of("3")), new Assignment("2", List.of("2")));
        assertThat(faults(() -> VrplibFile.read(text.replace("1 4\n", "1 9\n"))))
                .containsExactly("VEHICLES_ALLOWED_CLIENTS_SECTION[line 16]: must name nodes from 3 to 4");
    }

    @ParameterizedTest
    @CsvSource({"dumas/instances, 135", "dasilva/instances, 15"})
    void readsEveryTourInstance(String family, int count) throws IOException {
        assertThat(files(family, "")).hasSize(count).allSatisfy(file -> {
            // A name begins with its number of customers, as in n40w20.
            String customers = file.getFileName().toString().replaceAll("n(\\d+)w.*", "$1");
            assertThat(ProblemFiles.read(file).requests()).hasSize(Integer.parseInt(customers));
        });
    }

    @Test
    void readsEveryTrspInstance() throws IOException {
        assertThat(files("trsp", "location.csv")).isNotEmpty().allSatisfy(file -> {
            Problem problem = ProblemFiles.read(file.getParent());
            assertThat(file.getParent().getFileName().toString())
                    .startsWith(problem.requests().size() + "_"
                            + problem.technicians().size() + "_");
        });
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        String data = System.getProperty("punctual.data", "");
        assumeFalse(data.isBlank(), "needs the public data");
        try (Stream<Path> files = Files.walk(Path.of(data, folder))) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static TravelMatrix.Slice minutes(Problem problem) {
        return ((TravelMatrix) problem.travel().source()).slices().get(0);
    }
}
