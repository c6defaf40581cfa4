package dev.punctual.format;

import static dev.punctual.format.Samples.faults;
import static dev.punctual.format.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.model.Assignment;
import dev.punctual.model.Bound;
import dev.punctual.model.Cost;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.Summary;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.model.VisitDuration;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Writing a plan as JSON and reading it back. */
class PlanJsonTest {
    private static final Instant NINE = Instant.parse("2027-01-11T08:00:00Z");

    @Test
    void aPlanComesBackExactly() {
        Plan plan = plan();
        JsonNode written = Json.parse(Json.compact(PlanJson.write(plan)));

        assertThat(PlanJson.read(written)).isEqualTo(plan);
        assertThat(PlanJson.readAssignments(written)).isEqualTo(plan.assignments());
        assertThat(written.at("/routes/0/visits/0/start/p10").asText()).isEqualTo("2027-01-11T09:00:21+01:00");
        assertThat(written.at("/summary/cost/total").asDouble()).isEqualTo(36);
        assertThat(written.at("/unassigned/0/reason").asText()).isEqualTo("tooRisky");
    }

    @Test
    void assignmentsNeedOnlyTheirIds() {
        assertThat(PlanJson.readAssignments(json("{'routes': [{'shiftId': 's', 'visits': [{'requestId': 'r'}]}]}")))
                .containsExactly(new Assignment("s", List.of("r")));
        assertThat(faults(() -> PlanJson.readAssignments(json("{'routes': [{'visits': [{'request': 'r'}]}]}"))))
                .containsExactly("routes[0].shiftId: is required", "routes[0].visits[0].requestId: is required");
    }

    /** Every figure in this plan is different, so that a test notices if two fields are swapped. */
    private static Plan plan() {
        Visit visit = new Visit(
                "r1",
                "Leak",
                "repair",
                Location.at(1, 2),
                new Window.Dated(NINE, NINE.plusSeconds(60)),
                1e-17,
                1.0 / 3,
                4,
                2.5,
                spread(10),
                spread(20),
                spread(30),
                new VisitDuration(VisitDuration.Source.TYPE, 25, 14, new Fitted(HyperErlang.erlang(5, 2, 0.1), 3, 40)),
                Visit.State.ON_THE_WAY,
                "12 High Street\nLeeds",
                Map.of("phone", "07700"));
        RouteDuration duration = new RouteDuration(90, 12, List.of(new RouteDuration.Quantile(0.9, 105)));
        Route route = new Route(
                "s1",
                "t1",
                Location.named("depot"),
                Location.at(3, 4),
                NINE,
                spread(40),
                duration,
                1.5,
                0.2,
                0.1,
                0.7,
                31,
                29,
                20.5,
                12.5,
                List.of(visit),
                List.of(new PlannedBreak(1, 30, 0.01, 0.02, spread(50))));
        return new Plan(
                Samples.BERLIN,
                new Summary(
                        1.25,
                        33,
                        27,
                        20.5,
                        1,
                        2,
                        new Cost(1, 2, 3, 4, 5, 6, 7, 8),
                        "sweep",
                        12.5,
                        new HeldOut(3, 1.5, 30, 40),
                        new Bound(18, 0.5, false)),
                List.of(route),
                List.of(new Unassigned("r2", Unassigned.Reason.TOO_RISKY, "Too risky.")),
                List.of(new Violation(Violation.Rule.MAX_DUTY, "s1", "r1", "Too long.")),
                List.of("Looks swapped."));
    }

    private static TimeSpread spread(int seconds) {
        Instant mean = NINE.plusSeconds(seconds);
        return new TimeSpread(mean, mean.plusSeconds(1), mean.plusSeconds(2), mean.plusSeconds(3));
    }
}
