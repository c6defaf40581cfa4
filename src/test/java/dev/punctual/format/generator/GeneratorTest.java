package dev.punctual.format.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.format.Dataset;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemJson;
import dev.punctual.model.Problem;
import dev.punctual.model.Skill;
import dev.punctual.model.Window;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The problems that the generator makes from a recipe. */
class GeneratorTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);

    @Test
    void theSeedDecidesTheInstanceAndJsonKeepsIt() {
        Problem problem = generate(20, 3, Recipe.Shapes.COMPLEX, false, 5);

        assertThat(generate(20, 3, Recipe.Shapes.COMPLEX, false, 5)).isEqualTo(problem);
        assertThat(generate(20, 3, Recipe.Shapes.COMPLEX, false, 6)).isNotEqualTo(problem);
        assertThat(ProblemJson.read(Json.parse(Json.indented(ProblemJson.write(problem)))))
                .isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource({"SIMPLE, 0.7, 0.01", "MODERATE, 0.01, 0.1", "COMPLEX, 0.01, 0.7"})
    void durationsFollowTheRecipe(Recipe.Shapes shapes, double constantShare, double twoHumpShare) {
        List<PhaseType> distributions = generate(500, 20, shapes, false, 1).requests().stream()
                .flatMap(request -> request.technicianDurations().values().stream())
                .map(Distribution::toPhaseType)
                .toList();
        DoubleSummaryStatistics twoHumpSds = distributions.stream()
                .filter(distribution -> ((HyperErlang) distribution).branches().size() == 2)
                .mapToDouble(distribution -> Math.sqrt(distribution.variance()))
                .summaryStatistics();

        assertThat(distributions).hasSize(10_000);
        assertThat(distributions.stream().mapToDouble(PhaseType::mean).sum() / 1e4)
                .isCloseTo(60, within(0.4));
        assertThat(distributions.stream()
                                .filter(distribution -> distribution.phases() == 0)
                                .count()
                        / 1e4)
                .isCloseTo(constantShare, within(0.015));
        assertThat(twoHumpSds.getCount() / 1e4).isCloseTo(twoHumpShare, within(0.015));
        assertThat(List.of(twoHumpSds.getMin(), twoHumpSds.getMax()))
                .allSatisfy(sd -> assertThat(sd).isBetween(45.0, 60.0));
    }

    @Test
    void jobTypesCarryALargeInstance() {
        Problem problem = generate(10_000, 700, Recipe.Shapes.MODERATE, true, 1);
        long shortWindows = problem.requests().stream()
                .map(request -> (Window.Daily) request.windows().get(0))
                .filter(window -> window.earliestStart().plusHours(2).equals(window.latestStart()))
                .count();

        assertThat(problem.shifts()).hasSize(3500);
        assertThat(problem.requests())
                .allMatch(request -> request.technicianDurations().isEmpty());
        assertThat(shortWindows).isCloseTo(5000, within(200L));
        assertThatThrownBy(() -> generate(10_000, 700, Recipe.Shapes.MODERATE, false, 1))
                .hasMessageContaining("byServiceType");
    }

    @Test
    void theDemoDeclaresEverySkillThatItUses() {
        Dataset demo = Demo.week(MONDAY);
        Set<String> used = new HashSet<>();
        demo.toProblem()
                .serviceTypes()
                .forEach(type -> used.addAll(type.skills().keySet()));
        demo.technicians().forEach(technician -> used.addAll(technician.skills().keySet()));

        assertThat(demo.skills()).map(Skill::id).containsExactlyInAnyOrderElementsOf(used);
    }

    private static Problem generate(
            int requests, int technicians, Recipe.Shapes shapes, boolean byServiceType, long seed) {
        return Generator.generate(new Recipe(
                requests,
                technicians,
                5,
                Recipe.Variance.HIGH,
                Recipe.Windows.HARD,
                Recipe.Area.MIXED,
                shapes,
                byServiceType,
                MONDAY,
                seed));
    }
}
