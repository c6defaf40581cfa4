package dev.punctual.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.model.Bound;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Summary;
import dev.punctual.planning.reference.BruteForce;
import dev.punctual.planning.reference.Problems;
import dev.punctual.planning.reference.RandomProblems;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.exact.BranchAndPrice;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.partition.NativeSolvers;
import dev.punctual.search.problem.IndexedProblem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact method and its bounds. */
class ExactTest {
    private static final Options EXACT = Options.builder().method("exact").build();

    static Stream<Arguments> problems() {
        Stream<Arguments> certain = LongStream.range(0, 150).mapToObj(seed -> Arguments.of(seed, false));
        return Stream.concat(certain, LongStream.range(0, 25).mapToObj(seed -> Arguments.of(seed, true)))
                .filter(arguments ->
                        problem((long) arguments.get()[0], (boolean) arguments.get()[1]).requests().stream()
                                .allMatch(request -> request.after().isEmpty()));
    }

    private static Problem problem(long seed, boolean uncertain) {
        return RandomProblems.of(seed, uncertain ? 4 : 6, 1 + (int) seed % 2, uncertain);
    }

    /** Runs the exact search without a first plan from ALNS. */
    static Proof proveFromNothing(Problem problem) {
        NativeSolvers.require("exact");
        IndexedProblem indexed = new IndexedProblem(problem);
        return new BranchAndPrice(
                        indexed, new SearchThreads(Runnable::run, 1), new int[indexed.shiftCount()][0], List.of())
                .prove(new SearchBudget(problem.options(), SearchListener.NONE));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void equalsBruteForceUnderEveryRule(long seed, boolean uncertain) {
        Problem problem = problem(seed, uncertain);
        double best = new BruteForce(problem, uncertain).best().cost();
        Proof proof = proveFromNothing(problem);
        assertThat(proof.plan().cost()).isCloseTo(best, within(1e-3));
        assertThat(proof.gap()).isZero();
        assertThat(proof.mostServed()).isTrue();
        Bound bound = Problems.solve(problem.withOptions(EXACT)).summary().bound();
        assertThat(bound.optimal()).isTrue();
        assertThat(bound.lowerBound()).isCloseTo(best, within(1e-3));
    }

    @Test
    void branchesWhereTheRelaxationIsFractional() {
        // Three far customers and room for two on a route: half of each pair costs less than any real plan.
        Problem problem = Problems.problem(
                List.of(
                        Problems.shift("a", 0).maxVisits(2),
                        Problems.shift("b", 0).maxVisits(2)),
                Problems.request("x", 9, 10),
                Problems.request("y", 9, 10),
                Problems.request("z", 9, 10));
        Proof proof = proveFromNothing(problem);
        assertThat(proof.lowerBound()).isCloseTo(36, within(1e-6));
        assertThat(proof.plan().columns()).hasSize(2);
    }

    @Test
    void aSearchThatIsCutShortStillGivesATrueBound() {
        Problem problem = RandomProblems.of(3, 12, 3, true)
                .withOptions(Options.builder()
                        .maxLateProbability(1.0)
                        .maxFailureProbability(1.0)
                        .build());
        Summary whole = Problems.solve(problem.withOptions(EXACT)).summary();
        assertThat(whole.bound().optimal()).isTrue();
        for (long iterations : new long[] {0, 1, 3}) {
            Summary cut = Problems.solve(problem.withOptions(Options.builder()
                            .method("exact")
                            .iterations(iterations)
                            .build()))
                    .summary();
            assertThat(cut.bound().lowerBound())
                    .isLessThanOrEqualTo(whole.cost().total() + 1e-6);
            assertThat(cut.bound().gap())
                    .isCloseTo(1 - cut.bound().lowerBound() / cut.cost().total(), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "sampling"})
    void refusesPrecedenceByName(String method) {
        Problem problem = Problems.problem(
                List.of(Problems.shift("t", 0)),
                Problems.request("a", 1, 10),
                Problems.request("b", 2, 10).after(Set.of("a")));
        assertThatThrownBy(() -> new Planner()
                        .solve(problem.withOptions(
                                Options.builder().method(method).build())))
                .hasMessageContaining("requests[id=b].after")
                .hasMessageContaining(method);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ortools-", "ortools-(?!java)"})
    void alnsWorksWhereOrToolsCannotLoad(String missing, @TempDir Path folder) throws Exception {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Pattern.compile(missing).matcher(entry).find())
                .collect(Collectors.joining(File.pathSeparator));
        Path arguments = Files.writeString(folder.resolve("arguments"), "-cp \"" + classPath.replace("\\", "/") + "\"");
        for (String method : List.of("alns", "exact")) {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "@" + arguments,
                            "dev.punctual.cli.Main",
                            "solve",
                            "docs/examples/problem.json",
                            "--iterations",
                            "10",
                            "--method",
                            method)
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(output).isEqualTo(method.equals("alns") ? 0 : 2);
            assertThat(output).contains(method.equals("alns") ? "served" : "'exact' needs OR-Tools");
        }
    }
}
