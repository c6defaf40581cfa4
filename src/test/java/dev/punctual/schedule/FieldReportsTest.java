package dev.punctual.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.model.Assignment;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Unassigned;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldReportsTest extends SmallFirm {

    private void sickFrom(double hours, String technicianId) {
        driver.report(List.of(FieldEvent.out(technicianId, hour(hours), null)));
    }

    @Test
    void aJobThatWasResumedWithoutAReportStaysOnItsRouteAndTeachesNothing() {
        list(jobFor("ann", "x", 120));
        plan(MONDAY);
        setClock(20);
        report(FieldEvent.Type.STARTED, 15, "x", "ann");
        report(FieldEvent.Type.PAUSED, 16, "x", "ann");
        plan(TUESDAY);
        setClock(34);
        report(FieldEvent.Type.FINISHED, 33, "x", "ann");

        assertThat(replan().stops().get("x").shiftId()).isEqualTo("ann-" + TUESDAY);
        assertThat(shown().completions()).isEmpty();

        report(FieldEvent.Type.RESUMED, 32.5, "x", "ann");
        assertThat(shown().completions()).extracting(Completion::minutes).containsExactly(90.0);
    }

    @Test
    void aRequestWhoseTechnicianFellSickOnTheWayIsStillListed() {
        list(jobFor("ann", "x", 60));
        plan(MONDAY);
        setClock(8.1);
        report(FieldEvent.Type.ON_THE_WAY, 8, "x", "ann");
        sickFrom(8.05, "ann");
        replan();

        assertThat(shown().schedule().unassigned()).containsKey("x");
        assertThat(plan(TUESDAY).stops()).containsKey("x");
    }

    @Test
    void aVisitThatItsTechnicianNeverReachedIsNotPresumedDone() {
        list(jobFor("ann", "x", 30));
        plan(MONDAY);
        setClock(11);
        report(FieldEvent.Type.ON_THE_WAY, 10, "x", "ann");
        sickFrom(10.1, "ann");

        assertThat(replan().unassigned().get("x").reason()).isEqualTo(Unassigned.Reason.TECHNICIAN_OUT);
    }

    @Test
    void aPausedJobThatIsReopenedLosesTheVisitForItsRest() {
        list(jobFor("ann", "x", 120));
        setClock(20);
        report(FieldEvent.Type.STARTED, 15, "x", "ann");
        report(FieldEvent.Type.PAUSED, 16, "x", "ann");
        assertThat(plan(TUESDAY).stops()).containsKey("x");

        driver.reopen("x");

        assertThat(shown().stop("x")).isNull();
    }

    @Test
    void aSickCallCoversTheNightShiftAfterMidnightToo() {
        plan(MONDAY);
        sickFrom(10, "nia");
        list(job("x", 60));
        setClock(25);

        assertThat(replan().stops()).isEmpty();
    }

    @Test
    void theRestOfAPausedJobGetsTheFirstDayWithRoom() {
        list(jobFor("ann", "x", 200), jobFor("ann", "near", 30).windows(List.of(window(57, 60))));
        driver.run(MONDAY, WEDNESDAY, true);
        setClock(19);
        report(FieldEvent.Type.STARTED, 14, "x", "ann");
        report(FieldEvent.Type.PAUSED, 15, "x", "ann");

        assertThat(driver.plan(driver.replan(null, false, true).id()).assignments())
                .contains(new Assignment("ann-" + TUESDAY, List.of("x")));
    }

    @Test
    void aTechnicianWhoIsOutWithAJobInHandIsNotSaidToHaveACap() {
        list(jobFor("ann", "running", 120), jobFor("ann", "next", 30).windows(List.of(window(13, 14))));
        setClock(9);
        report(FieldEvent.Type.STARTED, 8.5, "running", "ann");
        driver.report(List.of(FieldEvent.out("ann", hour(9), null)));

        assertThat(plan(MONDAY).unassigned().get("next").reason()).isEqualTo(Unassigned.Reason.TECHNICIAN);
    }

    @Test
    void workThatAColleagueDidIsNotShownAsDoneByTheTechnicianWhoWasPlanned() {
        list(jobFor("ann", "x", 30));
        plan(MONDAY);
        setClock(10);
        report(FieldEvent.Type.STARTED, 9, "x", "bob");

        assertThat(shown().stop("x")).isNull();
    }
}
