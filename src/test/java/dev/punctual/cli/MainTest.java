package dev.punctual.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.Promised;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Plan;
import dev.punctual.model.Summary;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.road.Town;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** The command line's commands, output and errors. */
class MainTest {
    private static final String EXAMPLE = "docs/examples/problem.json";

    @TempDir
    Path folder;

    private record Result(int exitCode, String out, String err) {
        Plan plan() {
            assertThat(exitCode).as(err).isZero();
            return PlanJson.read(Json.parse(out.getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Test
    void evaluatingASolvedPlanGivesItsFiguresAgain() throws IOException {
        Result solved = run("solve", EXAMPLE, "--iterations", "200", "--threads", "2");
        Plan evaluated =
                run("evaluate", EXAMPLE, file("plan.json", solved.out())).plan();

        assertThat(solved.err()).contains("4 served, 0 unserved");
        assertThat(evaluated.routes()).isEqualTo(solved.plan().routes());
        assertThat(evaluated.violations()).isEmpty();
    }

    @Test
    void plansOverScenariosFromATable() {
        Summary summary = run(
                        "solve",
                        EXAMPLE,
                        "--iterations",
                        "100",
                        "--scenarios",
                        "docs/examples/scenarios.csv",
                        "--penalty",
                        "15:15,30:60",
                        "--held-out",
                        "1")
                .plan()
                .summary();
        assertThat(summary.evaluator()).isEqualTo("scenarios");
        assertThat(summary.heldOut().scenarios()).isEqualTo(1);
        assertThat(summary.cost().duration()).isGreaterThan(summary.travelMinutes());
        assertThat(run("solve", EXAMPLE, "--penalty", "cubic").err()).contains("--penalty", "15:15");
    }

    @Test
    void provesARobustPlanFromEstimatesAndWorstCases() throws IOException {
        file("shifts.csv", "technicianId,start,end,lat,lon\nt,2027-01-11 08:00,2027-01-11 16:00,52.5,13.4\n");
        file("technicians.csv", "id\nt\n");
        file("requests.csv", """
                id,lat,lon,minutes,maxMinutes,windows
                a,52.5,13.4,30,90,08:00-08:00
                b,52.5,13.4,30,30,08:10-09:00
                """);
        Result result = run("solve", folder.toString(), "--method", "exact", "--alpha", "1", "--beta", "0.5");
        assertThat(result.plan().summary().worstCaseLateMinutes()).isEqualTo(30);
        assertThat(result.err()).contains("lower bound 15.0000", "optimal");
    }

    @Test
    void aMatrixOnRoadsCanBeImportedAndAPlanDrawnAlongThem() throws IOException {
        String map = Town.write(folder, 1).toString();
        String cache = folder.resolve("cache").toString();
        String places = file("places.csv", "id,lat,lon\na,52.5,13.4\n=b,52.51,13.42\nlake,52.6,13.4\n");
        Result free = run("matrix", places, "--osm", map, "--cache", cache);
        assertThat(free.out().lines())
                .hasSize(10)
                .startsWith("from,to,departure,minutes,km", "a,a,,0.000,0.000")
                .contains("a,lake,,,")
                .anyMatch(line -> line.startsWith("a,'=b,,"));
        assertThat(free.err()).contains("Importing the map town.osm.pbf", "places[id=lake]");
        Result busy = run(
                "matrix",
                places,
                "--osm",
                map,
                "--cache",
                cache,
                "--traffic",
                file("traffic.csv", "time,factor\n00:00,1\n12:00,2\n"),
                "--step-minutes",
                "720");
        TravelMatrix matrix =
                (TravelMatrix) ProblemFiles.readDataset(busy.out().getBytes(StandardCharsets.UTF_8), ZoneOffset.UTC)
                        .travel()
                        .source();
        assertThat(matrix.slices().get(1).minutes(0, 1))
                .isCloseTo(2 * matrix.slices().get(0).minutes(0, 1), within(0.002));

        String problem = file("problem.json", """
                {"technicians": [{"id": "t", "shifts": [{"id": "s", "start": "2027-01-11T08:00",
                   "end": "2027-01-11T16:00", "from": {"lat": 52.5, "lon": 13.4}}]}],
                 "requests": [{"id": "r", "location": {"lat": 52.51, "lon": 13.42},
                   "duration": {"type": "fixed", "minutes": 5}}]}""");
        Result drawn = run(
                "solve", problem, "--osm", map, "--speeds", "docs/examples/speeds.csv", "--cache", cache, "--geometry");
        assertThat(Json.parse(drawn.out().getBytes(StandardCharsets.UTF_8)).at("/features/0/geometry/coordinates"))
                .hasSizeGreaterThan(20);
    }

    @Test
    void flagsWinOverTheProblem() throws IOException {
        String plan = file(
                "plan.json",
                "{\"routes\": [{\"shiftId\": \"south-01-mon\", \"visits\": [{\"requestId\": \"new-meter\"}]}]}");
        String traffic = file("traffic.csv", "time,factor\n00:00,2\n");
        Summary summary = run(
                        "evaluate",
                        EXAMPLE,
                        plan,
                        "--traffic",
                        traffic,
                        "--travel-weight",
                        "3",
                        "--evaluator",
                        "simulation",
                        "--samples",
                        "10")
                .plan()
                .summary();

        assertThat(summary.travelMinutes()).isPositive().isCloseTo(2 * summary.freeFlowTravelMinutes(), within(1e-6));
        assertThat(summary.cost().travel()).isCloseTo(3 * summary.travelMinutes(), within(1e-6));
        assertThat(summary.evaluator()).isEqualTo("simulation");
    }

    @Test
    void aWarmStartIsWhereTheSearchBegins() throws IOException {
        String problem = generate("--requests", "30", "--technicians", "2");
        Result good = run("solve", problem, "--iterations", "500", "--threads", "1");
        Plan resumed = run("solve", problem, "--iterations", "0", "--warm-start", file("plan.json", good.out()))
                .plan();

        assertThat(resumed.summary().cost().total())
                .isLessThanOrEqualTo(good.plan().summary().cost().total() + 1e-3);
    }

    @Test
    void tablesAndHistoryGiveASpreadsheet() throws IOException {
        Path out = folder.resolve("plan.csv");

        Result result = run(
                "solve",
                "docs/templates",
                "--time-zone",
                "Europe/Berlin",
                "--iterations",
                "20",
                "--out",
                out.toString());

        assertThat(result.err()).startsWith("4 served, 0 unserved");
        assertThat(Files.readAllLines(out)).hasSize(5);
        assertThat(Files.readString(out)).contains("lateProbability");
    }

    @Test
    void anAgendaIsAskedForByName() {
        Result result = run("solve", EXAMPLE, "--iterations", "20", "--format", "agenda");

        assertThat(result.out()).contains("date,technician,start,end,window,").doesNotContain("Probability");
    }

    @Test
    void fitConvertsUnitsNamesWhatItSetsAsideAndDraws() throws IOException {
        Path svg = folder.resolve("fit.svg");

        Result result = run("fit", file("jobs.csv", "<hours>\n1\n1.5\n17\n2\n"), "--svg", svg.toString());

        JsonNode fit = Json.parse(result.out().getBytes(StandardCharsets.UTF_8));
        assertThat(DistributionJson.read(fit.get("distribution")).toPhaseType().mean())
                .isCloseTo(90, within(1e-9));
        assertThat(fit.get("setAsideRows")).hasToString("[4]");
        assertThat(result.err()).contains("read as hours", "set aside");
        assertThat(Files.readString(svg))
                .contains("<title>&lt;hours&gt;</title>", "<polyline")
                .doesNotContain("NaN");
    }

    @Test
    void theDemoCanBeServed() {
        Plan plan = run("solve", generate("--demo"), "--iterations", "200", "--threads", "1")
                .plan();

        assertThat(plan.summary().unserved()).isZero();
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void reportsTheFaultsOfEveryInputAndLeavesTheOutputAlone() throws IOException {
        String problem = file("problem.json", "{\"request\": []}");
        String traffic = file("traffic.csv", "time,factor\n08:00,fast\n");
        String out = file("out.json", "earlier work");
        Result result = run(
                "solve",
                problem,
                "--traffic",
                traffic,
                "--travel-weight",
                "-1",
                "--warm-start",
                "absent.json",
                "--out",
                out);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err().lines())
                .containsExactly(
                        "error: absent.json: there is no such file",
                        "error: --travel-weight: must be from 0 to 1000000000, not -1.0",
                        "error: " + problem + ": request: is not a known field; did you mean 'requests'?",
                        "error: " + traffic + ": [row 2].factor: must be a number, not 'fast'");
        assertThat(Path.of(out)).hasContent("earlier work");
    }

    @ParameterizedTest
    @CsvSource({
        "solve, INPUT",
        "plan, plan",
        "solve docs/examples/problem.json --second 1, --seconds",
        "solve docs/examples/problem.json --method magic, --method: must be one of",
        "solve docs/examples/problem.json --out absent/plan.json, cannot be written",
        "solve pom.xml, holds no known kind of table",
        "fit docs/templates/requests.csv --column minuts, did you mean 'minutes'",
        "solve docs/templates --time-zone Mars, --time-zone: must be",
        "generate --requests 0, --requests: must be from 1",
        "generate --requests 10000 --technicians 700, --by-service-type: is needed"
    })
    void badUsageExitsWithTwo(String arguments, String message) {
        Result result = run(arguments.split(" ", -1));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedSearchStillWritesItsPlan() throws IOException, InterruptedException {
        Path plan = folder.resolve("plan.json");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        generate("--requests", "200", "--technicians", "14"),
                        "--seconds",
                        "600",
                        "--threads",
                        "1",
                        "--out",
                        plan.toString())
                .start();
        try {
            assertThat(process.errorReader().readLine()).contains("iterations");
            // Stop the process through its handle, which sends the signal but leaves the pipes open.
            process.toHandle().destroy();
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        Summary summary = PlanJson.read(Json.parse(Files.readAllBytes(plan))).summary();
        assertThat(summary.served() + summary.unserved()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"cmt/CMT6, 555.43", "cmt/CMT13, 1541.14", "solomon/C101, 827.3", "solomon/R101, 1637.7"})
    void aPublishedSolutionBreaksNoRuleAndCostsWhatItSays(String name, double cost) throws IOException {
        String data = System.getProperty("punctual.data", "");
        assumeFalse(data.isBlank(), "needs the public data");
        String routes = Files.readString(Path.of(data, name + ".sol"))
                .lines()
                .filter(line -> line.startsWith("Route"))
                .map(line -> line.strip()
                        .replaceAll(" +(\\d+)", ",{'requestId': '$1'}")
                        .replaceAll("Route #(\\d+):,(.*)", "{'shiftId': '$1', 'visits': [$2]}"))
                .collect(Collectors.joining(",", "{'routes': [", "]}"));
        Plan plan = run(
                        "evaluate",
                        Path.of(data, name + ".vrp").toString(),
                        file("plan.json", routes.replace('\'', '"')))
                .plan();

        assertThat(plan.violations()).isEmpty();
        assertThat(plan.summary().travelMinutes()).isCloseTo(cost, within(0.006));
    }

    private String generate(String... flags) {
        String problem = folder.resolve("generated.json").toString();
        Result result = run(Stream.concat(Stream.of("generate", "--out", problem), Stream.of(flags))
                .toArray(String[]::new));
        assertThat(result).isEqualTo(new Result(0, "", ""));
        return problem;
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private static Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                arguments);
        return new Result(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void keepsEveryCommandAndFlag() throws IOException {
        Promised.check(
                "flags.txt",
                Main.commands(System.out, System.err).getSubcommands().values().stream()
                        .map(CommandLine::getCommandSpec)
                        .flatMap(command -> command.options().stream()
                                .flatMap(option -> Stream.of(option.names()))
                                .map(flag -> command.name() + " " + flag)));
    }
}
