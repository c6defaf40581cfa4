package dev.punctual.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.firm.Listing;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Violation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HoldsTest extends SmallFirm {

    @Test
    void aVisitThatWasForcedOnATechnicianWithoutTheSkillStaysThere() {
        list(job("x", 60).skills(Map.of("gas", 1)));
        plan(MONDAY);
        force("x", "bob", MONDAY);

        for (Listing plan : List.of(replan(), plan(MONDAY))) {
            assertThat(plan.stops().get("x").technicianId()).isEqualTo("bob");
            assertThat(plan.plan().violations()).extracting(Violation::rule).contains(Violation.Rule.SKILL);
        }
    }

    @Test
    void aVisitCannotBeForcedOnATechnicianWhoIsOutAndStillHasAJobInHand() {
        list(jobFor("ann", "running", 120), job("x", 60));
        plan(MONDAY);
        setClock(9);
        report(FieldEvent.Type.STARTED, 8.5, "running", "ann");
        driver.report(List.of(FieldEvent.out("ann", hour(9), null)));

        assertThatThrownBy(() -> force("x", "ann", MONDAY)).hasMessageContaining("is out");
    }

    @Test
    void aHoldForTheReturnVisitSurvivesTheLateReportOfTheClosedDoor() {
        list(jobFor("ann", "x", 60));
        plan(MONDAY);
        setClock(10);
        driver.hold("x", "ann-" + WEDNESDAY);

        driver.report(List.of(FieldEvent.notCompleted(hour(9), "x", "ann", FieldEvent.Reason.NO_ACCESS)));

        assertThat(shown().requests().get("x").heldOn()).isEqualTo(WEDNESDAY);
    }

    @Test
    void aVisitThatWasForcedPastItsWindowDoesNotLeaveToWaitForAPredecessor() {
        list(job("x", 60).windows(List.of(window(9, 12))));
        plan(MONDAY);
        force("x", "bob", TUESDAY);
        list(
                job("first", 60).skills(Map.of("welding", 1)),
                job("x", 60).windows(List.of(window(9, 12))).after(Set.of("first")));
        setClock(13);

        assertThat(replan().stops()).containsKey("x");
    }

    @Test
    void aHoldOutlastsAPlanThatIsPublishedWhileItsRequestIsCancelled() {
        list(jobFor("ann", "x", 240));
        plan(MONDAY);
        setClock(9);
        report(FieldEvent.Type.STARTED, 8.5, "x", "ann");
        driver.move("x", "bob-" + TUESDAY, true, true, null);
        setClock(10);
        report(FieldEvent.Type.CANCELLED, 10, "x", null);
        replan();
        setClock(11);
        driver.reopen("x");

        assertThat(shown().requests().get("x").heldFor()).isEqualTo("bob");
    }
}
