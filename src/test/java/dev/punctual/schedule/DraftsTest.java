package dev.punctual.schedule;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.firm.Driver;
import dev.punctual.model.FieldEvent;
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
}
