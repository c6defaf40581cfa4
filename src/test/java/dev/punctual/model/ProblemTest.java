package dev.punctual.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.distribution.Fixed;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Checks how the model reports faults and combines options. */
class ProblemTest {
    private static final Instant MORNING = Instant.parse("2027-01-11T08:00:00Z");
    private static final Location HERE = Location.at(52.5, 13.4);

    private static Request.Builder request(String id) {
        return Request.builder(id, HERE).duration(new Fixed(30));
    }

    private static Shift shift(String id, String technician, int startHour) {
        Instant start = MORNING.plusSeconds(3600L * startHour);
        return Shift.builder(id, technician, start, start.plusSeconds(8 * 3600), HERE)
                .build();
    }

    @Test
    void aRecordReportsAllItsFaultsAtOnce() {
        assertThatThrownBy(() ->
                        request(" ").priority(0).latenessWeight(Double.NaN).build())
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.errors())
                                .extracting(InputError::path)
                                .containsExactlyInAnyOrder("id", "priority", "latenessWeight"));
    }

    @Test
    void aProblemNamesEachRecordThatDoesNotFit() {
        List<Shift> shifts = List.of(shift("early", "t1", 0), shift("overlapping", "t1", 4), shift("stray", "t9", 0));
        List<Request> requests = List.of(
                request("twice").build(),
                request("twice").build(),
                request("hen").after(Set.of("egg")).build(),
                request("egg").after(Set.of("hen")).build(),
                request("picky").requiredTechnicians(Set.of("t9")).build(),
                Request.builder("untimed", HERE).serviceType("unknown").build(),
                Request.builder("nowhere", Location.named("x"))
                        .duration(new Fixed(1))
                        .build());

        assertThatThrownBy(() -> Problem.of(ZoneOffset.UTC, List.of(Technician.of("t1")), shifts, requests))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.errors())
                                .extracting(InputError::path)
                                .containsExactlyInAnyOrder(
                                        "shifts[id=overlapping]",
                                        "shifts[id=stray].technicianId",
                                        "requests[id=twice]",
                                        "requests[id=hen].after",
                                        "requests[id=egg].after",
                                        "requests[id=picky].requiredTechnicians",
                                        "requests[id=untimed].duration",
                                        "requests[id=nowhere].location"));
    }

    @Test
    void optionsAreLaidOverOthersAndAStopLimitReplacesBoth() {
        Options territory =
                Options.builder().seconds(60.0).travelWeight(0.5).seed(3L).build();
        Options run = Options.builder().iterations(100L).seed(4L).build();

        assertThat(run.or(territory))
                .isEqualTo(Options.builder()
                        .iterations(100L)
                        .travelWeight(0.5)
                        .seed(4L)
                        .build());
    }
}
