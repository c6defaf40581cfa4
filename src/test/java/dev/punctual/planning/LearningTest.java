package dev.punctual.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Visit;
import dev.punctual.model.VisitDuration;
import dev.punctual.planning.reference.ClosedLoop;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Learning durations from finished jobs, and planning with them. */
class LearningTest {
    private static final List<Technician> CREW = List.of(Technician.of("ann"), Technician.of("bo"));

    @Test
    void whatIsLearnedPredictsTheDaysThatFollow() {
        Calibration calibration = new ClosedLoop(1).run(60, 3, 200, new Calibration());

        assertThat(calibration.lateness().actualLateRate())
                .isGreaterThan(0.03)
                .isCloseTo(calibration.lateness().predictedLateRate(), within(0.02));
        assertThat(calibration.end().rate()).isBetween(0.77, 0.83);
        assertThat(calibration.uncertainStart().rate()).isBetween(0.77, 0.83);
        assertThat(calibration.start().rate()).isGreaterThan(0.8);
    }

    @Test
    void theNearestDurationWinsAndThePlanSaysWhich() {
        List<Request> requests = List.of(
                request("own", "ann")
                        .serviceType("repair")
                        .duration(new Fixed(5))
                        .build(),
                request("personal", "ann").serviceType("repair").build(),
                request("general", "bo").serviceType("repair").build(),
                request("unknown", "bo").serviceType("survey").build());
        Instant start = Instant.parse("2027-01-11T08:00:00Z");
        List<Shift> shifts = CREW.stream()
                .map(who -> Shift.builder(who.id(), who.id(), start, start.plusSeconds(30_000), Location.at(52, 13))
                        .build())
                .toList();
        Options options =
                Options.builder().iterations(5L).defaultDuration(new Fixed(77)).build();

        Plan plan = new Planner()
                .solve(new Problem(
                        ZoneOffset.UTC, CREW, shifts, learn(12, List.of()), requests, Travel.DEFAULT, options));

        assertThat(plan.routes().stream().flatMap(route -> route.visits().stream()))
                .extracting(
                        Visit::requestId,
                        visit -> visit.duration().source(),
                        visit -> Math.round(visit.duration().meanMinutes()))
                .containsExactlyInAnyOrder(
                        tuple("own", VisitDuration.Source.REQUEST, 5L),
                        tuple("personal", VisitDuration.Source.TECHNICIAN_AND_TYPE, 40L),
                        tuple("general", VisitDuration.Source.TYPE, 40L),
                        tuple("unknown", VisitDuration.Source.DEFAULT, 77L));
    }

    @Test
    void aStatedEstimateGivesWayOnlyToEnoughJobs() {
        List<ServiceType> stated = List.of(new ServiceType("repair", null, Map.of(), new Fixed(90), Map.of()));

        assertThat(learn(4, stated)).isEqualTo(stated);
        assertThat(learn(10, stated).get(0).duration()).isInstanceOf(Fitted.class);
    }

    @Test
    void historyLetsNobodyIntoATypeThatIsKeptToSome() {
        ServiceType kept = new ServiceType("repair", null, Map.of(), null, Map.of("bo", new Fixed(90)));

        assertThat(learn(20, List.of(kept))).containsExactly(kept);
    }

    private static Request.Builder request(String id, String technicianId) {
        return Request.builder(id, Location.at(52, 13)).pin(new Pin(technicianId, null));
    }

    private static List<ServiceType> learn(int jobs, List<ServiceType> stated) {
        List<Completion> history = IntStream.range(0, jobs)
                .mapToObj(job -> new Completion("" + job, null, "ann", "repair", null, job % 2 == 0 ? 35 : 45))
                .toList();
        return Learning.apply(Learning.fit(history, FitOptions.DEFAULT), stated, CREW);
    }
}
