package dev.punctual.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.firm.Driver;
import dev.punctual.firm.Listing;
import dev.punctual.model.FieldEvent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DraftsTest extends SmallFirm {

    @Test
    void aDraftIsNotPublishedOverAVisitThatWasBookedAndDoneSince() {
        UUID draft = driver.run(MONDAY, MONDAY, false).id();
        driver.book(new Driver.Enquiry("x", jobFor("ann", "x", 60).build(), false, null), window(9, 11));
        setClock(11);
        report(FieldEvent.Type.STARTED, 9, "x", "ann");
        report(FieldEvent.Type.FINISHED, 10, "x", "ann");

        assertThatThrownBy(() -> driver.publish(draft)).hasMessageContaining("a newer plan has placed it");
    }

    @Test
    void aReplanIsNotPublishedOverWorkThatItLeftOutAndThatHasBegunSince() {
        list(jobFor("ann", "x", 240).windows(List.of(window(9, 10))));
        plan(MONDAY);
        list(jobFor("ann", "promised", 240));
        driver.promise("promised", window(9, 10));
        UUID draft = driver.replan(null, false, false).id();
        setClock(9.1);
        report(FieldEvent.Type.STARTED, 9, "x", "ann");

        assertThatThrownBy(() -> driver.publish(draft)).hasMessageContaining("now has the status");
    }

    @Test
    void anOldHoldThatARunCannotServeDoesNotKeepItFromBeingPublished() {
        list(job("x", 60).windows(List.of(window(9, 12))));
        plan(MONDAY);
        force("x", "bob", TUESDAY);
        list(
                job("first", 60).skills(Map.of("welding", 1)),
                job("x", 60).windows(List.of(window(9, 12))).after(Set.of("first")));
        replan();

        assertThat(driver.run(TUESDAY, TUESDAY, true).published()).isTrue();
    }

    @Test
    void aDraftIsNotPublishedOverAVisitThatWasCancelledAndIsOpenAgain() {
        list(job("x", 60), job("other", 60));
        plan(MONDAY);
        report(FieldEvent.Type.CANCELLED, 6, "x", null);
        UUID draft = driver.run(MONDAY, MONDAY, false).id();
        setClock(6.1);
        driver.reopen("x");

        assertThatThrownBy(() -> driver.publish(draft)).hasMessageContaining("is open again");
    }

    @Test
    void aLookBackListsARequestOnceThatWasRunningThenAndIsMissedNow() {
        list(jobFor("ann", "x", 60).windows(List.of(window(8, 9))));
        plan(MONDAY);
        setClock(12);
        report(FieldEvent.Type.STARTED, 10, "x", "ann");
        report(FieldEvent.Type.FINISHED, 11, "x", "ann");
        driver.reopen("x");

        Listing then = Listing.of(driver.live(hour(10.5)));

        assertThat(then.stops()).containsOnlyKeys("x");
        assertThat(then.unassigned()).isEmpty();
    }
}
