package dev.punctual.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.firm.Driver;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Unassigned;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PromisesTest extends SmallFirm {

    @Test
    void aPromiseWithAVisitDoesNotGiveWayToALaterPromiseOfHigherPriority() {
        list(jobFor("ann", "first", 240), jobFor("ann", "second", 240).priority(5));
        driver.book(new Driver.Enquiry("first", null, false, null), window(9, 10));
        driver.promise("second", window(9, 10));

        assertThat(plan(MONDAY).stops()).containsOnlyKeys("first");
        assertThat(shown().brokenPromises()).extracting(Unassigned::requestId).containsExactly("second");
    }

    @Test
    void aVisitThatWasForcedPastItsWindowLeavesTheRouteWhenThatWindowIsPromised() {
        list(job("x", 60).windows(List.of(window(9, 12))));
        plan(MONDAY);
        force("x", "bob", TUESDAY);
        UUID draft = driver.run(TUESDAY, TUESDAY, false).id();

        driver.promise("x", window(9, 12));

        assertThat(shown().stop("x")).isNull();
        assertThatThrownBy(() -> driver.publish(draft)).hasMessageContaining("was promised since");
    }

    @Test
    void aRouteThatRunsIntoOvertimeTakesNoWindowThatOpensAfterItsShift() {
        list(jobFor("ann", "long", 600));
        plan(MONDAY);
        force("long", "ann", MONDAY);
        driver.releaseHold("long");
        list(job("long", 600));
        Driver.Enquiry urgent = new Driver.Enquiry(
                "urgent", jobFor("ann", "urgent", 30).priority(5).build(), true, null);

        assertThatThrownBy(() -> driver.book(urgent, window(16, 23))).hasMessageContaining("not safe");
    }

    @Test
    void aReplanFromTheFutureDoesNotHideAPromiseThatIsThenMissed() {
        list(
                jobFor("ann", "x", 30).windows(List.of(window(8, 9))),
                jobFor("ann", "later", 60).windows(List.of(window(11, 12))));
        plan(MONDAY);
        driver.promise("x", window(8, 9));
        driver.replan(hour(10), false, true);
        setClock(11.5);
        report(FieldEvent.Type.STARTED, 11, "later", "ann");

        driver.watch();

        assertThat(shown().brokenPromises()).extracting(Unassigned::requestId).containsExactly("x");
    }

    @Test
    void aPromiseThatWaitsForALaterVisitIsListedWithItsWindow() {
        list(job("first", 60), job("second", 60).after(Set.of("first")));
        driver.book(new Driver.Enquiry("first", null, false, null), window(33, 35));
        driver.promise("second", window(9, 12));

        Unassigned left = plan(MONDAY).unassigned().get("second");

        assertThat(left.reason()).isEqualTo(Unassigned.Reason.PREDECESSOR);
        assertThat(left.window()).isEqualTo(window(9, 12));
    }

    @Test
    void aPromiseForALaterDaySurvivesACallThatWasMadeAllTheSame() {
        list(job("x", 60));
        plan(MONDAY);
        driver.book(new Driver.Enquiry("x", null, false, null), window(33, 35));
        setClock(9);

        driver.report(List.of(FieldEvent.notCompleted(hour(9), "x", "ann", FieldEvent.Reason.NO_ACCESS)));

        assertThat(replan().stops()).containsOnlyKeys("x");
        assertThat(driver.live(null).routes().get(0).visits().get(0).window()).isEqualTo(window(33, 35));
    }

    @Test
    void aPromiseThatPassesIsAnnouncedAlthoughNoDayIsPublished() {
        list(job("x", 60));
        driver.promise("x", window(9, 10));
        setClock(10.5);
        driver.watch();

        assertThat(shown().brokenPromises()).extracting(Unassigned::requestId).containsExactly("x");
    }

    @Test
    void aTechnicianWhoEndsYesterdaysJobTodayIsNotPresumedToHaveKeptTodaysPromise() {
        list(jobFor("ann", "old", 60).windows(List.of(window(14, 15))), jobFor("ann", "x", 60));
        driver.promise("x", window(32, 33));
        driver.run(MONDAY, TUESDAY, true);
        setClock(34);
        report(FieldEvent.Type.STARTED, 14.5, "old", "ann");
        report(FieldEvent.Type.FINISHED, 33.5, "old", "ann");
        driver.watch();

        assertThat(shown().brokenPromises()).extracting(Unassigned::requestId).containsExactly("x");
    }

    @Test
    void aPromiseEndsIfItsRequestGetsOtherWindowsWhileItIsCancelled() {
        list(job("x", 60));
        driver.promise("x", window(9, 10));
        report(FieldEvent.Type.CANCELLED, 6, "x", null);
        list(job("x", 60).windows(List.of(window(33, 35))));
        setClock(7);
        driver.reopen("x");

        assertThat(shown().requests().get("x").promise()).isNull();
        assertThat(shown().brokenPromises()).isEmpty();
    }

    @Test
    void aVisitLeavesAShiftThatEndsBeforeTheWindowThatItIsPromised() {
        list(job("x", 60).windows(List.of(window(22, 23))));
        plan(MONDAY);
        force("x", "bob", MONDAY);
        driver.promise("x", window(22, 23));

        assertThat(shown().stop("x")).isNull();
    }

    @Test
    void aReplanFromTheFutureKeepsAVisitWhoseWindowHasNotReallyClosed() {
        list(
                jobFor("ann", "running", 60).windows(List.of(window(8, 9))),
                jobFor("ann", "x", 60).windows(List.of(window(9.5, 11))));
        plan(MONDAY);
        setClock(8.5);
        report(FieldEvent.Type.STARTED, 8.2, "running", "ann");
        list(jobFor("ann", "promised", 60));
        driver.promise("promised", window(12, 15));

        driver.replan(hour(11.5), false, true);

        assertThat(shown().stop("x")).isNotNull();
    }

    @Test
    void aVisitThatGivesWayToAPromiseSaysSo() {
        list(jobFor("ann", "x", 300).windows(List.of(window(9, 10))));
        plan(MONDAY);
        list(jobFor("ann", "promised", 300));
        driver.promise("promised", window(9, 10));

        assertThat(replan().unassigned().get("x").detail()).contains("gave way to promised");
    }

    @Test
    void aRunForTomorrowAnnouncesAPromiseThatASickTechnicianHasLeftBehindToday() {
        list(jobFor("ann", "long", 30).windows(List.of(window(8, 8.5))), jobFor("ann", "x", 30));
        driver.promise("x", window(9, 10));
        plan(MONDAY);
        setClock(11);
        report(FieldEvent.Type.STARTED, 8.2, "long", "ann");
        driver.report(List.of(FieldEvent.out("ann", hour(11), null)));

        plan(TUESDAY);

        assertThat(shown().brokenPromises()).extracting(Unassigned::requestId).containsExactly("x");
    }
}
