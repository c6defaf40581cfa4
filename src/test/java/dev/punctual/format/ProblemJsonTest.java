package dev.punctual.format;

import static dev.punctual.format.Samples.BERLIN;
import static dev.punctual.format.Samples.faults;
import static dev.punctual.format.Samples.json;
import static dev.punctual.format.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.record.SkillJson;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.format.json.travel.TravelJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Problem;
import dev.punctual.model.Skill;
import dev.punctual.model.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and writing problems as JSON, and the errors for bad JSON. */
class ProblemJsonTest {
    @Test
    void writesBackEveryFieldThatItReads() throws IOException {
        JsonNode stated = Json.parse(Samples.everyField());
        Dataset data = ProblemJson.readDataset(stated, ZoneOffset.UTC);

        assertThat(Json.parse(Json.indented(ProblemJson.write(data)))).isEqualTo(stated);
        assertThat(ProblemJson.read(ProblemJson.write(data.toProblem()))).isEqualTo(data.toProblem());
    }

    @Test
    void readsTheExampleInTheDocs() {
        Problem problem = ProblemFiles.read(Path.of("docs/examples/problem.json"));

        assertThat(problem.requests()).hasSize(4);
        assertThat(problem.shifts().get(0).start()).isEqualTo("2027-01-11T07:00:00Z");
        assertThat(problem.shifts().get(0).technicianId()).isEqualTo("north-01");
    }

    @Test
    void reportsAllFaultsWithPathAndIdAndNoneThatOnlyFollowFromThem() {
        JsonNode problem = json("""
                {'technicians': [{'id': 't1', 'shifts': [
                   {'id': 's1', 'start': 'soon', 'end': '2027-01-11T16:00', 'from': {'lat': 91, 'lon': 0}}]}],
                 'requests': [
                   {'id': 'r1', 'priority': 0, 'windws': [], 'duration': {'type': 'fixed', 'minutes': NaN}},
                   {'id': 'r2', 'location': {'id': 'a'}, 'optional': 'yes', 'duration': {'type': 'fixd'}}]}""");

        assertThat(faults(() -> ProblemJson.read(problem)))
                .containsExactly(
                        "technicians[0].shifts[0].start: must be a date and time such as 2027-01-11T09:00 or"
                                + " 2027-01-11T09:00+01:00, not 'soon' (id 's1')",
                        "technicians[0].shifts[0].from.lat: must be from -90 to 90, not 91.0 (id 's1')",
                        "requests[0].location: is required (id 'r1')",
                        "requests[0].duration.minutes: must be a finite number, not NaN (id 'r1')",
                        "requests[0].windws: is not a known field; did you mean 'windows'? (id 'r1')",
                        "requests[0].priority: must be from 1 to 1000, not 0 (id 'r1')",
                        "requests[1].optional: must be true or false, not the string 'yes' (id 'r2')",
                        "requests[1].duration.type: 'fixd' is not known; did you mean 'fixed'? (id 'r2')");
    }

    @Test
    void listsAHundredFaultsAndSaysThatThereAreMore() {
        List<String> faults = faults(() -> ProblemJson.read(json("{'requests': [" + "1,".repeat(5000) + "1]}")));

        assertThat(faults).hasSize(101).last().asString().contains("more faults");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'options': {'seed': 1, 'seed': 2}}|Duplicate field 'seed'",
                "{} {}|more content after",
                "{'requests': [|ends too soon",
                "` `|is empty",
                "[]|must be an object",
                "{'options': {'threads': 1.5}}|options.threads: must be a whole number",
                "{'options': {'seconds': 1e999}}|finite",
                "{'timeZone': 'Berlin'}|time zone such as",
                "{'travel': {'matrix': {'locationIds': ['a'], 'minutes': [[0]]}, 'speedKmh': 9}}|"
                        + "cannot be given with a matrix",
                "{'travel': {'matrix': {'locationIds': ['a', 'b'], 'minutes': [[0, 1], [1]]}}}|"
                        + "travel.matrix.minutes[1]: has 1"
            })
    void namesTheCause(String text, String cause) {
        assertThat(faults(() -> ProblemJson.read(json(text))))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void refusesWhatIsTooDeepOrTooLarge() {
        assertThat(faults(() -> Json.parse(utf8("[".repeat(100_000)))).get(0)).contains("nesting depth");
        JsonNode matrix = json("{'matrix': {'locationIds': [" + "'a',".repeat(6000) + "'a'], 'minutes': []}}");
        assertThat(faults(() -> TravelJson.read(matrix)).get(0)).contains("the limit is 25000000");
    }

    @Test
    void anIdMayComeFromOutsideButMustAgree() {
        assertThat(SkillJson.read(json("{}"), "gas")).isEqualTo(new Skill("gas", null));
        assertThat(faults(() -> SkillJson.read(json("{'id': 'oil'}"), "gas")))
                .containsExactly("id: must be 'gas' here, or left out, not 'oil'");
    }

    @Test
    void aDatasetNeedNotBeWhole() {
        Dataset data = ProblemJson.readDataset(json("""
                {'shifts': [{'id': 's', 'technicianId': 'elsewhere', 'start': '2027-01-11T08:00',
                             'end': '2027-01-11T24:00', 'from': {'lat': 1, 'lon': 2}}]}"""), BERLIN);

        assertThat(data.shifts().get(0).end()).isEqualTo("2027-01-11T23:00:00Z");
        assertThat(ProblemJson.readDataset(ProblemJson.write(data), BERLIN)).isEqualTo(data);
        assertThat(faults(data::toProblem)).singleElement().asString().contains("no technician 'elsewhere'");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28T02:30, 2027-03-28T01:30:00Z",
        "2027-10-31T02:30, 2027-10-31T00:30:00Z",
        "2027-10-31T02:30+01:00, 2027-10-31T01:30:00Z",
        "2027-01-11 9:05:07.25z, 2027-01-11T09:05:07.250Z"
    })
    void aSkippedTimeMovesOnAndARepeatedOneIsTheFirst(String text, Instant expected) {
        assertThat(IsoTimes.instant(text, BERLIN)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"18:00, 21600", "00:00, 86399"})
    void aWindowMayEndAtMidnight(String opening, long seconds) {
        Window window = WindowJson.read(json("{'earliestStart': '" + opening + "', 'latestStart': '24:00'}"), BERLIN);
        Window.Dated dated = ((Window.Daily) window).on(LocalDate.of(2027, 1, 11), BERLIN);

        assertThat(Duration.between(dated.earliestStart(), dated.latestStart())).hasSeconds(seconds);
    }
}
